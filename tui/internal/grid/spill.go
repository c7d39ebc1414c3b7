package grid

import (
	"image"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// A cell of five characters holds nine marks by spilling the low ones onto the
// line above it. Like a sum or a click, what is on a line belongs to the cell
// below. Marks that fit in their row stay there, so most lines are left whole,
// and the first column still shows what kind of line the others are:
//
//	┼─₁₂₃₄┼──₂─₄┼─────┼17₂₃₄┼
//	│₅₆₇₈₉│[₆ ₈]│ ₁₃₇ │₅ ₇ ₉│
const (
	spillWidth = 5
	firstBelow = puzzles.Digit(5) // the lowest mark on the cell's own row
	above      = -1               // the line, as a row of the cell
	corner     = -1               // the junction, as a column of the cell
	more       = puzzles.Digit(0) // as a mark, stands for those left out
)

// spills reports whether marks use the line above their cell.
func (l Layout) spills() bool {
	return l.size <= 9 && !l.scale.Compact && l.scale.Height == 1 && l.scale.Width == spillWidth
}

// roomForMarks is the width of the cell's row, less its brackets or its sign.
func (f face) roomForMarks() int {
	switch {
	case f.mark != puzzles.Unmarked:
		return f.Width() - 2
	case f.sign != "":
		return f.Width() - 1
	default:
		return f.Width()
	}
}

// splitMarks shares marks between the line and the row. If both are short of
// room, the line takes the excess.
func splitMarks(marks puzzles.Digits, lineRoom, rowRoom int) (onLine, onRow []puzzles.Digit) {
	all := slices.Collect(marks.All())
	i, _ := slices.BinarySearch(all, firstBelow)
	i = max(min(i, lineRoom), len(all)-rowRoom)
	return all[:i:i], all[i:]
}

// drawSpilled draws a cell's marks, and its sum and sign, which make way for them.
func (p painter) drawSpilled(f face, marks puzzles.Digits) {
	inset := 0
	if f.mark != puzzles.Unmarked {
		inset = 1
	}
	sum := p.shortSum(f.cell)
	sumWidth := f.Measure(sum)
	rowRoom := spillWidth - 2*inset
	start, free := p.shareLine(f, sumWidth, marks.Len()-rowRoom)
	onLine, onRow := splitMarks(marks, len(free), rowRoom)
	if len(onLine) > len(free) {
		// Marks of the wrong parity are the first to go.
		for d := range marks.All() {
			if f.mark != puzzles.Unmarked && (d%2 == 0) != (f.mark == puzzles.Even) {
				marks &^= puzzles.DigitsOf(d)
			}
		}
		shown := slices.Insert(slices.Collect(marks.All()), 0, more)
		shown = shown[:min(len(shown), len(free)+rowRoom)]
		i := min(len(free), len(shown))
		onLine, onRow = shown[:i], shown[i:]
	}

	// Each mark has its own column, and leaves it only when pushed.
	write := func(y int, marks []puzzles.Digit, first puzzles.Digit, columns []int) {
		for i, d := range marks {
			own, _ := slices.BinarySearch(columns, int(d)-int(first))
			own = min(own, len(columns)-len(marks)+i)
			p.drawMark(f, columns[own], y, d)
			columns = columns[own+1:]
		}
	}
	p.claimLine(f)
	f.writeSum(start, sum)
	write(above, onLine, 0, free)
	write(0, onRow, firstBelow, []int{0, 1, 2, 3, 4}[inset:spillWidth-inset])
	if len(free) > len(onLine) && free[0] == 0 {
		f.write(0, above, f.sign, p.theme.Strong)
	} else {
		f.write(spillWidth, 0, f.sign, p.theme.Strong)
	}
}

// shortSum is a cell's sum as it is written beside marks.
func (p painter) shortSum(c puzzles.Cell) canvas.Span {
	sum := p.sums[c]
	if len(sum.Text) > 2 { // of a magic square, whose letter says enough
		sum.Text = string([]rune(sum.Text)[:1])
	}
	if p.theme.Charset == canvas.ASCII {
		sum.Style.Attr |= canvas.Underline // its figures are no larger than the marks
	}
	return sum
}

// shareLine says where a cell's sum starts on the line above, and which columns
// are left for marks. Signs keep theirs. If the marks need more, they take first
// the junction, and then the column in which a line crosses.
func (p painter) shareLine(f face, sumWidth, needed int) (start int, free []int) {
	under := func(x int) *spot { return p.overlay.at(f.at.Add(image.Pt(x, above))) }
	for _, overLines := range [...]bool{false, true} {
		starts := []int{p.sumStart(f.cell)}
		if junction := under(corner); !junction.sign && (overLines || junction.arms == 0) {
			starts = append(starts, corner)
		}
		for _, start = range starts {
			free = free[:0]
			for x := start + sumWidth; x < spillWidth; x++ {
				if !under(x).sign && (overLines || under(x).arms == 0) {
					free = append(free, x)
				}
			}
			if len(free) >= needed {
				return start, free
			}
		}
	}
	return start, free
}

// claimLine carries a cell's shading and highlight up over the line that holds its marks.
func (p painter) claimLine(f face) {
	e := ruler(p).edge(puzzles.Cell{Row: f.cell.Row - 1, Col: f.cell.Col}, f.cell)
	for x := range spillWidth {
		f.write(x, above, e.stroke.across(p.theme.Charset), e.style)
		p.overlay.at(f.at.Add(image.Pt(x, above))).written = false // a crossing may take its place
	}
}
