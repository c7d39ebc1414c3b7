// Package grid draws a grid. A [Layout] says where each cell goes, for drawing
// and for the mouse alike, and [Draw] is a pure function of it and a [Scene].
package grid

import (
	"image"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// Scale is the size of a cell, in characters.
type Scale struct {
	Width, Height int
	Compact       bool // there are lines only between boxes
	ForMarks      bool // worth its room only when there are pencil marks to show
}

// Scales lists the scales that can show a puzzle, largest first.
func Scales(p puzzles.Puzzle) []Scale {
	scales := []Scale{{Width: 11, Height: 5}, {Width: 7, Height: 3}, {5, 2, false, true}, {5, 1, false, true}, {Width: 3, Height: 1}}
	if p.Size() > 9 {
		scales = []Scale{{Width: 12, Height: 5}, {Width: 8, Height: 3}, {8, 2, false, true}, {6, 1, false, true}, {Width: 4, Height: 1}}
	}
	// Regions and some clues can need a line between any two cells.
	if !p.IsJigsaw() && hasBoxes(p) && !slices.ContainsFunc(p.InUse(), needsEveryLine) {
		least := scales[len(scales)-1].Width
		for width := least + 2; width >= least; width-- {
			scales = append(scales, Scale{Width: width, Height: 1, Compact: true, ForMarks: width > least})
		}
	}
	return scales
}

func hasBoxes(p puzzles.Puzzle) bool { return min(p.Boxes.Rows, p.Boxes.Cols) > 1 }

// axis lays out the rows or the columns that are in view:
//
//	┃ 4  5  6 ┃ 7  8 │     first 3, count 5, cell 3, every 3
type axis struct {
	first, count int
	cell         int // characters to a cell
	every        int // cells from one line to the next
	origin       int // of the first line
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

func (a axis) length() int { return a.start(a.end()-1) + a.cell + 1 }

// find returns the cell at a position. A line counts as the cell after it.
func (a axis) find(position int) (int, bool) {
	for i := a.first; i < a.end(); i++ {
		if position >= a.origin && position < a.start(i)+a.cell {
			return i, true
		}
	}
	return 0, false
}

// scroll shows as many of size cells as fit in room, moving from first no
// further than it takes to show the cell focus and one beyond it.
func (a axis) scroll(size, room, first, focus int) axis {
	for a.count = size; ; a.count-- {
		margin := min(1, (a.count-1)/2)
		a.first = max(min(first, focus-margin), focus+margin+1-a.count)
		a.first = max(0, min(a.first, size-a.count))
		if a.count == 1 || a.length() <= room {
			return a
		}
	}
}

// Layout is a grid, or the part of it that is in view, at some scale.
type Layout struct {
	scale      Scale
	size       int
	rows, cols axis
}

// NewLayout lays out a whole puzzle, with numbers beside and above it.
func NewLayout(p puzzles.Puzzle, scale Scale) Layout {
	n := p.Size()
	l := Layout{
		scale: scale, size: n,
		rows: axis{count: n, cell: scale.Height, every: 1, origin: 1},
		cols: axis{count: n, cell: scale.Width, every: 1, origin: len(strconv.Itoa(n)) + 1},
	}
	if scale.Compact {
		l.rows.every, l.cols.every = p.Boxes.Rows, p.Boxes.Cols
	}
	return l
}

// Width is the number of columns that the layout takes.
func (l Layout) Width() int { return l.cols.length() }

// Height is the number of rows that the layout takes.
func (l Layout) Height() int { return l.rows.length() }

// Fits reports whether the whole grid can be shown in a space.
func (l Layout) Fits(width, height int) bool { return l.Width() <= width && l.Height()-1 <= height }

// Within fits the layout into a space. One row short, it moves the column
// numbers into the top border. Failing that it shows whole cells around focus,
// starting as near to the cell first as it can.
func (l Layout) Within(width, height int, first, focus puzzles.Cell) Layout {
	if l.Height()-1 == height {
		l.rows.origin = 0
	}
	l.rows = l.rows.scroll(l.size, height, first.Row, focus.Row)
	l.cols = l.cols.scroll(l.size, width, first.Col, focus.Col)
	return l
}

// First returns the top left cell in view.
func (l Layout) First() puzzles.Cell { return puzzles.Cell{Row: l.rows.first, Col: l.cols.first} }

// CellAt returns the cell that is drawn at a point.
func (l Layout) CellAt(at image.Point) (puzzles.Cell, bool) {
	row, inRows := l.rows.find(at.Y)
	col, inCols := l.cols.find(at.X)
	return puzzles.Cell{Row: row, Col: col}, inRows && inCols
}

// Rect returns the space inside a cell.
func (l Layout) Rect(c puzzles.Cell) image.Rectangle {
	return canvas.Rect(l.cols.start(c.Col), l.rows.start(c.Row), l.scale.Width, l.scale.Height)
}
