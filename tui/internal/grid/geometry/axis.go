package geometry

// lineWidth is the thickness of a grid line, in characters.
const lineWidth = 1

// Axis lays out the rows, or the columns, that are in view. Cells are counted from 0 in the whole grid,
// and a position counts characters from the edge of the layout.
//
// These are the columns of a compact 9×9 grid that has scrolled to show the fourth to the eighth:
//
//	position  0 2 4  7  10  14 17        first 3, count 5, cellLength 3, cellsPerLine 3
//	          1 ┃ 4  5  6 ┃ 7  8 ┃
//	            │└─ Start(3) = 3
//	            └── border = 2
type Axis struct {
	size         int // the number of cells in the whole grid
	first, count int // the cells that are in view
	cellLength   int // the characters inside one cell
	cellsPerLine int // the cells from one grid line to the next: 1, or the side of a box
	border       int // the position of the grid line before the first cell in view

	marginBefore, marginAfter int // in characters
}

func newAxis(size, cellLength, border int) Axis {
	return Axis{size: size, count: size, cellLength: cellLength, cellsPerLine: 1, border: border}
}

// First is the first cell in view.
func (a Axis) First() int { return a.first }

// End is the cell after the last one in view.
func (a Axis) End() int { return a.first + a.count }

// HasMarginBefore reports whether there is a margin above the grid, or to its left.
func (a Axis) HasMarginBefore() bool { return a.marginBefore > 0 }

// HasMarginAfter reports whether there is a margin below the grid, or to its right.
func (a Axis) HasMarginAfter() bool { return a.marginAfter > 0 }

// Start returns the position of the first character of cell i.
func (a Axis) Start(i int) int {
	innerLines := i/a.cellsPerLine - a.first/a.cellsPerLine
	return a.border + (1+innerLines)*lineWidth + (i-a.first)*a.cellLength
}

// LineBefore returns the position of the grid line before cell i, and whether there is one. The line
// before [Axis.End] is the far border.
func (a Axis) LineBefore(i int) (position int, exists bool) {
	if i == a.End() {
		return a.farBorder(), true
	}
	return a.Start(i) - lineWidth, i == a.first || i%a.cellsPerLine == 0
}

// farBorder is the position of the grid line after the last cell in view.
func (a Axis) farBorder() int { return a.Start(a.End()-1) + a.cellLength }

// length is the number of characters that the axis takes in all.
func (a Axis) length() int { return a.farBorder() + lineWidth + a.marginAfter }

// span returns the positions at which cell i starts and ends, or those of the margin if i is off the grid.
func (a Axis) span(i int) (from, to int) {
	switch {
	case i < 0:
		return a.border - a.marginBefore, a.border
	case i >= a.size:
		end := a.length()
		return end - a.marginAfter, end
	default:
		start := a.Start(i)
		return start, start + a.cellLength
	}
}

// shows reports whether a cell or a margin is in view.
func (a Axis) shows(i int) bool {
	switch i {
	case BeforeGrid:
		return a.HasMarginBefore()
	case a.size:
		return a.HasMarginAfter()
	default:
		return a.first <= i && i < a.End()
	}
}

// scrolled returns the axis with as many cells in view as fit in room, and at least one. The view starts
// at the cell first, or moves from there no further than it takes to show focus and its neighbours.
func (a Axis) scrolled(room, first, focus int) Axis {
	for count := a.size; count >= 1; count-- {
		neighbours := min(1, (count-1)/2) // on each side; fewer than three cells leave room for none
		latest := focus - neighbours
		earliest := focus + neighbours + 1 - count
		wanted := max(earliest, min(first, latest))

		a.first = max(0, min(wanted, a.size-count))
		a.count = count
		if a.length() <= room {
			break
		}
	}
	return a
}
