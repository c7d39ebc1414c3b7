package grid

import (
	"maps"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

func inMargin(shape puzzles.ClueShape) bool {
	return shape == puzzles.OnSide || shape == puzzles.OnSlant
}

// StandsAt reports whether a clue is written at a place in the margin.
func StandsAt(c puzzles.Clue, place puzzles.Cell) bool {
	return inMargin(c.Rule.Shape()) && c.Margin() == place
}

// marginText is a clue's number in its figure: 12, (12), [3] or 12↘.
func marginText(cs canvas.Charset, c puzzles.Clue, label string) string {
	switch figure, step := c.Rule.Look().First, c.Step(); {
	case figure == puzzles.Ring:
		return "(" + label + ")"
	case figure == puzzles.Square:
		return "[" + label + "]"
	case figure != puzzles.Arrowhead || !step.Touches(puzzles.Cell{}):
		return label
	case step.Col < 0:
		return armTo(puzzles.Cell{}, step).slantHead(cs) + label
	default:
		return label + armTo(puzzles.Cell{}, step).slantHead(cs)
	}
}

func (p *plan) drawMargins() {
	written := map[puzzles.Cell]canvas.Line{}
	for _, f := range p.outside {
		place := f.Margin()
		text := f.pen.Sign.Span(marginText(p.theme.Charset, f.Clue, f.label))
		switch line := written[place]; {
		case line == nil, f.Equal(p.Draft):
			written[place] = canvas.Line{text}
		case f.Step().Col < 0:
			written[place] = append(canvas.Line{text, {Text: " "}}, line...)
		default:
			written[place] = append(line, canvas.Span{Text: " "}, text)
		}
	}
	if p.inMargin() && written[*p.Spot] == nil {
		written[*p.Spot] = canvas.Line{{}}
	}
	// In reading order, so that a frame never depends on the order of a map.
	for _, place := range slices.SortedFunc(maps.Keys(written), puzzles.Cell.Compare) {
		if p.rows.shows(place.Row) && p.cols.shows(place.Col) {
			beside := func(cols int) bool { return written[puzzles.Cell{Row: place.Row, Col: place.Col + cols}] != nil }
			p.drawInMargin(place, written[place], beside(-1) || beside(1))
		}
	}
}

// drawInMargin writes the clues of one place. If neighbours leave room for only one, a plus stands for the rest.
func (p *plan) drawInMargin(place puzzles.Cell, line canvas.Line, hemmedIn bool) {
	r := p.Rect(place)
	if len(line) > 1 && hemmedIn && p.theme.Measure(line...) > r.Dx()+1 {
		line = canvas.Line{line[0], p.theme.Faint.Span("+")}
	}
	if p.inMargin() && *p.Spot == place {
		p.canvas.Sub(r).Fill(p.theme.Cursor)
		for i := range line {
			line[i].Style = p.theme.Cursor
		}
	}
	width := p.theme.Measure(line...)
	x := r.Min.X + r.Dx()/2 - width/2
	switch place.Col {
	case -1:
		x = max(r.Min.X, r.Max.X-width-1)
	case p.size:
		x = min(r.Min.X+1, r.Max.X-width)
	}
	p.canvas.Print(x, r.Min.Y+(r.Dy()-1)/2, line...)
}
