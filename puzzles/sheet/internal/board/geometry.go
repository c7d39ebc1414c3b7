package board

import (
	"slices"

	"oddoku/puzzles"
)

// direction is one step across the grid.
type direction struct{ down, right int }

// directions returns up, right, down and left.
func directions() [4]direction { return [4]direction{{down: -1}, {right: 1}, {down: 1}, {right: -1}} }

// from returns the cell that the step leads to.
func (d direction) from(c puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row + d.down, Col: c.Col + d.right}
}

func (d direction) clockwise() direction { return direction{down: d.right, right: -d.down} }

func (d direction) opposite() direction { return direction{down: -d.down, right: -d.right} }

// isLongDiagonal reports whether some different cells are a whole diagonal of the grid.
func isLongDiagonal(cells []puzzles.Cell, size int) bool {
	falling, rising := 0, 0
	for _, c := range cells {
		if c.Row == c.Col {
			falling++
		}
		if c.Row+c.Col == size-1 {
			rising++
		}
	}
	return len(cells) == size && (falling == size || rising == size)
}

// isConnected reports whether some different cells are one piece, joined by their sides.
func isConnected(cells []puzzles.Cell) bool {
	reached := []puzzles.Cell{cells[0]}
	for i := 0; i < len(reached); i++ {
		for _, d := range directions() {
			next := d.from(reached[i])
			if slices.Contains(cells, next) && !slices.Contains(reached, next) {
				reached = append(reached, next)
			}
		}
	}
	return len(reached) == len(cells)
}

func lastCell(c puzzles.Clue) puzzles.Cell { return c.Cells[len(c.Cells)-1] }
