package board

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// drawMarks draws pencil marks or true candidates: each in a place of its own
// where the cell is large enough, else as many as fit.
func (p *painter) drawMarks(f face, marks, struck puzzles.Digits) {
	write := func(x, y int, d puzzles.Digit, text string) {
		style := p.theme.Pencil
		if f.light&Open != 0 {
			style = p.theme.Open
		}
		if struck.Has(d) {
			style = p.theme.Bad.Over(canvas.Style{Attr: canvas.Struck})
		}
		f.write(x, y, text, style)
	}
	if p.size <= 9 && f.Height() >= 3 {
		for d := range marks.All() {
			row, col := int(d-1)/3-1, int(d-1)%3-1
			write(f.Width()/2+col*(f.Width()/4+1), f.middle()+row, d, p.small(d))
		}
		return
	}
	rest := slices.Collect(marks.All())
	for y := range f.Height() {
		rest = p.drawMarkRow(f, y, rest, write)
	}
}

// drawMarkRow draws marks on one row of a cell and returns those left over. On
// the last row, a plus sign stands for them.
func (p *painter) drawMarkRow(f face, y int, marks []puzzles.Digit, write func(x, y int, d puzzles.Digit, text string)) []puzzles.Digit {
	gap := 0
	if p.size > 9 {
		gap = 1
	}
	width := func(count int) int {
		total := -gap
		for _, d := range marks[:count] {
			total += len(d.String()) + gap
		}
		return max(total, 0)
	}
	left, room, last := 0, f.Width(), y == f.Height()-1
	bracketed, signed := f.mark != puzzles.Unmarked && y == f.middle(), f.sign != "" && y == f.middle()
	// With no line between two cells, a blank column keeps their marks apart.
	if bracketed || p.scale.Compact && p.scale.ForMarks {
		left, room = 1, room-1
	}
	// The opening bracket is enough to tell the parity, if that lets all marks fit.
	if signed || bracketed && (!last || width(len(marks)) != room) {
		room--
	}
	count, plus := len(marks), 0
	for count > 0 && width(count)+plus > room {
		count--
		if last {
			plus = 1
		}
	}
	x := left + (room-width(count)-plus)/2
	for _, d := range marks[:count] {
		write(x, y, d, p.small(d))
		x += len(d.String()) + gap
	}
	if plus > 0 {
		write(x-gap*min(count, 1), y, 0, p.theme.Pick("₊", "+"))
	}
	return marks[count:]
}

// small spells a mark in subscripts, so that a lone one is not taken for an
// entry. Tall cells have room for figures that are easier to read.
func (p *painter) small(d puzzles.Digit) string {
	if p.theme.Charset == canvas.ASCII || p.scale.Height >= 5 {
		return d.String()
	}
	var figures []rune
	for _, figure := range d.String() {
		figures = append(figures, '₀'+figure-'0')
	}
	return string(figures)
}
