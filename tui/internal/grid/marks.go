package grid

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// drawMarks draws pencil marks or true candidates: each in a place of its own
// where the cell is large enough, else as many as fit.
func (p painter) drawMarks(f face, marks puzzles.Digits) {
	if p.size <= 9 && f.Height() >= 3 {
		for d := range marks.All() {
			row, col := int(d-1)/3-1, int(d-1)%3-1
			p.drawMark(f, f.Width()/2+col*(f.Width()/4+1), f.middle()+row, d)
		}
		return
	}
	rest := slices.Collect(marks.All())
	for y := range f.Height() {
		rest = p.drawMarkRow(f, y, rest)
	}
}

// drawMark draws one mark. One that a hint speaks of is at full size,
// unless it would then run into a sum.
func (p painter) drawMark(f face, x, y int, d puzzles.Digit) {
	switch style, spoken := p.emphasis(f.cell, d); {
	case !spoken:
		f.write(x, y, p.small(f, d), p.markStyle(f, d))
	case y == above && p.sums[f.cell].Text != "":
		f.writeOver(x, y, p.small(f, d), style)
	default:
		f.writeOver(x, y, d.String(), style)
	}
}

func (p painter) markStyle(f face, d puzzles.Digit) canvas.Style {
	switch {
	case d != more && d == p.LitDigit:
		return p.theme.LitMark
	case f.light&Open != 0:
		return p.theme.Open
	case p.isGiven(f, d) && (p.theme.Charset == canvas.ASCII || p.scale.Height >= 5):
		return p.theme.Given.Over(canvas.Style{Attr: canvas.Underline})
	case p.isGiven(f, d):
		return p.theme.Given
	default:
		return p.theme.Pencil
	}
}

// drawMarkRow draws marks on one row of a cell and returns those left over. On
// the last row, a plus sign stands for them.
func (p painter) drawMarkRow(f face, y int, marks []puzzles.Digit) []puzzles.Digit {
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
	left := 0
	room := f.Width()
	last := y == f.Height()-1
	bracketed := f.mark != puzzles.Unmarked && y == f.middle()
	signed := f.sign != "" && y == f.middle()
	// With no line between two cells, a blank column keeps their marks apart.
	if bracketed || p.scale.Compact && p.scale.ForMarks {
		left = 1
		room--
	}
	if signed || bracketed {
		room--
	}
	count := len(marks)
	plus := 0
	for count > 0 && width(count)+plus > room {
		count--
		if last {
			plus = 1
		}
	}
	x := left + (room-width(count)-plus)/2
	for _, d := range marks[:count] {
		p.drawMark(f, x, y, d)
		x += len(d.String()) + gap
	}
	if plus > 0 {
		p.drawMark(f, x-gap*min(count, 1), y, more)
	}
	return marks[count:]
}

// isGiven reports whether a mark is one of its cell's given candidates.
func (p painter) isGiven(f face, d puzzles.Digit) bool {
	return d != more && p.listed.At(f.cell).Has(d)
}

// small spells a mark in subscripts, so that a lone one is not taken for an
// entry. Tall cells have room for figures that are easier to read.
func (p painter) small(f face, d puzzles.Digit) string {
	if d == more {
		return p.theme.Pick("₊", "+")
	}
	if p.theme.Charset == canvas.ASCII || p.scale.Height >= 5 {
		return d.String()
	}
	if p.isGiven(f, d) {
		return raised(canvas.Unicode, d.String())
	}
	var figures []rune
	for _, figure := range d.String() {
		figures = append(figures, '₀'+figure-'0')
	}
	return string(figures)
}
