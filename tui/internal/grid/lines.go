package grid

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// edge is the line between two cells. Where edges meet, the junction takes the
// style of the one with the highest rank.
type edge struct {
	stroke stroke
	style  canvas.Style
	rank   int
}

func (p *painter) edge(a, b puzzles.Cell) edge {
	hasA, hasB := a.Within(p.size), b.Within(p.size)
	if !hasA && !hasB {
		return edge{}
	}
	border := !hasA || !hasB || (p.puzzle.IsJigsaw() || hasBoxes(p.puzzle)) && p.puzzle.RegionOf(a) != p.puzzle.RegionOf(b)
	cagesA, cagesB := p.groupsOf(p.cages, a), p.groupsOf(p.cages, b)
	inCage := len(cagesA) > 0 && slices.Equal(cagesA, cagesB)
	outline := !slices.Equal(p.groupsOf(p.outlined, a), p.groupsOf(p.outlined, b))

	e := edge{thin, p.theme.ThinLine, 1}
	switch {
	case border && inCage:
		e = edge{broken, p.theme.ThinLine, 1}
	case border:
		e = edge{heavy, p.theme.HeavyLine, 3}
	case p.scale.Compact: // only where scrolling cuts a box
		e.stroke = none
	case inCage:
		e.stroke = none
	case outline:
		e.stroke = double
	case len(cagesA)+len(cagesB) > 0:
		e = edge{thin, p.theme.CageLine, 2}
	}
	if hasA && hasB && (len(cagesA) == 0) != (len(cagesB) == 0) {
		e.style = p.theme.CageLine // even on a region's border, so that a lone cage stands out
	}
	if outline && !inCage && !p.scale.Compact {
		e.style, e.rank = p.theme.HouseLine, 4
	}
	if !slices.Equal(p.groupsOf(p.lit, a), p.groupsOf(p.lit, b)) && !p.scale.Compact {
		e.style, e.rank = p.theme.LitPen().Stroke, 4
	}
	if (at(p.Lights, a)^at(p.Lights, b))&(Hinted|Selected) != 0 && !p.scale.Compact {
		e.style, e.rank = canvas.Style{Fg: p.theme.Hint.Fg}, 5
	}
	if p.Finished && border {
		e.style, e.rank = canvas.Style{Fg: p.theme.Good.Fg}, 5
	}
	return e
}

func (p *painter) drawLines() {
	cs := p.theme.Charset
	for row := p.rows.first; row <= p.rows.end(); row++ {
		y, ruledAbove := p.rows.line(row)
		for col := p.cols.first; col <= p.cols.end(); col++ {
			x, ruledLeft := p.cols.line(col)
			// The four cells around the top left corner of this one.
			nw, ne := puzzles.Cell{Row: row - 1, Col: col - 1}, puzzles.Cell{Row: row - 1, Col: col}
			sw, se := puzzles.Cell{Row: row, Col: col - 1}, puzzles.Cell{Row: row, Col: col}
			right, down := p.edge(ne, se), p.edge(sw, se)
			if ruledAbove && col < p.cols.end() {
				for i := range p.scale.Width {
					p.canvas.Set(p.cols.start(col)+i, y, right.stroke.across(cs), right.style)
				}
			}
			if ruledLeft && row < p.rows.end() {
				for i := range p.scale.Height {
					p.canvas.Set(x, p.rows.start(row)+i, down.stroke.down(cs), down.style)
				}
			}
			if ruledAbove && ruledLeft {
				p.drawJunction(x, y, [4]edge{p.edge(nw, ne), right, down, p.edge(nw, sw)})
			}
		}
	}
}

func (p *painter) drawJunction(x, y int, arms [4]edge) {
	strongest := edge{style: p.theme.ThinLine}
	for _, arm := range arms {
		if arm.stroke != none && arm.rank > strongest.rank {
			strongest = arm
		}
	}
	var strokes [4]stroke
	for i, arm := range arms {
		// A character has one colour, so a faint arm would show as a bright stub.
		if faint := arm.stroke == thin && arm.style == p.theme.ThinLine; !faint || strongest.style == p.theme.ThinLine || !p.theme.Tinted {
			strokes[i] = arm.stroke
		}
	}
	p.canvas.Set(x, y, junction(p.theme.Charset, strokes), strongest.style)
}

// drawDiagonals runs the houses and sums that lie aslant through the corners of their cells.
func (p *painter) drawDiagonals() {
	for c, slant := range p.cornerSlants.All() {
		if slant != 0 {
			p.drawOnCorner(c.Row, c.Col, slant.glyph(p.theme.Charset, puzzles.Thin))
		}
	}
}

func (p *painter) drawOnCorner(row, col int, glyph string) {
	y, ruledAbove := p.rows.line(row)
	x, ruledLeft := p.cols.line(col)
	if ruledAbove && ruledLeft && row > p.rows.first && row < p.rows.end() && col > p.cols.first && col < p.cols.end() {
		p.canvas.Set(x, y, glyph, p.theme.HouseLine)
	}
}
