package grid

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// A sign is text on a line of the grid: a dot, the digits on a corner, the letter
// of a line. Sums and marks make way for it.

// signCorner writes a corner's digits across it, in brackets if nothing else needs the room.
func (t tracer) signCorner(f figure) {
	text := cmp.Or(f.label, "?")
	if len(f.Digits) > 0 && t.size <= 9 {
		text = strings.ReplaceAll(text, " ", "")
	}
	switch room := t.scale.Width; {
	case len(text) > room+1:
		text = text[:strings.LastIndex(text[:room+1], " ")+1]
		text = strings.TrimSpace(text) + "+"
	case len(text)+2 <= room && (t.scale.Height > 1 || t.Game.Pencil.Filled()+t.Game.Corners.Filled() == 0 && t.Candidates.Size() == 0):
		text = "(" + text + ")"
	}
	t.putSign(t.between(f.Cells...).Sub(image.Pt((len(text)-1)/2, 0)), text, f.pen.Chip)
}

// signEdge puts a dot or a letter between two cells, clear of a sum and of a line that crosses there.
func (t tracer) signEdge(f figure) {
	point := t.between(f.Cells...)
	text := cmp.Or(f.label, "?")
	number := ""
	if f.Look.First != puzzles.NoCap {
		text, number = dotGlyph(t.theme.Charset, f.Look.First), raised(t.theme.Charset, f.label)
	}
	after := slices.MaxFunc(f.Cells, puzzles.Cell.Compare)
	if point.Y < t.Rect(after).Min.Y {
		t.putSign(t.roomAbove(after, len([]rune(text+number))), text+number, f.pen.Sign)
		return
	}
	if s := t.overlay.at(point); t.scale.Height > 1 && (s.arms != 0 || s.sign) {
		point.Y++
	} else if s.sign { // a second one on the same edge
		number = text + number
		text = s.glyph
	}
	t.putSign(point, text, f.pen.Sign)
	if number != "" {
		t.badges = slices.Insert(t.badges, 0, badge{glyph: number, style: f.pen.Sign, beside: &point})
	}
}

// BareEdgeSign marks an edge whose lack of a dot or a letter has a part in a conflict.
func BareEdgeSign(cs canvas.Charset) string { return cs.Pick("∅", "#") }

func (t tracer) signBareEdges() {
	if t.scale.Compact { // there is no line between the cells of a box
		return
	}
	for _, cells := range t.BareEdges {
		if point := t.between(cells[:]...); !t.overlay.at(point).sign {
			t.putSign(point, BareEdgeSign(t.theme.Charset), t.theme.Bad)
		}
	}
}

// roomAbove finds a place for some characters on the line above a cell, as near its middle as it can.
func (t tracer) roomAbove(c puzzles.Cell, width int) image.Point {
	r := t.Rect(c)
	middle := image.Pt(t.centre(c).X, r.Min.Y-1)
	sumEnd := r.Min.X + t.sumStart(c) + t.theme.Measure(t.sums[c])
	for _, overLines := range [...]bool{false, true} {
		for _, shift := range [...]int{0, 1, -1, 2, -2} {
			point := middle.Add(image.Pt(shift, 0))
			free := point.X >= sumEnd && point.X+width <= r.Max.X
			for i := range width {
				s := t.overlay.at(point.Add(image.Pt(i, 0)))
				free = free && !s.sign && (overLines || s.arms == 0)
			}
			if free {
				return point
			}
		}
	}
	return image.Pt(r.Max.X-width, middle.Y)
}

// sumStart is the column of a cell at which its sum starts: after any digits on its corner.
func (p *plan) sumStart(c puzzles.Cell) (x int) {
	start := p.Rect(c).Min.Add(image.Pt(corner, above))
	for p.overlay.at(start).sign && x < p.scale.Width/2 && p.overlay.at(start.Add(image.Pt(x+1, 0))).sign {
		x++
	}
	return x
}

// signLine names a line's kind, and gives any number to its first cell. The letter
// stands on a side that it crosses, since on a corner it would hide which way the line goes.
func (t tracer) signLine(f figure) {
	if _, taken := t.sums[f.Cells[0]]; f.label != "" && !taken {
		t.sums[f.Cells[0]] = f.pen.Stroke.Span(f.Letter + f.label)
		return
	}
	if f.Letter == "" {
		return
	}
	if t.banded() && f.Ink != puzzles.Thin { // its own hue would be lost on the band
		f.pen.Stroke, f.pen.Crossing = t.theme.Text, t.theme.Text
	}
	letter := f.Letter
	steps := len(f.Cells) - 1
	for i := range steps {
		step := (steps/2 + i) % steps
		a, b := f.Cells[step], f.Cells[step+1]
		summed := a.Col == b.Col && t.sums[puzzles.Cell{Row: max(a.Row, b.Row), Col: a.Col}].Text != ""
		if s := t.overlay.at(t.between(a, b)); a.Beside(b) && s.glyph == "" && !summed {
			s.glyph, s.style = letter, f.pen.Crossing
			return
		}
	}
	t.badges = append(t.badges, badge{cell: f.Cells[steps/2], glyph: letter, style: f.pen.Stroke, aside: true})
}

func (t tracer) putSign(point image.Point, text string, style canvas.Style) {
	for i, r := range []rune(text) {
		s := t.overlay.at(point.Add(image.Pt(i, 0)))
		s.glyph = string(r)
		s.style = style
		s.sign = true
	}
}

// raised spells a number in superscripts, so that it is taken for neither a digit nor a pencil mark.
func raised(cs canvas.Charset, number string) string {
	if cs == canvas.ASCII {
		return number
	}
	return strings.Map(func(r rune) rune {
		if r < '0' || r > '9' {
			return r
		}
		return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[r-'0']
	}, number)
}
