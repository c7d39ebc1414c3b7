package grid

import (
	"cmp"
	"image"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// A figure is a clue as it is drawn. Inside a cell it gives way to digits, marks
// and brackets. Where it crosses a line it shows, so it can be traced through a full grid:
//
//	┼───┼───┼───┼
//	│◉2═══╗ ○   │    a bulb, a bend, a dot,
//	┼───┼17║┼───┼    a crossing that makes room for a sum,
//	│   │[6]│   │
//	┼───┼───╲───┼    and a diagonal step
type figure struct {
	puzzles.Clue
	puzzles.Look
	shape puzzles.ClueShape
	label string
	pen   theme.Pen
	lit   bool
}

func (p *plan) newFigure(c puzzles.Clue) figure {
	f := figure{Clue: c, Look: lookOf(p.theme.Charset, c.Rule), shape: c.Rule.Shape(), label: c.Label(p.size), lit: p.isLit(c)}
	f.pen = p.theme.Pen(f.Hue, f.lit)
	if p.isBroken(c) {
		f.pen = p.theme.BrokenPen()
	}
	return f
}

// lookOf respells an equals sign, which among characters is taken for a piece of line.
func lookOf(cs canvas.Charset, r puzzles.Rule) puzzles.Look {
	look := r.Look()
	if look.Letter == "=" {
		look.Letter = cs.Pick("Σ", "S")
	}
	return look
}

func (f figure) isLine() bool { return f.shape == puzzles.OnLine || f.shape == puzzles.OnArrow }

// runsInto reports whether two bands of one colour meet or cross, other than as branches from one start.
func (f figure) runsInto(other figure) bool {
	if !f.isLine() || !other.isLine() || other.Ink == puzzles.Thin || f.pen.Band != other.pen.Band || f.Cells[0] == other.Cells[0] {
		return false
	}
	for i, b := range f.Cells {
		a := f.Cells[max(i-1, 0)]
		if slices.Contains(other.Cells, puzzles.Cell{Row: a.Row, Col: b.Col}) && slices.Contains(other.Cells, puzzles.Cell{Row: b.Row, Col: a.Col}) ||
			slices.Contains(other.Cells, b) {
			return true
		}
	}
	return false
}

// height orders figures: thin lines lie on thick ones, and lit ones on all.
func (f figure) height() int {
	switch {
	case f.lit:
		return 2
	case f.Ink == puzzles.Thin:
		return 1
	default:
		return 0
	}
}

// parts returns the cells under the first cap, and the line that leaves them.
func (f figure) parts() (bulb, line []puzzles.Cell) {
	head := max(1, min(f.Head, len(f.Cells)))
	bulb, line = f.Cells[:head], f.Cells[head:]
	from := bulb[head-1]
	for _, c := range bulb {
		if len(line) > 0 && (c.Beside(line[0]) || !from.Touches(line[0])) {
			from = c
		}
	}
	return bulb, append([]puzzles.Cell{from}, line...)
}

// tracer lays the figures on the overlay.
type tracer struct{ *plan }

func (t tracer) trace() {
	if len(t.figures)+len(t.badges)+len(t.BareEdges) == 0 && t.Links.Size() == 0 { // the numbers of links need to know what is free
		return
	}
	bounds := t.frame()
	t.overlay = overlay{bounds: bounds, spots: make([]spot, bounds.Dx()*bounds.Dy())}
	each := func(wanted func(figure) bool, trace func(figure)) {
		for _, f := range t.figures {
			if wanted(f) {
				trace(f)
			}
		}
	}
	each(figure.isLine, t.traceLine)
	each(figure.isLine, t.traceCaps)
	each(func(f figure) bool { return f.shape == puzzles.OnCorner }, t.signCorner)
	each(func(f figure) bool { return f.shape == puzzles.OnEdge }, t.signEdge)
	t.signBareEdges()
	each(figure.isLine, t.signLine)
}

func (t tracer) traceLine(f figure) {
	bulb, line := f.parts()
	if t.banded() && f.Ink != puzzles.Thin {
		t.traceBand(f, line)
		f.pen.Stroke.Bg, f.pen.Crossing.Bg = 0, 0
	}
	if !t.banded() || f.Ink != puzzles.Thick { // dashes run down the middle of their band
		t.traceStrokes(line, f.Ink, f.pen)
	}
	if len(f.Cells) == 1 && f.Look.First == puzzles.NoCap { // a draft that has just begun
		t.badges = append(t.badges, badge{cell: bulb[0], glyph: t.theme.Pick("•", "+"), style: f.pen.Stroke})
	}
}

// traceStrokes draws a line in characters, which join up where lines meet.
func (t tracer) traceStrokes(cells []puzzles.Cell, ink puzzles.Ink, pen theme.Pen) {
	add := func(point image.Point, a arms) {
		s := t.overlay.at(point)
		s.arms |= a
		s.ink = ink
		s.style = pen.Stroke
	}
	for i := 1; i < len(cells); i++ {
		a, b := cells[i-1], cells[i]
		if !a.Touches(b) {
			continue
		}
		add(t.centre(a), armTo(a, b))
		add(t.centre(b), armTo(b, a))
		crossing := t.between(a, b)
		both := armTo(a, b) | armTo(b, a)
		if !t.scale.Compact {
			add(crossing, both)
			t.overlay.at(crossing).style = pen.Crossing
		}
		for _, end := range [...]image.Point{t.centre(a), t.centre(b)} {
			way := end.Sub(crossing)
			steps := cmp.Or(max(way.Y, -way.Y), max(way.X, -way.X))
			for step := 1; step < steps; step++ {
				add(crossing.Add(way.Mul(step).Div(steps)), both)
			}
		}
	}
}

func (t tracer) traceCaps(f figure) {
	bulb, line := f.parts()
	t.traceCap(f, f.Look.First, bulb, 0)
	if last := len(line) - 1; last > 0 && line[last-1].Touches(line[last]) {
		t.traceCap(f, f.Last, line[last:], armTo(line[last-1], line[last]))
	}
}

// traceCap marks the end of a line, which arrives there going some way.
func (t tracer) traceCap(f figure, figure puzzles.Cap, cells []puzzles.Cell, way arms) {
	hollow := figure == puzzles.Ring || figure == puzzles.Diamond
	switch {
	case figure == puzzles.NoCap:
		return
	case hollow && t.scale.Height >= 3 && t.traceOutline(f, figure, cells):
		return
	case figure == puzzles.Disc && t.banded():
		t.paintDisc(cells[0], f.pen.Band)
	}
	t.traceStrokes(cells, puzzles.Thick, f.pen) // a pill
	for _, c := range cells {
		b := badge{cell: c, glyph: capGlyph(t.theme.Charset, figure, way), style: f.pen.Stroke, from: way}
		if !slices.ContainsFunc(t.badges, func(other badge) bool { return other.cell == c && other.glyph == b.glyph }) {
			t.badges = append(t.badges, b)
		}
		if figure != puzzles.Arrowhead && !t.banded() {
			t.tints.Set(c, f.pen.Tint)
		}
	}
}

// traceOutline draws a ring, a pill or a diamond around the digits of tall
// cells. It returns false if they are not in a straight row, or have another outline.
func (t tracer) traceOutline(f figure, figure puzzles.Cap, cells []puzzles.Cell) bool {
	var box image.Rectangle
	for _, c := range cells {
		box = box.Union(t.Rect(c))
	}
	if box.Dx() > t.scale.Width && box.Dy() > t.scale.Height {
		return false
	}
	pieces := []rune(t.theme.Pick("╭─╮│ │╰─╯", ".-.| |'-'"))
	if figure == puzzles.Diamond {
		pieces = []rune(t.theme.Pick("╱‾╲‹ ›╲_╱", `/"\< >\_/`))
	}
	if drawn := t.overlay.at(box.Min).glyph; drawn != "" && drawn != string(pieces[0]) {
		return false
	}
	third := func(i, from, to int) int { return min(i-from, 1) + max(i+2-to, 0) }
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			s := t.overlay.at(image.Pt(x, y))
			s.arms, s.glyph, s.style = 0, string(pieces[3*third(y, box.Min.Y, box.Max.Y)+third(x, box.Min.X, box.Max.X)]), f.pen.Stroke
		}
	}
	return true
}
