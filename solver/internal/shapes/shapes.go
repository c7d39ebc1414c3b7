// Package shapes draws at random the parts of a new puzzle that are not digits:
// its jigsaw regions, and the places of its clues.
//
// Nearly everything is drawn onto a solution that is already known. A clue is
// put in a random place, and is kept if it holds there, or given the number that
// makes it hold. So the package needs to know only the few shapes that clues come
// in, and a new rule of a known shape needs no code here.
//
//	regions.go  jigsaw regions
//	layout.go   [Layout], and the clues that are placed in one go: dots, corners, margins
//	lines.go    lines and arrows, which grow cell by cell
//	tiles.go    clues that cover the grid, as a killer's cages do
//	spots.go    which clues would be drawn over each other
package shapes

import (
	"math/rand/v2"

	"oddoku/puzzles"
)

// randomNeighbours returns two cells that share an edge.
func randomNeighbours(size int, random *rand.Rand) (a, b puzzles.Cell) {
	a = puzzles.Cell{Row: random.IntN(size), Col: random.IntN(size)}
	around := neighbours(a, size)
	return a, around[random.IntN(len(around))]
}

// neighbours lists the cells that share an edge with c, in reading order.
func neighbours(c puzzles.Cell, size int) []puzzles.Cell {
	steps := [...]puzzles.Cell{{Row: -1}, {Col: -1}, {Col: 1}, {Row: 1}}
	cells := make([]puzzles.Cell, 0, len(steps))
	for _, step := range steps {
		if next := moved(c, step); next.Within(size) {
			cells = append(cells, next)
		}
	}
	return cells
}

func moved(c, step puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row + step.Row, Col: c.Col + step.Col}
}

// cellAt returns the cell at an index in reading order.
func cellAt(index, size int) puzzles.Cell { return puzzles.Cell{Row: index / size, Col: index % size} }
