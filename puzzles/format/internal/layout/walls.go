package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/internal/text"
)

// heavyStrokes is the characters of a heavy ruled line.
const heavyStrokes = "━═="

// isDrawn reports whether every cell has its own bars, and the lines come in two
// weights. Then the heavy ones are the borders of regions, which may have any shape.
func (t Table) isDrawn() bool {
	var hasHeavy, hasLight bool
	for row := range t.size {
		l := t.lineOf(row)
		if !l.isBoxed || len(l.tokens) != t.size {
			return false
		}
		hasHeavy = hasHeavy || strings.ContainsAny(l.Text, heavyBars)
		hasLight = hasLight || strings.ContainsAny(l.Text, lightBars)
	}
	if !hasHeavy || hasLight {
		return hasHeavy
	}
	// Where the regions are the columns, every bar is heavy, and so is the frame, but no line between rows.
	inner := t.block[t.rows[0]:t.rows[t.size-1]]
	return t.block.containsAny("─-") && t.block.containsAny(heavyStrokes) && !inner.containsAny(heavyStrokes)
}

func (b Block) containsAny(chars string) bool {
	return slices.ContainsFunc(b, func(l Line) bool { return strings.ContainsAny(l.Text, chars) })
}

// walls says of each cell whether a heavy line runs before it, and whether one runs above it.
type walls struct{ before, above puzzles.Grid[bool] }

// walls reads the bar before each cell, and the ruled line just above the cell's first character.
func (t Table) walls() walls {
	w := walls{before: puzzles.NewGrid[bool](t.size), above: puzzles.NewGrid[bool](t.size)}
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
		c := puzzles.Cell{Row: row, Col: -t.block[i].dropped}
		afterBar := true
		isHeavyBar := false
		for _, r := range inside {
			if isBar(r) {
				isHeavyBar = strings.ContainsRune(heavyBars, r)
			} else if afterBar {
				// Where only some rows have a line above them, each such line is a border.
				isBelowBorder := x < len(ruled) && (!everyRowRuled || strings.ContainsRune(heavyStrokes, ruled[x]))
				if c.Col >= 0 {
					w.before.Set(c, isHeavyBar)
					w.above.Set(c, isBelowBorder)
				}
				c.Col++
			}
			afterBar = isBar(r)
			x++
		}
	}
	return w
}

// fill is a flood fill. It gives a region to c and to all the cells that no wall
// parts from it, and returns how many cells it gave one.
func (w walls) fill(regions puzzles.Grid[puzzles.Region], c puzzles.Cell, region puzzles.Region) int {
	if !c.Within(regions.Size()) || regions.At(c) != 0 {
		return 0
	}
	regions.Set(c, region)
	filled := 1
	if !w.before.At(c) {
		filled += w.fill(regions, puzzles.Cell{Row: c.Row, Col: c.Col - 1}, region)
	}
	if !w.above.At(c) {
		filled += w.fill(regions, puzzles.Cell{Row: c.Row - 1, Col: c.Col}, region)
	}
	right := puzzles.Cell{Row: c.Row, Col: c.Col + 1}
	if right.Within(regions.Size()) && !w.before.At(right) {
		filled += w.fill(regions, right, region)
	}
	below := puzzles.Cell{Row: c.Row + 1, Col: c.Col}
	if below.Within(regions.Size()) && !w.above.At(below) {
		filled += w.fill(regions, below, region)
	}
	return filled
}

// traceRegions gives p the areas between the heavy lines of a drawn grid.
func (t Table) traceRegions(p *puzzles.Puzzle) error {
	w := t.walls()
	regions := puzzles.NewGrid[puzzles.Region](t.size)
	next := puzzles.Region(1)
	for c := range p.Cells() {
		if regions.At(c) != 0 {
			continue
		}
		cells := w.fill(regions, c, next)
		if cells == t.size*t.size {
			return nil // Only the frame is heavy.
		}
		if cells != t.size {
			return text.Errorf(t.lineOf(c.Row).Number,
				"the heavy lines around %s enclose %s, expected %d", c, counted(cells, "cell"), t.size)
		}
		next++
	}
	build.SetRegions(p, regions)
	return nil
}
