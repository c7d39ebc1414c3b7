package grid

// axis lays out the rows or the columns that are in view:
//
//	┃ 4  5  6 ┃ 7  8 │     first 3, count 5, cell 3, every 3
type axis struct {
	first, count  int
	cell          int // characters to a cell
	every         int // cells from one line to the next
	origin        int // of the first line
	size          int // of the whole grid
	before, after int // characters in the margins
}

func (a axis) end() int { return a.first + a.count }

// start returns the position of the first character of cell i.
func (a axis) start(i int) int {
	return a.origin + 1 + (i-a.first)*a.cell + i/a.every - a.first/a.every
}

// line returns the position of the line before cell i, if there is one.
func (a axis) line(i int) (int, bool) {
	if i == a.end() {
		return a.start(i-1) + a.cell, true
	}
	return a.start(i) - 1, i == a.first || i%a.every == 0
}

func (a axis) length() int { return a.start(a.end()-1) + a.cell + 1 + a.after }

// find returns the cell at a position. A line counts as the cell after it.
func (a axis) find(position int) (int, bool) {
	for i := a.first; i < a.end(); i++ {
		if position >= a.origin && position < a.start(i)+a.cell {
			return i, true
		}
	}
	return 0, false
}

// scroll shows as many cells as fit in room, moving from first no
// further than it takes to show the cell focus and one beyond it.
func (a axis) scroll(room, first, focus int) axis {
	for a.count = a.size; ; a.count-- {
		margin := min(1, (a.count-1)/2)
		a.first = max(min(first, focus-margin), focus+margin+1-a.count)
		a.first = max(0, min(a.first, a.size-a.count))
		if a.count == 1 || a.length() <= room {
			return a
		}
	}
}

// span returns where cell i starts and ends, or the margin if i is off the grid.
func (a axis) span(i int) (from, to int) {
	switch {
	case i < 0:
		return a.origin - a.before, a.origin
	case i >= a.size:
		return a.length() - a.after, a.length()
	default:
		return a.start(i), a.start(i) + a.cell
	}
}

// shows reports whether a cell or a margin is in view.
func (a axis) shows(i int) bool {
	return a.first <= i && i < a.end() || i == -1 && a.before > 0 || i == a.size && a.after > 0
}

// around returns the cell or margin at a position, or the two cells that a line there parts.
func (a axis) around(position int) []int {
	for i := a.first; i < a.end(); i++ {
		switch from, to := a.span(i); {
		case from <= position && position < to, i == a.first && position == from-1, i == a.end()-1 && position == to:
			return []int{i}
		case position == from-1:
			return []int{i - 1, i}
		}
	}
	for _, i := range [...]int{-1, a.size} {
		if from, to := a.span(i); from <= position && position < to {
			return []int{i}
		}
	}
	return nil
}
