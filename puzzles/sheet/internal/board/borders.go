package board

import (
	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

const (
	cornerRadius = 0.26  // that of the circle on a corner
	borderRim    = 0.022 // the line of a hollow circle
)

// spot is the middle of an edge or a corner, in half cells from the middle of the first cell.
type spot struct{ down, right int }

// spotOf finds the spot between two cells, or between four in reading order.
func spotOf(cells []puzzles.Cell) spot {
	first, last := cells[0], cells[len(cells)-1]
	return spot{down: first.Row + last.Row, right: first.Col + last.Col}
}

func (s spot) point(p painter) canvas.Point {
	return p.at(puzzles.Cell{}, float64(s.right)/2, float64(s.down)/2)
}

// roomForCornerClue is how far a label must move aside from the top left corner of a cell,
// because one of the clues stands there.
func roomForCornerClue(borders []puzzles.Clue, c puzzles.Cell) float64 {
	const overlap = 0.03 // A label already starts this far from the corner, or further.
	corner := spot{down: 2*c.Row - 1, right: 2*c.Col - 1}
	for _, clue := range borders {
		if spotOf(clue.Cells) == corner {
			return cornerRadius - overlap
		}
	}
	return 0
}

// drawBorderClues sets the clues of one corner side by side, and those of one edge in a
// row along it.
func drawBorderClues(p painter, clues []puzzles.Clue) {
	const edgePitch = 0.32
	for _, together := range groupBy(clues, func(c puzzles.Clue) spot { return spotOf(c.Cells) }) {
		where := spotOf(together[0].Cells)
		middle := where.point(p)
		isUprightEdge := where.down%2 == 0
		for i, c := range together {
			fromMiddle := (float64(i) - float64(len(together)-1)/2) * p.cell
			switch {
			case c.Rule.Shape() == puzzles.OnCorner:
				drawOnCorner(p, c, middle.Plus(2*cornerRadius*fromMiddle, 0))
			case isUprightEdge:
				drawOnEdge(p, c, middle.Plus(0, edgePitch*fromMiddle))
			default:
				drawOnEdge(p, c, middle.Plus(edgePitch*fromMiddle, 0))
			}
		}
	}
}

// drawOnEdge draws a white dot, a black dot, or a letter on a patch that hides the edge.
func drawOnEdge(p painter, c puzzles.Clue, at canvas.Point) {
	label := c.Label(p.size)
	radius := 0.11
	if label != "" {
		radius = 0.15
	}
	style := labelStyle{size: 0.24, room: 0.24}
	switch c.Rule.Look().First {
	case puzzles.Ring:
		p.ring(at, radius, canvas.Pen{Width: p.lineWidth(borderRim)})
	case puzzles.Disc:
		const halfRim = 0.01 // This makes it as large as a white dot.
		p.Circle(at, (radius+halfRim)*p.cell, canvas.Black)
		style.ink = canvas.White
	default:
		p.Circle(at, radius*p.cell, canvas.White)
		style.size = 0.33
	}
	if label != "" {
		p.label(at, label, style)
	}
}

// drawOnCorner draws a circle with its digits, two to a line.
func drawOnCorner(p painter, c puzzles.Clue, at canvas.Point) {
	const perLine, halfLeading = 2, 0.1
	p.ring(at, cornerRadius, canvas.Pen{Width: p.lineWidth(borderRim)})
	if len(c.Digits) <= perLine {
		p.label(at, joinDigits(c.Digits, p.size), labelStyle{size: 0.27, room: 0.42})
		return
	}
	style := labelStyle{size: 0.22, room: 0.34}
	p.label(at.Plus(0, -halfLeading*p.cell), joinDigits(c.Digits[:perLine], p.size), style)
	p.label(at.Plus(0, halfLeading*p.cell), joinDigits(c.Digits[perLine:], p.size), style)
}
