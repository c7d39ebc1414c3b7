package shapes

import (
	"slices"

	"oddoku/puzzles"
)

// A spot is a place where a clue is drawn. It is counted in half cells, so that
// the middles, edges and corners of cells all have whole coordinates. For the
// first two rows and columns:
//
//	(0,0) middle   (0,1) edge     (0,2) middle
//	(1,0) edge     (1,1) corner   (1,2) edge
//	(2,0) middle   (2,1) edge     (2,2) middle
//
// Two diagonal strokes that would cross both pass through one corner.
type spot struct{ row, col int }

func middleOf(c puzzles.Cell) spot { return midway(c, c) }

func midway(a, b puzzles.Cell) spot { return spot{row: a.Row + b.Row, col: a.Col + b.Col} }

// spotsOf lists the spots that a clue is drawn on.
func spotsOf(c puzzles.Clue) []spot {
	cells := c.Cells
	switch c.Rule.Shape() {
	case puzzles.OnEdge:
		return []spot{midway(cells[0], cells[1])}
	case puzzles.OnCorner:
		// It also takes the four edges that meet there, which keeps the next corners clear.
		topLeft, topRight, bottomLeft, bottomRight := cells[0], cells[1], cells[2], cells[3]
		return []spot{
			midway(topLeft, bottomRight),
			midway(topLeft, topRight),
			midway(topLeft, bottomLeft),
			midway(topRight, bottomRight),
			midway(bottomLeft, bottomRight),
		}
	case puzzles.OnSide, puzzles.OnSlant:
		return []spot{middleOf(c.Margin())}
	}
	var spots []spot
	for i, cell := range cells {
		spots = append(spots, middleOf(cell))
		if i > 0 && isLine(c.Rule) {
			spots = append(spots, midway(cells[i-1], cell))
		}
	}
	return spots
}

// Avoid keeps new clues off the places of some that the puzzle has already.
func (l *Layout) Avoid(clues []puzzles.Clue) {
	for _, c := range clues {
		l.takeSpots(c)
	}
}

func (l *Layout) takeSpots(c puzzles.Clue) {
	for _, s := range spotsOf(c) {
		l.taken[s] = true
	}
}

func (l *Layout) put(c puzzles.Clue) {
	l.Clues = append(l.Clues, c)
	l.takeSpots(c)
}

// hasRoom reports whether a clue can be drawn clear of the others, and of itself.
func (l *Layout) hasRoom(c puzzles.Clue) bool {
	wanted := spotsOf(c)
	for i, s := range wanted {
		if l.taken[s] || slices.Contains(wanted[:i], s) {
			return false
		}
	}
	return !l.repeatsADiagonal(c)
}

// repeatsADiagonal reports whether a clue would say again what one at the far end of its diagonal says.
func (l *Layout) repeatsADiagonal(c puzzles.Clue) bool {
	if c.Rule.Shape() != puzzles.OnSlant {
		return false
	}
	last := func(c puzzles.Clue) puzzles.Cell { return c.Cells[len(c.Cells)-1] }
	for _, other := range l.Clues {
		if other.Rule == c.Rule && other.First() == last(c) && last(other) == c.First() {
			return true
		}
	}
	return false
}
