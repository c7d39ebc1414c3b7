package grid

import (
	"cmp"
	"image"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// A figure is a clue that crosses the lines of the grid. Inside a cell it gives
// way to digits, marks and brackets. Where it crosses a line it always shows,
// so it can be traced through a full grid:
//
//	┼───┼───┼───┼
//	│{2}══╗ │   │    a bulb, a bend,
//	┼───┼17║┼───┼    a crossing that makes room for a sum,
//	│   │[6]│   │
//	┼───┼───╲───┼    and a diagonal step
type figure struct {
	puzzles.Look
	cells  []puzzles.Cell
	isLine bool // else it is one sign between its cells
	label  string
	pen    theme.Pen
}

func (p *painter) newFigure(c puzzles.Clue, pen theme.Pen) figure {
	return figure{c.Rule.Look(), c.Cells, c.Rule.Shape() == puzzles.OnLine || c.Rule.Shape() == puzzles.OnArrow, c.Label(p.size), pen}
}

func (l Layout) centre(c puzzles.Cell) image.Point {
	return l.Rect(c).Min.Add(image.Pt(l.scale.Width/2, (l.scale.Height-1)/2))
}

// between returns the point on the edge or corner that some cells share.
func (l Layout) between(cells ...puzzles.Cell) image.Point {
	first, point := cells[0], l.centre(cells[0])
	for _, c := range cells {
		if c.Row != first.Row {
			point.Y = l.rows.start(max(c.Row, first.Row)) - 1
		}
		if c.Col != first.Col {
			point.X = l.cols.start(max(c.Col, first.Col)) - 1
		}
	}
	return point
}

// traceFigures fills the overlay. Later figures lie on top, and signs on all of them.
func (p *painter) traceFigures() {
	if len(p.figures) == 0 {
		return
	}
	bounds := p.frame().Inset(1)
	p.overlay = overlay{bounds: bounds, spots: make([]spot, bounds.Dx()*bounds.Dy())}
	for _, f := range p.figures {
		switch {
		case !f.isLine:
		case p.banded():
			p.traceBand(f)
		default:
			p.traceStrokes(f)
		}
	}
	for _, f := range p.figures {
		if f.isLine {
			p.traceCap(f, f.First, f.cells[0])
			p.traceCap(f, f.Last, f.cells[len(f.cells)-1])
			p.signLine(f)
		} else {
			p.putSign(p.between(f.cells...), cmp.Or(f.label, f.Letter, capGlyph(p.theme.Charset, f.First)), f)
		}
	}
}

// traceStrokes draws a line in characters, which join up where lines meet.
func (p *painter) traceStrokes(f figure) {
	add := func(point image.Point, a arms) {
		s := p.overlay.at(point)
		s.arms, s.ink, s.style = s.arms|a, f.Ink, f.pen.Stroke
	}
	for i := 1; i < len(f.cells); i++ {
		a, b := f.cells[i-1], f.cells[i]
		if !a.Touches(b) {
			continue
		}
		add(p.centre(a), armTo(a, b))
		add(p.centre(b), armTo(b, a))
		crossing, both := p.between(a, b), armTo(a, b)|armTo(b, a)
		if !p.scale.Compact {
			add(crossing, both)
		}
		for _, end := range [...]image.Point{p.centre(a), p.centre(b)} {
			way := end.Sub(crossing)
			steps := cmp.Or(max(way.Y, -way.Y), max(way.X, -way.X))
			for step := 1; step < steps; step++ {
				add(crossing.Add(way.Mul(step).Div(steps)), both)
			}
		}
	}
}

// traceCap marks the cell at an end of a line, unless a band already does.
func (p *painter) traceCap(f figure, figure puzzles.Cap, end puzzles.Cell) {
	tintShows := p.theme.Tinted && p.highlight(at(p.Lights, end)) == canvas.Style{}
	if figure == puzzles.NoCap || p.banded() && tintShows {
		return
	}
	glyph, centre, reach := capGlyph(p.theme.Charset, figure), p.centre(end), 1
	if p.scale.Width >= 5 {
		reach = 2
	}
	for x := -reach; x <= reach; x++ {
		s := p.overlay.at(centre.Add(image.Pt(x, 0)))
		s.capped, s.halves = true, [2]canvas.Color{f.pen.Band, f.pen.Band}
	}
	marks := p.marksOf(end)
	digit, _ := p.digit(end)
	switch bracketed := p.puzzle.Marks.At(end) != puzzles.Unmarked || p.Game.EntryMarks.At(end) != puzzles.Unmarked; {
	case digit == 0 && marks == 0:
		p.putSign(centre, glyph, f)
	case digit != 0 && !bracketed && p.size <= 9 && p.scale.Height < 5:
		p.putSign(centre.Sub(image.Pt(1, 0)), "{", f)
		p.putSign(centre.Add(image.Pt(1, 0)), "}", f)
	case !tintShows && !p.scale.Compact: // the cell is full, so the braces move onto its sides
		for brace, x := range map[string]int{"{": p.Rect(end).Min.X - 1, "}": p.Rect(end).Max.X} {
			if side := image.Pt(x, centre.Y); p.overlay.at(side).arms == 0 {
				p.putSign(side, brace, f)
			}
		}
	}
}

// signLine names a line's kind at a crossing near its middle, and gives its
// number to its first cell.
func (p *painter) signLine(f figure) {
	if _, taken := p.sums[f.cells[0]]; f.label != "" && !taken {
		p.sums[f.cells[0]] = f.pen.Stroke.Span(f.label)
	}
	steps := len(f.cells) - 1
	for i := 0; i < steps && f.Letter != ""; i++ {
		step := (steps/2 + i) % steps
		if crossing := p.between(f.cells[step], f.cells[step+1]); p.overlay.at(crossing).glyph == "" {
			p.putSign(crossing, f.Letter, f)
			return
		}
	}
}

func (p *painter) putSign(point image.Point, text string, f figure) {
	for i, r := range []rune(text) {
		s := p.overlay.at(point.Add(image.Pt(i, 0)))
		s.glyph, s.style = string(r), f.pen.Stroke
	}
}
