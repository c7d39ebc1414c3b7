package grid

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
)

// markPainter draws the small digits of one cell. How it arranges them depends on the room:
//
//	 keypad       rows     overflow    with notes
//	┼───────┼   ┼─────┼    ┼─₁₂─₄┼     ┼─────┼
//	│ ₁ ₂   │   │₁₂₄₅₆│    │₅₆₇ ₉│     │²⁵₃₇ │
//	│ ₄ ₅ ₆ │   │ ₇₉  │    ┼─────┼     ┼─────┼
//	│ ₇   ₉ │   ┼─────┼
//	┼───────┼
//
// The last two are in overflow.go and notes.go.
type markPainter struct{ *cellCanvas }

// moreMarks is drawn as a plus. In a list of marks it stands for those that there is no room for.
const moreMarks = puzzles.Digit(0)

// drawMarks draws marks that have the inside of the cell to themselves.
func (p markPainter) drawMarks(marks puzzles.Digits) {
	if p.scale.IsTall() && !p.hasLongDigits() {
		p.drawKeypad(marks)
		return
	}
	rest := slices.Collect(marks.All())
	for y := range p.scale.Height {
		rest = p.drawRow(y, rest)
	}
}

// drawKeypad gives each mark a place of its own, as on a telephone, with 5 in the middle of the cell.
func (p markPainter) drawKeypad(marks puzzles.Digits) {
	const side = 3
	middle := p.scale.Middle()
	columnStep := p.scale.Width/(side+1) + 1
	for d := range marks.All() {
		row, col := int(d-1)/side, int(d-1)%side
		p.drawMark(middle.X+(col-1)*columnStep, middle.Y+row-1, d)
	}
}

// drawRow centres as many marks as fit on one row of the cell, and returns those that are left over. On
// the last row, a plus stands for them.
func (p markPainter) drawRow(y int, marks []puzzles.Digit) (rest []puzzles.Digit) {
	left, right := p.freeColumns(y)
	room := right - left
	count := len(marks)
	plusWidth := 0
	if p.widthOf(marks) > room && y == p.scale.Height-1 {
		plusWidth = 1
	}
	for count > 0 && p.widthOf(marks[:count])+plusWidth > room {
		count--
	}
	shown := marks[:count]

	start := left + (room-p.widthOf(shown)-plusWidth)/2
	x := start
	for _, d := range shown {
		p.drawMark(x, y, d)
		x += len(d.String()) + p.gap()
	}
	if plusWidth > 0 {
		p.drawMark(start+p.widthOf(shown), y, moreMarks)
	}
	return marks[count:]
}

// freeColumns returns the range of columns that the brackets and the flag leave in a row.
func (p markPainter) freeColumns(y int) (left, right int) {
	right = p.scale.Width
	isMiddle := y == p.middleRow()
	if isMiddle && p.hasBrackets() || p.keepsFirstColumnBlank() {
		left++
	}
	if isMiddle && (p.hasBrackets() || p.flag != "") {
		right--
	}
	return left, right
}

// keepsFirstColumnBlank is true where no grid line keeps the marks of two cells apart, and a column can be
// spared.
func (p markPainter) keepsFirstColumnBlank() bool { return p.scale.Compact && p.scale.ForMarks }

// gap is the number of blanks between two small digits.
func (p markPainter) gap() int {
	if p.hasLongDigits() {
		return 1
	}
	return 0
}

// widthOf is the number of columns that some marks take in a row.
func (p markPainter) widthOf(marks []puzzles.Digit) int {
	width := p.gap() * max(0, len(marks)-1)
	for _, d := range marks {
		width += len(d.String())
	}
	return width
}

// drawMark draws one mark. One that a hint speaks of is at full size, unless it would then be read as part
// of the caption.
func (p markPainter) drawMark(x, y int, d puzzles.Digit) {
	if d == moreMarks {
		p.write(x, y, p.theme.Pick("₊", "+"), p.plainStyle())
		return
	}
	emphasis, isSpokenOf := p.scene.emphasis(p.theme, p.cell, d)
	switch {
	case !isSpokenOf:
		p.write(x, y, p.spell(d), p.styleOf(d))
	case y == lineAbove && p.caption.Text != "":
		p.writeOverHighlight(x, y, p.spell(d), emphasis)
	default:
		p.writeOverHighlight(x, y, d.String(), emphasis)
	}
}

// isGiven reports whether a mark is one of the cell's given candidates.
func (p markPainter) isGiven(d puzzles.Digit) bool { return p.plan.givenCandidates.At(p.cell).Has(d) }

// usesPlainFigures is true where marks cannot be made small, or need not be because digits are large.
func (p markPainter) usesPlainFigures() bool {
	return p.theme.Charset == canvas.ASCII || p.scale.IsHuge()
}

// spell writes a mark small, so that a lone one is not taken for an entry. A given candidate is raised, and
// any other is lowered.
func (p markPainter) spell(d puzzles.Digit) string {
	switch {
	case p.usesPlainFigures():
		return d.String()
	case p.isGiven(d):
		return glyph.Superscript(p.theme.Charset, d.String())
	default:
		return glyph.Subscript(p.theme.Charset, d.String())
	}
}

func (p markPainter) styleOf(d puzzles.Digit) canvas.Style {
	switch {
	case d == p.scene.LitDigit:
		return p.theme.LitMark
	case p.light.has(Open) || !p.isGiven(d):
		return p.plainStyle()
	case p.usesPlainFigures(): // It is not raised, so an underline tells that it is given.
		return p.theme.Given.Over(canvas.Style{Attr: canvas.Underline})
	default:
		return p.theme.Given
	}
}

func (p markPainter) plainStyle() canvas.Style {
	if p.light.has(Open) {
		return p.theme.Open
	}
	return p.theme.Pencil
}
