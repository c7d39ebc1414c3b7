package layout

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// setRegions gives p the boxes or regions that the table's bars and ruled lines show, if any.
func (t Table) setRegions(p *puzzles.Puzzle) error {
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

// bandHeight is the number of rows between ruled lines if that is regular, and otherwise 0.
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

// stackWidth is the number of cells between bars if that is regular, and otherwise 0.
func (t Table) stackWidth() int {
	var widths []int
	for row := range t.size {
		l := t.lineOf(row)
		stacks := strings.FieldsFunc(strings.TrimSpace(l.Text), isBar)
		if len(stacks) < 2 {
			return 0
		}
		for _, stack := range stacks {
			tokens := strings.FieldsFunc(stack, isSeparator)
			if len(l.tokens) == t.size {
				widths = append(widths, len(tokens))
			} else {
				widths = append(widths, len(strings.Join(tokens, "")))
			}
		}
	}
	return regular(widths)
}

// regular returns the length that several groups share, or 0 if they differ or it is 1.
func regular(lengths []int) int {
	if len(lengths) < 2 || lengths[0] < 2 || slices.Min(lengths) != slices.Max(lengths) {
		return 0
	}
	return lengths[0]
}
