// Package layout draws the random shapes of a new puzzle: jigsaw regions and
// killer cages.
package layout

import "oddoku/puzzles"

func neighbours(c puzzles.Cell, size int) []puzzles.Cell {
	cells := make([]puzzles.Cell, 0, 4)
	for _, step := range [...]puzzles.Cell{{Row: -1}, {Col: -1}, {Col: 1}, {Row: 1}} {
		if next := (puzzles.Cell{Row: c.Row + step.Row, Col: c.Col + step.Col}); next.Within(size) {
			cells = append(cells, next)
		}
	}
	return cells
}
