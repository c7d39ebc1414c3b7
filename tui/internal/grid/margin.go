package grid

import (
	"cmp"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

func inMargin(shape puzzles.ClueShape) bool {
	return shape == puzzles.OnSide || shape == puzzles.OnSlant
}

// marginText is a clue's number in its figure: 12, (12), [3] or 12↘.
func marginText(cs canvas.Charset, c puzzles.Clue, size int) string {
	label := cmp.Or(c.Label(size), "?")
	switch step := c.Step(); c.Rule.Look().First {
	case puzzles.Ring:
		return "(" + label + ")"
	case puzzles.Square:
		return "[" + label + "]"
	case puzzles.Arrowhead:
		if head := armTo(puzzles.Cell{}, step).slantHead(cs); step.Col < 0 {
			return head + label
		} else {
			return label + head
		}
	default:
		return label
	}
}

func (p *painter) drawMargins() {
	put := func(place puzzles.Cell, text canvas.Span) {
		if r := p.Rect(place); p.rows.shows(place.Row) && p.cols.shows(place.Col) {
			if p.Spot != nil && *p.Spot == place {
				p.canvas.Sub(r).Fill(p.theme.Cursor)
				text.Style = p.theme.Cursor
			}
			p.canvas.Print(r.Min.X+(r.Dx()+1-p.theme.Measure(text))/2, r.Min.Y+(r.Dy()-1)/2, text)
		}
	}
	if p.Spot != nil && !p.Spot.Within(p.size) {
		put(*p.Spot, canvas.Span{})
	}
	for _, c := range append([]puzzles.Clue{p.Draft}, p.puzzle.Clues...) {
		if inMargin(c.Rule.Shape()) && len(c.Cells) > 0 && c.Cells[0].Within(p.size) {
			put(c.Margin(), p.theme.Text.Span(marginText(p.theme.Charset, c, p.size)))
		}
	}
}
