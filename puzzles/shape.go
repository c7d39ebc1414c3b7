package puzzles

import "slices"

// ClueShape says where a clue stands, and so what [Clue.Cells] holds.
type ClueShape uint8

// The shapes.
const (
	OnGrid   ClueShape = iota + 1 // no cells: the rule is for all of them
	OnCell                        // one cell
	OnEdge                        // two cells that share a side
	OnCorner                      // the four cells around it, in reading order
	OnSquare                      // a 3×3 square, in reading order
	OnGroup                       // any cells, in any order
	OnTwins                       // Head cells, then the twin of each
	OnLine                        // two cells or more, each touching the one before at a side or a corner
	OnArrow                       // a bulb of Head cells in the order read, then a line that touches it
	OnSide                        // in the margin: a whole row or column, from there
	OnSlant                       // in the margin: a whole diagonal, from there
)

// maxPill is the most cells in an arrow's bulb.
const maxPill = 3

// blockSide is the side of a shape that is a square block of cells, and 0 for any other.
func (s ClueShape) blockSide() int {
	switch s {
	case OnCorner:
		return 2
	case OnSquare:
		return 3
	default:
		return 0
	}
}

func (s ClueShape) isBlock() bool { return s.blockSide() > 0 }

// isArea reports whether a shape is a patch of cells whose order means nothing.
func (s ClueShape) isArea() bool { return s == OnGroup || s.isBlock() }

func (s ClueShape) isInMargin() bool { return s == OnSide || s == OnSlant }

// At returns a clue of the rule with its usual number, if it has one. A corner
// or a square may be given by its top left cell, and a clue in the margin by
// its place there and its first cell. An arrow gets a bulb of one cell.
func (r Rule) At(size int, cells ...Cell) Clue {
	c := Clue{Rule: r, Cells: slices.Clone(cells)}
	switch shape := r.Shape(); {
	case shape.isBlock() && len(cells) == 1:
		c.Cells = block(cells[0], shape.blockSide())
	case shape.isInMargin() && len(cells) == 2 && !cells[0].Within(size):
		margin, first := cells[0], cells[1]
		c.Cells = ray(first, first.minus(margin), size)
	case shape == OnTwins:
		c.Head = len(cells) / 2
	case shape == OnArrow:
		c.Head = 1
	}
	if number := r.declaration().number; number.hasUsual() {
		c.Value = number.usual(size)
	}
	return c
}

// Step is the rows and columns from one cell of a clue in the margin to the next.
func (c Clue) Step() Cell {
	if len(c.Cells) > 1 {
		return c.Cells[1].minus(c.Cells[0])
	}
	// A diagonal of one cell cuts off a corner of the grid. It is entered from above or
	// below, and heads for the nearer side.
	corner := c.First()
	step := Cell{Row: 1, Col: -1}
	if corner.Row > 0 {
		step.Row = -1
	}
	if corner.Col > 0 {
		step.Col = 1
	}
	return step
}

// Margin is where a clue outside the grid stands: in row or column −1, or just past the last.
func (c Clue) Margin() Cell { return c.First().minus(c.Step()) }
