package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// shape gives p the boxes or regions that the table's lines show, if any.
func (t Table) shape(p *puzzles.Puzzle) error {
	if t.rows[0] == t.rows[1] {
		return nil // all on one line
	}
	if t.isDrawn() {
		return t.traceRegions(p)
	}
	n := t.size
	height := t.bandHeight()
	width := t.stackWidth()
	switch {
	case height != 0 && width != 0 && height*width != n:
		return text.Errorf(t.block[t.rows[0]].Number,
			"the lines mark out boxes of %dx%d, which do not hold %d cells", height, width, n)
	case height != 0:
		p.Boxes = puzzles.Shape{Rows: height, Cols: n / height}
	case width != 0:
		p.Boxes = puzzles.Shape{Rows: n / width, Cols: width}
	}
	return nil
}

// bandHeight is the number of rows between ruled lines, if that is regular.
func (t Table) bandHeight() int {
	heights := []int{1}
	for row := 1; row < t.size; row++ {
		between := t.block[t.rows[row-1]+1 : t.rows[row]]
		if between.Count(Blank) < len(between) {
			heights = append(heights, 0)
		}
		heights[len(heights)-1]++
	}
	return regular(heights)
}

// stackWidth is the number of cells between bars, if that is regular.
func (t Table) stackWidth() int {
	var widths []int
	for _, i := range t.rows {
		l := &t.block[i]
		groups := strings.FieldsFunc(strings.TrimSpace(l.Text), func(r rune) bool { return strings.ContainsRune(bars, r) })
		if len(groups) < 2 {
			return 0
		}
		for _, group := range groups {
			cells := strings.FieldsFunc(group, isSeparator)
			if len(l.tokens) == t.size {
				widths = append(widths, len(cells))
			} else {
				widths = append(widths, len(strings.Join(cells, "")))
			}
		}
	}
	return regular(widths)
}

// regular returns the length that several groups share, unless it is 1.
func regular(lengths []int) int {
	if len(lengths) < 2 || lengths[0] < 2 || slices.Min(lengths) != slices.Max(lengths) {
		return 0
	}
	return lengths[0]
}

// isDrawn is true if every cell has its own bars, in two weights.
func (t Table) isDrawn() bool {
	var hasHeavy, hasLight bool
	for _, i := range t.rows {
		l := &t.block[i]
		if !l.boxed || len(l.tokens) != t.size {
			return false
		}
		hasHeavy = hasHeavy || strings.ContainsAny(l.Text, heavyBars)
		hasLight = hasLight || strings.ContainsAny(l.Text, lightBars)
	}
	// Where the regions are the columns, only the ruled lines have light strokes.
	ruledLight := slices.ContainsFunc(t.block, func(l Line) bool { return strings.ContainsAny(l.Text, "─-") })
	ruledHeavy := slices.ContainsFunc(t.block, func(l Line) bool { return strings.ContainsAny(l.Text, heavyStrokes) })
	return hasHeavy && (hasLight || ruledLight && ruledHeavy && !t.hasHeavyBand())
}

const heavyStrokes = "━═="

// hasHeavyBand reports whether a heavy line runs between two rows.
func (t Table) hasHeavyBand() bool {
	return slices.ContainsFunc(t.block[t.rows[0]:t.rows[t.size-1]], func(l Line) bool {
		return strings.ContainsAny(l.Text, heavyStrokes)
	})
}

// walls says of each cell whether a heavy line runs before it and above it.
func (t Table) walls() (before, above puzzles.Grid[bool]) {
	before, above = puzzles.NewGrid[bool](t.size), puzzles.NewGrid[bool](t.size)
	everyRowRuled := true
	for row := 1; row < t.size; row++ {
		everyRowRuled = everyRowRuled && t.block[t.rows[row]-1].Kind == Ruled
	}
	for row, i := range t.rows {
		var ruled []rune
		if row > 0 && t.block[i-1].Kind == Ruled {
			ruled = []rune(t.block[i-1].Text)
		}
		inside, start := insideFrame(t.block[i].Text)
		x := utf8.RuneCountInString(t.block[i].Text[:start])
		col := -1
		atBar, heavyBar := true, false
		for _, r := range inside {
			if strings.ContainsRune(bars, r) {
				atBar = true
				heavyBar = strings.ContainsRune(heavyBars, r)
			} else if atBar {
				atBar = false
				col++
				c := puzzles.Cell{Row: row, Col: col}
				before.Set(c, heavyBar)
				// Where only some rows have a line above them, each is a border.
				above.Set(c, x < len(ruled) && (!everyRowRuled || strings.ContainsRune(heavyStrokes, ruled[x])))
			}
			x++
		}
	}
	return before, above
}

// traceRegions fills the areas between the heavy lines of a drawn grid.
func (t Table) traceRegions(p *puzzles.Puzzle) error {
	before, above := t.walls()
	areas := puzzles.NewGrid[int](t.size)
	var fill func(c puzzles.Cell, area int) int
	fill = func(c puzzles.Cell, area int) (cells int) {
		if areas.At(c) != 0 {
			return 0
		}
		areas.Set(c, area)
		for _, side := range [...]struct {
			walls puzzles.Grid[bool]
			step  puzzles.Cell
		}{{before, puzzles.Cell{Col: 1}}, {above, puzzles.Cell{Row: 1}}} {
			if back := (puzzles.Cell{Row: c.Row - side.step.Row, Col: c.Col - side.step.Col}); back.Within(t.size) && !side.walls.At(c) {
				cells += fill(back, area)
			}
			if on := (puzzles.Cell{Row: c.Row + side.step.Row, Col: c.Col + side.step.Col}); on.Within(t.size) && !side.walls.At(on) {
				cells += fill(on, area)
			}
		}
		return cells + 1
	}

	regions := puzzles.NewGrid[puzzles.Region](t.size)
	count := 0
	for c := range p.Cells() {
		cells := fill(c, count+1)
		if cells == t.size*t.size {
			return nil // only the frame is heavy
		}
		if cells != 0 {
			count++
			if cells != t.size {
				return text.Errorf(t.block[t.rows[c.Row]].Number,
					"the heavy lines around %s enclose %s, expected %d", c, counted(cells, "cell"), t.size)
			}
		}
		regions.Set(c, puzzles.Region(areas.At(c)))
	}
	SetRegions(p, regions)
	return nil
}

// SetRegions makes p a jigsaw, unless the regions are just boxes of some shape.
func SetRegions(p *puzzles.Puzzle, regions puzzles.Grid[puzzles.Region]) {
	for _, shape := range BoxShapes(p.Size()) {
		boxed := puzzles.Puzzle{Boxes: shape}
		same := true
		for c, region := range regions.All() {
			same = same && region == boxed.RegionOf(c)
		}
		if same {
			p.Boxes = shape
			return
		}
	}
	p.Regions = regions
}

// BoxShapes lists the shapes of box that tile a grid.
func BoxShapes(size int) []puzzles.Shape {
	var shapes []puzzles.Shape
	for rows := 1; rows <= size; rows++ {
		if size%rows == 0 {
			shapes = append(shapes, puzzles.Shape{Rows: rows, Cols: size / rows})
		}
	}
	return shapes
}
