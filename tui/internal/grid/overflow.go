package grid

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/geometry"
)

// A cell of 5×1 holds nine marks by letting the low ones overflow onto the grid line above it. That is what
// shows every mark of a 9×9 grid in a window of 80×24. Marks that fit in their row stay there, so most lines
// are left whole, and the first column still shows what kind of line the others are:
//
//	┼─₁₂₃₄┼──₂─₄┼─────┼17₂₃₄┼
//	│₅₆₇₈₉│[₆ ₈]│ ₁₃₇ │₅ ₇ ₉│
//
// Each mark has a column of its own, and leaves it only when it is pushed.
const (
	firstOnLine = puzzles.Digit(0) // what column 0 of the line would hold, so that 1 is in column 1
	firstInRow  = puzzles.Digit(5) // the mark in column 0 of the cell's own row
)

// roomInRow is the width of the cell's row, less its brackets or its flag.
func (p markPainter) roomInRow() int {
	left, right := p.freeColumns(p.middleRow())
	return right - left
}

// overflows reports whether so many small digits make use of the line above.
func (p markPainter) overflows(count int) bool {
	return count > 0 && p.layout.MarksOverflow() && count > p.roomInRow()
}

// drawOverflowing draws marks on the line above and in the row, with the caption and the flag.
func (p markPainter) drawOverflowing(marks puzzles.Digits) {
	row := []int{0, 1, 2, 3, 4}
	if p.hasBrackets() {
		row = []int{1, 2, 3}
	}
	line := p.takeLineAbove(marks.Len() - len(row))

	var onLine, inRow []puzzles.Digit
	if marks.Len() <= len(line)+len(row) {
		onLine, inRow = splitMarks(marks, len(line), len(row))
	} else {
		onLine, inRow = p.abridgeMarks(marks, len(line), len(row))
	}
	p.drawInColumns(lineAbove, line, firstOnLine, onLine)
	p.drawInColumns(0, row, firstInRow, inRow)

	// The flag takes the line's first column if that is spare, and else the grid line after the cell.
	if len(line) > len(onLine) && line[0] == 0 {
		p.write(0, lineAbove, p.flag, p.theme.Strong)
	} else {
		p.write(geometry.OverflowWidth, 0, p.flag, p.theme.Strong)
	}
}

// splitMarks shares marks that all fit between the line and the row. The line has those below 5, unless one
// of the two is full and has to pass some to the other.
func splitMarks(marks puzzles.Digits, lineRoom, rowRoom int) (onLine, inRow []puzzles.Digit) {
	all := slices.Collect(marks.All())
	low, _ := slices.BinarySearch(all, firstInRow)
	split := max(min(low, lineRoom), len(all)-rowRoom)
	return all[:split], all[split:]
}

// abridgeMarks fills the line and the row when there are too many marks for both. A plus comes first, to
// say so. The marks that the cell's parity rules out are the first to go, and then the highest.
func (p markPainter) abridgeMarks(marks puzzles.Digits, lineRoom, rowRoom int) (onLine, inRow []puzzles.Digit) {
	room := lineRoom + rowRoom
	shown := append(make([]puzzles.Digit, 0, room), moreMarks)
	for d := range marks.All() {
		if len(shown) < room && (!p.hasBrackets() || d.Parity() == p.parity) {
			shown = append(shown, d)
		}
	}
	split := min(lineRoom, len(shown))
	return shown[:split], shown[split:]
}

// drawInColumns draws marks in rising order in some columns of row y, whose column 0 belongs to the digit
// first. Each mark takes its own column or the next free one, or an earlier one if the marks after it need
// the room.
func (p markPainter) drawInColumns(y int, columns []int, first puzzles.Digit, marks []puzzles.Digit) {
	for i, d := range marks {
		wanted, _ := slices.BinarySearch(columns, int(d)-int(first))
		latest := len(columns) - len(marks[i:])
		taken := min(wanted, latest)
		p.drawMark(columns[taken], y, d)
		columns = columns[taken+1:]
	}
}

// takeLineAbove makes the grid line above a part of the cell, writes the caption on it, and returns the
// columns that are left for small digits. It tries to leave as many as are needed.
func (p markPainter) takeLineAbove(needed int) (columns []int) {
	caption := p.shortCaption()
	start, columns := p.shareLineAbove(p.canvas.Measure(caption), needed)

	// The cell's shade and highlight are carried up over the line, which a crossing may still take.
	upper := puzzles.Cell{Row: p.cell.Row - 1, Col: p.cell.Col}
	e := gridLines{p.drawing}.edge(upper, p.cell)
	for x := range geometry.OverflowWidth {
		p.write(x, lineAbove, e.border.Horizontal(p.theme.Charset), e.style)
		p.overlay.Release(p.point(x, lineAbove))
	}

	if p.isHighlighted() {
		p.write(start, lineAbove, caption.Text, caption.Style)
	} else {
		p.writeSpan(start, lineAbove, caption)
	}
	return columns
}

// shortCaption is the cell's caption as it is written beside marks.
func (p markPainter) shortCaption() canvas.Span {
	const longestSum = len("45")
	caption := p.caption
	// A longer one starts with a letter, such as a magic square's, and that says enough.
	if len(caption.Text) > longestSum {
		caption.Text = string([]rune(caption.Text)[:1])
	}
	// In ASCII its figures are no larger than the marks.
	if p.theme.Charset == canvas.ASCII {
		caption.Style.Attr |= canvas.Underline
	}
	return caption
}

// shareLineAbove returns the column at which the caption starts, and the columns after it that are free.
// Labels keep their places. If too few are free, the caption moves left onto the junction, and if that is
// not enough the columns of crossings are taken too. The last try stands even if it falls short.
func (p markPainter) shareLineAbove(captionWidth, needed int) (start int, columns []int) {
	for _, policy := range crossingPolicies() {
		isUsable := func(x int) bool { return policy.allows(p.overlay.At(p.point(x, lineAbove))) }
		starts := []int{p.captionStart(p.cell), lineLeft}
		if !isUsable(lineLeft) {
			starts = starts[:1]
		}
		for _, tried := range starts {
			start = tried
			columns = columns[:0]
			for x := start + captionWidth; x < geometry.OverflowWidth; x++ {
				if isUsable(x) {
					columns = append(columns, x)
				}
			}
			if len(columns) >= needed {
				return start, columns
			}
		}
	}
	return start, columns
}
