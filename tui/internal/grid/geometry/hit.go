package geometry

import (
	"image"

	"oddoku/puzzles"
)

// CellAt returns the cell that is drawn at a point. A grid line counts as the cell below it or to its right.
func (l Layout) CellAt(at image.Point) (puzzles.Cell, bool) {
	row, inRows := l.Rows.cellAt(at.Y)
	col, inCols := l.Cols.cellAt(at.X)
	return puzzles.Cell{Row: row, Col: col}, inRows && inCols
}

// PlaceAt returns what a point is on or between, in reading order: one cell, a place in the margin, the
// two cells of an edge, the four of a corner, or nothing.
func (l Layout) PlaceAt(at image.Point) []puzzles.Cell {
	var cells []puzzles.Cell
	for _, row := range l.Rows.cellsAround(at.Y) {
		for _, col := range l.Cols.cellsAround(at.X) {
			cells = append(cells, puzzles.Cell{Row: row, Col: col})
		}
	}
	// A margin has no edges, so a point between two places in it counts as the second.
	if len(cells) > 1 && !cells[0].Within(l.Size()) {
		return cells[1:]
	}
	return cells
}

// cellAt returns the cell at a position. A grid line counts as the cell after it.
func (a Axis) cellAt(position int) (int, bool) {
	if position < a.border {
		return 0, false
	}
	for i := a.first; i < a.End(); i++ {
		if position < a.Start(i)+a.cellLength {
			return i, true
		}
	}
	return 0, false
}

// cellsAround returns the cell or margin at a position, or the two cells that a grid line there parts.
// The border counts as the cell inside it.
func (a Axis) cellsAround(position int) []int {
	for i := a.first; i < a.End(); i++ {
		from, to := a.span(i)
		inside := from <= position && position < to
		justBefore := position == from-lineWidth
		onBorder := i == a.first && justBefore || i == a.End()-1 && position == to
		switch {
		case inside, onBorder:
			return []int{i}
		case justBefore:
			return []int{i - 1, i}
		}
	}
	for _, margin := range [...]int{BeforeGrid, a.size} {
		if from, to := a.span(margin); from <= position && position < to {
			return []int{margin}
		}
	}
	return nil
}
