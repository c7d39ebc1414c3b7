package sheet

import (
	"slices"

	"oddoku/puzzles"
)

const cornerRadius = 0.26

// spot is the middle of an edge or a corner, in half cells from the middle of the first cell.
type spot struct{ down, right int }

// spotOf finds the spot between two cells, or four in reading order.
func spotOf(cells []puzzles.Cell) spot {
	first, last := cells[0], cells[len(cells)-1]
	return spot{first.Row + last.Row, first.Col + last.Col}
}

func (b board) atSpot(s spot) point {
	return b.at(puzzles.Cell{}, float64(s.right)/2, float64(s.down)/2)
}

// takenAtCorner is how far a label must move aside from the top left corner of a cell.
func (e extras) takenAtCorner(c puzzles.Cell) float64 {
	if slices.ContainsFunc(e.borders, func(clue puzzles.Clue) bool { return spotOf(clue.Cells) == spot{2*c.Row - 1, 2*c.Col - 1} }) {
		return cornerRadius - 0.03
	}
	return 0
}

// drawBorderClues sets the clues of one edge or corner side by side.
func (b board) drawBorderClues(clues []puzzles.Clue) {
	for _, together := range groupBy(clues, func(c puzzles.Clue) spot { return spotOf(c.Cells) }) {
		where := spotOf(together[0].Cells)
		for i, c := range together {
			at := b.atSpot(where)
			aside := (float64(i) - float64(len(together)-1)/2) * b.cell
			switch {
			case c.Rule.Shape() == puzzles.OnCorner:
				b.drawOnCorner(c, at.plus(2*cornerRadius*aside, 0))
			case where.down%2 == 0:
				b.drawOnEdge(c, at.plus(0, 0.32*aside))
			default:
				b.drawOnEdge(c, at.plus(0.32*aside, 0))
			}
		}
	}
}

func (b board) drawOnEdge(c puzzles.Clue, at point) {
	label := c.Label(b.puzzle.Size())
	radius := 0.11
	if label != "" {
		radius = 0.15
	}
	size, ink := 0.24, black
	switch c.Rule.Look().First {
	case puzzles.Ring:
		b.ring(at, radius, pen{width: b.weight(0.022)})
	case puzzles.Disc:
		b.circle(at, (radius+0.01)*b.cell, black)
		ink = white
	default:
		b.circle(at, radius*b.cell, white)
		size = 0.33
	}
	if label != "" {
		b.write(at, label, size, 0.24, ink)
	}
}

func (b board) drawOnCorner(c puzzles.Clue, at point) {
	b.ring(at, cornerRadius, pen{width: b.weight(0.022)})
	if len(c.Digits) <= 2 {
		b.write(at, b.listed(c.Digits), 0.27, 0.42, black)
		return
	}
	b.write(at.plus(0, -0.1*b.cell), b.listed(c.Digits[:2]), 0.22, 0.34, black)
	b.write(at.plus(0, 0.1*b.cell), b.listed(c.Digits[2:]), 0.22, 0.34, black)
}
