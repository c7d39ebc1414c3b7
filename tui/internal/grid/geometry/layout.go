// Package geometry says where the cells of a grid stand among the characters of a terminal, and which
// cell is under the mouse. It knows nothing of clues or styles. Drawing and hit-testing both ask one
// [Layout], so they cannot disagree.
//
// Points count characters from the top left corner of the layout. This is a 4×4 grid at a [Scale] of
// 3×1, with a margin on its right:
//
//	    1   2   3   4          the column numbers
//	  ┏━━━┯━━━┳━━━┯━━━┓        the border, which is the rim of [Layout.Frame]
//	1 ┃###│   ┃   │   ┃ 12     ### is the [Layout.Rect] of r1c1, and 12 stands in the margin
//	  ┠───┼───╂───┼───┨        a grid line
//	2 ┃   │   ┃   │   ┃
//	  ┣━━━┿━━━╋━━━┿━━━┫
//
// A place in the margin is named as if it were a cell, in row or column [BeforeGrid] or in the one after
// the last. Rows and columns are laid out alike and independently, each by an [Axis].
package geometry

import (
	"image"
	"strconv"

	"oddoku/puzzles"
)

// BeforeGrid is the row of the top margin and the column of the left one.
const BeforeGrid = -1

const (
	columnNumbersHeight = 1
	marginHeight        = 1
	leastMarginWidth    = 3
)

// Layout is a grid at some scale, or the part of it that is in view.
type Layout struct {
	Rows, Cols Axis
	scale      Scale
}

// New lays out the whole of a size×size grid, with room for the numbers of its rows and columns and with
// no margins. The shape of the boxes matters only at a compact scale.
func New(size int, boxes puzzles.Shape, scale Scale) Layout {
	rowNumbersWidth := len(strconv.Itoa(size)) + len(" ")
	l := Layout{
		Rows:  newAxis(size, scale.Height, columnNumbersHeight),
		Cols:  newAxis(size, scale.Width, rowNumbersWidth),
		scale: scale,
	}
	if scale.Compact {
		l.Rows.cellsPerLine = boxes.Rows
		l.Cols.cellsPerLine = boxes.Cols
	}
	return l
}

// WithMargin returns the layout with room for a text of some width at a place in the margin. A place at a
// corner opens two margins. A margin on the top or left takes the room of the numbers of the columns or
// rows, which move into the border, where they are not taken for clues.
func (l Layout) WithMargin(place puzzles.Cell, textWidth int) Layout {
	width := max(textWidth, leastMarginWidth)
	// A blank column is added, except for the cells that leave none to spare in a window of 80.
	if !l.MarksOverflow() {
		width++
	}
	switch place.Row {
	case BeforeGrid:
		l.Rows.marginBefore = marginHeight
	case l.Size():
		l.Rows.marginAfter = marginHeight
	}
	switch place.Col {
	case BeforeGrid:
		l.Cols.marginBefore = max(l.Cols.marginBefore, width)
		l.Cols.border = l.Cols.marginBefore
	case l.Size():
		l.Cols.marginAfter = max(l.Cols.marginAfter, width)
	}
	return l
}

// Within fits the layout into a space. If the space is one row short, the column numbers move into the
// top border. If that is not enough, the layout scrolls: it shows whole cells around focus, starting as
// near to the cell first as it can.
func (l Layout) Within(width, height int, first, focus puzzles.Cell) Layout {
	if !l.Rows.HasMarginBefore() && l.leastHeight() == height {
		l.Rows.border = 0
	}
	l.Rows = l.Rows.scrolled(height, first.Row, focus.Row)
	l.Cols = l.Cols.scrolled(width, first.Col, focus.Col)
	return l
}

// Fits reports whether [Layout.Within] can show the whole grid in a space.
func (l Layout) Fits(width, height int) bool { return l.Width() <= width && l.leastHeight() <= height }

// leastHeight is the height that is left when the column numbers are moved into the border.
func (l Layout) leastHeight() int {
	if l.Rows.HasMarginBefore() {
		return l.Height()
	}
	return l.Height() - columnNumbersHeight
}

// Size is the number of cells on a side of the whole grid.
func (l Layout) Size() int { return l.Rows.size }

// Scale is the size of the cells.
func (l Layout) Scale() Scale { return l.scale }

// Width is the number of columns of text that the layout takes.
func (l Layout) Width() int { return l.Cols.length() }

// Height is the number of rows of text that the layout takes.
func (l Layout) Height() int { return l.Rows.length() }

// MarginWidth is the number of columns that the left and right margins take together.
func (l Layout) MarginWidth() int { return l.Cols.marginBefore + l.Cols.marginAfter }

// Frame is the cells in view with their border, and without the numbers or margins around it.
func (l Layout) Frame() image.Rectangle {
	return image.Rect(l.Cols.border, l.Rows.border, l.Width()-l.Cols.marginAfter, l.Height()-l.Rows.marginAfter)
}

// ColumnNumbersInBorder reports whether the column numbers have lost their own row above the border.
func (l Layout) ColumnNumbersInBorder() bool { return l.Rows.border == l.Rows.marginBefore }

// MarksOverflow reports whether a cell's pencil marks may use the grid line above it.
func (l Layout) MarksOverflow() bool {
	return l.scale.Width == OverflowWidth && l.scale.Height == 1 && !l.scale.Compact &&
		l.Size() <= LargestOneFigureSize
}

// First returns the top left cell in view.
func (l Layout) First() puzzles.Cell { return puzzles.Cell{Row: l.Rows.first, Col: l.Cols.first} }

// Shows reports whether a cell, or a place in the margin, is in view.
func (l Layout) Shows(c puzzles.Cell) bool { return l.Rows.shows(c.Row) && l.Cols.shows(c.Col) }

// Rect returns the space inside a cell, or that of a place in the margin.
func (l Layout) Rect(c puzzles.Cell) image.Rectangle {
	left, right := l.Cols.span(c.Col)
	top, bottom := l.Rows.span(c.Row)
	return image.Rect(left, top, right, bottom)
}

// Centre returns the point at which a cell shows its digit.
func (l Layout) Centre(c puzzles.Cell) image.Point { return l.Rect(c).Min.Add(l.scale.Middle()) }

// Between returns the point on the edge that two cells share, or on the corner that they meet at.
func (l Layout) Between(cells ...puzzles.Cell) image.Point {
	first := cells[0]
	point := l.Centre(first)
	for _, c := range cells {
		if c.Row != first.Row {
			point.Y = l.Rows.Start(max(c.Row, first.Row)) - lineWidth
		}
		if c.Col != first.Col {
			point.X = l.Cols.Start(max(c.Col, first.Col)) - lineWidth
		}
	}
	return point
}
