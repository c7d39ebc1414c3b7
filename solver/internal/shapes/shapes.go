// Package shapes draws at random the outlines of a new puzzle: jigsaw regions, killer
// cages, and the places of all other clues.
package shapes

import (
	"math/rand/v2"

	"oddoku/puzzles"
)

func randomNeighbours(size int, random *rand.Rand) (a, b puzzles.Cell) {
	a = puzzles.Cell{Row: random.IntN(size), Col: random.IntN(size)}
	around := neighbours(a, size)
	return a, around[random.IntN(len(around))]
}

func neighbours(c puzzles.Cell, size int) []puzzles.Cell {
	cells := make([]puzzles.Cell, 0, 4)
	for _, step := range [...]puzzles.Cell{{Row: -1}, {Col: -1}, {Col: 1}, {Row: 1}} {
		if next := (puzzles.Cell{Row: c.Row + step.Row, Col: c.Col + step.Col}); next.Within(size) {
			cells = append(cells, next)
		}
	}
	return cells
}

// cellAt returns the cell at an index in reading order.
func cellAt(index, size int) puzzles.Cell { return puzzles.Cell{Row: index / size, Col: index % size} }
