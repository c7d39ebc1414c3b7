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
	if isCrowded(p) {
		scales[2].ForMarks, scales[3].ForMarks = false, false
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

// isCrowded reports whether the narrowest cells would run clues together: if
// some write figures, or lines share the grid with other clues.
func isCrowded(p puzzles.Puzzle) bool {
	inside := map[puzzles.Rule]bool{}
	hasLines := false
	for _, c := range p.Clues {
		switch shape := c.Rule.Shape(); {
		case len(c.Digits) > 0, shape == puzzles.OnEdge && c.Rule.Look().First != puzzles.NoCap && c.Label(p.Size()) != "":
			return true
		case !inMargin(shape):
			inside[c.Rule] = true
			hasLines = hasLines || shape == puzzles.OnLine || shape == puzzles.OnArrow
		}
	}
	return hasLines && len(inside)+len(p.Cages)+p.Marks.Filled() > 1
}

func hasBoxes(p puzzles.Puzzle) bool { return min(p.Boxes.Rows, p.Boxes.Cols) > 1 }

// Layout is a grid, or the part of it that is in view, at some scale.
type Layout struct {
	scale      Scale
	size       int
	rows, cols axis
}

// NewLayout lays out a whole puzzle, with numbers beside and above it, and a
// margin on each side that has clues.
func NewLayout(p puzzles.Puzzle, scale Scale) Layout {
	n := p.Size()
	l := Layout{
		scale: scale, size: n,
		rows: axis{size: n, count: n, cell: scale.Height, every: 1, origin: 1},
		cols: axis{size: n, count: n, cell: scale.Width, every: 1, origin: len(strconv.Itoa(n)) + 1},
	}
	if scale.Compact {
		l.rows.every, l.cols.every = p.Boxes.Rows, p.Boxes.Cols
	}
	taken := map[puzzles.Cell]int{}
	for _, c := range p.Clues {
		if inMargin(c.Rule.Shape()) {
			taken[c.Margin()] += len(marginText(canvas.ASCII, c, c.Label(n))) + 1
			l.makeRoom(c.Margin(), taken[c.Margin()]-1)
		}
	}
	return l
}

// Layouts lists the ways to lay out a scene, largest first.
func Layouts(s Scene) (all []Layout) {
	for _, scale := range Scales(s.Game.Puzzle) {
		if scale.Compact && isFigure(s.Draft.Rule.Shape()) {
			break
		}
		l := NewLayout(s.Game.Puzzle, scale)
		if widest := len(strconv.Itoa(l.size*l.size)) + 2; s.Margins {
			l.makeRoom(puzzles.Cell{Row: -1, Col: -1}, widest)
			l.makeRoom(puzzles.Cell{Row: l.size, Col: l.size}, widest)
		}
		all = append(all, l)
	}
	return all
}

// makeRoom opens the margins that a place is in. The numbers of the rows or
// columns then move into the frame, where they are not taken for clues.
func (l *Layout) makeRoom(place puzzles.Cell, width int) {
	width = max(width, 3)
	if !l.spills() { // those cells leave no column to spare in a window of 80
		width++
	}
	switch place.Row {
	case -1:
		l.rows.before = 1
	case l.size:
		l.rows.after = 1
	}
	switch place.Col {
	case -1:
		l.cols.before = max(l.cols.before, width)
		l.cols.origin = l.cols.before
	case l.size:
		l.cols.after = max(l.cols.after, width)
	}
}

// Scale is the size of the cells.
func (l Layout) Scale() Scale { return l.scale }

// MarginWidth is the number of columns that the margins take.
func (l Layout) MarginWidth() int { return l.cols.before + l.cols.after }

// frame is the grid with its border, and without numbers or margins.
func (l Layout) frame() image.Rectangle {
	return image.Rect(l.cols.origin, l.rows.origin, l.Width()-l.cols.after, l.Height()-l.rows.after)
}

// Width is the number of columns that the layout takes.
func (l Layout) Width() int { return l.cols.length() }

// Height is the number of rows that the layout takes.
func (l Layout) Height() int { return l.rows.length() }

// Fits reports whether the whole grid can be shown in a space.
func (l Layout) Fits(width, height int) bool {
	return l.Width() <= width && l.Height()-1+l.rows.before <= height
}

// Within fits the layout into a space. One row short, it moves the column
// numbers into the top border. Failing that it shows whole cells around focus,
// starting as near to the cell first as it can.
func (l Layout) Within(width, height int, first, focus puzzles.Cell) Layout {
	if l.Height()-1 == height && l.rows.before == 0 {
		l.rows.origin = 0
	}
	l.rows = l.rows.scroll(height, first.Row, focus.Row)
	l.cols = l.cols.scroll(width, first.Col, focus.Col)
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

// PlaceAt returns what a point is on or between, in reading order: one cell, a
// place in the margin, the two cells of an edge, the four of a corner, or nothing.
func (l Layout) PlaceAt(at image.Point) (cells []puzzles.Cell) {
	for _, row := range l.rows.around(at.Y) {
		for _, col := range l.cols.around(at.X) {
			cells = append(cells, puzzles.Cell{Row: row, Col: col})
		}
	}
	if len(cells) > 1 && !cells[0].Within(l.size) { // a margin has no edges
		return cells[1:]
	}
	return cells
}

// Rect returns the space inside a cell, or a place in the margin.
func (l Layout) Rect(c puzzles.Cell) image.Rectangle {
	left, right := l.cols.span(c.Col)
	top, bottom := l.rows.span(c.Row)
	return image.Rect(left, top, right, bottom)
}

func (l Layout) centre(c puzzles.Cell) image.Point {
	return l.Rect(c).Min.Add(image.Pt(l.scale.Width/2, (l.scale.Height-1)/2))
}

// between returns the point on the edge or corner that some cells share.
func (l Layout) between(cells ...puzzles.Cell) image.Point {
	first := cells[0]
	point := l.centre(cells[0])
	for _, c := range cells {
		if c.Row != first.Row {
			point.Y = l.rows.start(max(c.Row, first.Row)) - 1
		}
		if c.Col != first.Col {
			point.X = l.cols.start(max(c.Col, first.Col)) - 1
		}
	}
	return point
}
