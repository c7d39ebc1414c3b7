package puzzles

import "iter"

// This file lists the cells, and the pairs of cells, that rules speak of. A step
// across the grid is a Cell whose Row and Col are the rows and columns to add.

// neighbours yields each cell of a line with the next one.
func neighbours(line []Cell) iter.Seq2[Cell, Cell] { return stepsApart(line, 1) }

// stepsApart yields each cell of a line with the one that is so many steps further on.
func stepsApart(line []Cell, steps int) iter.Seq2[Cell, Cell] {
	return func(yield func(Cell, Cell) bool) {
		for i := range len(line) - steps {
			if !yield(line[i], line[i+steps]) {
				return
			}
		}
	}
}

// mirrored yields each two cells that are equally far from the two ends of a line.
func mirrored(line []Cell) iter.Seq2[Cell, Cell] {
	return func(yield func(Cell, Cell) bool) {
		for i := range len(line) / 2 {
			if !yield(line[i], line[len(line)-1-i]) {
				return
			}
		}
	}
}

// cellsApart yields each two cells of the grid that one of the steps leads between.
// So that no pair comes twice, the steps should all go forwards in reading order.
func cellsApart(p Puzzle, steps ...Cell) iter.Seq2[Cell, Cell] {
	return func(yield func(Cell, Cell) bool) {
		for from := range p.Cells() {
			for _, step := range steps {
				to := from.plus(step)
				if !to.Within(p.Size()) {
					continue
				}
				if !yield(from, to) {
					return
				}
			}
		}
	}
}

// ray returns a cell and those that repeating a step leads to, up to the edge of the grid.
func ray(from, step Cell, size int) []Cell {
	var cells []Cell
	for c := from; c.Within(size) && len(cells) < size; c = c.plus(step) {
		cells = append(cells, c)
	}
	return cells
}

// block returns the cells of the square with a top left corner, in reading order.
func block(corner Cell, side int) []Cell {
	cells := make([]Cell, side*side)
	for i := range cells {
		cells[i] = corner.plus(Cell{Row: i / side, Col: i % side})
	}
	return cells
}

// diagonals returns the falling and the rising diagonal of such a square, each from the top.
func diagonals(corner Cell, side int) [][]Cell {
	var falling, rising []Cell
	for i := range side {
		falling = append(falling, corner.plus(Cell{Row: i, Col: i}))
		rising = append(rising, corner.plus(Cell{Row: i, Col: side - 1 - i}))
	}
	return [][]Cell{falling, rising}
}

// cellsWhere returns the cells of the grid that pass a test, in reading order.
func cellsWhere(p Puzzle, ok func(Cell) bool) []Cell {
	var cells []Cell
	for c := range p.Cells() {
		if ok(c) {
			cells = append(cells, c)
		}
	}
	return cells
}

// groupCells sorts the cells into as many groups as the grid has rows, each in
// reading order. A cell whose group is negative is in none.
func groupCells(p Puzzle, groupOf func(Cell) int) [][]Cell {
	n := p.Size()
	groups := make([][]Cell, n)
	backing := make([]Cell, n*n) // One allocation gives each group room for n cells.
	for i := range groups {
		groups[i] = backing[i*n : i*n : (i+1)*n]
	}
	for c := range p.Givens.All() {
		if i := groupOf(c); i >= 0 {
			groups[i] = append(groups[i], c)
		}
	}
	return groups
}
