package searchtest

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/solver/internal/bilp"
)

// Shape is some cells of a Sudoku, numbered in reading order.
type Shape []int

// Constraint says that a digit stands in exactly one cell of the shape, or in at most one.
func (s Shape) Constraint(digit int, sense bilp.Sense) bilp.Constraint {
	c := bilp.Constraint{Sense: sense, RHS: 1}
	for _, cell := range s {
		c.Vars = append(c.Vars, Variable(cell, digit))
	}
	return c
}

func (s Shape) String() string {
	var names []string
	for _, cell := range s {
		names = append(names, fmt.Sprintf("r%dc%d", cell/Side+1, cell%Side+1))
	}
	return "{" + strings.Join(names, " ") + "}"
}

// Rectangle returns a rectangle, which wraps round the edges of the grid if it reaches them.
func Rectangle(top, left, height, width int) Shape {
	var s Shape
	for row := top; row < top+height; row++ {
		for column := left; column < left+width; column++ {
			s = append(s, row%Side*Side+column%Side)
		}
	}
	slices.Sort(s)
	return s
}

// Rectangles lists every rectangle once: those within the grid, and those that wrap round.
func Rectangles() (within, wrapped []Shape) {
	for height := 1; height <= Side; height++ {
		for width := 1; width <= Side; width++ {
			for top := range starts(height) {
				for left := range starts(width) {
					s := Rectangle(top, left, height, width)
					if top+height <= Side && left+width <= Side {
						within = append(within, s)
					} else {
						wrapped = append(wrapped, s)
					}
				}
			}
		}
	}
	return within, wrapped
}

// starts returns the number of different stretches of a length along a side that wraps round.
func starts(length int) int {
	if length == Side {
		return 1
	}
	return Side
}

func box(i int) Shape { return Rectangle(i/BoxSide*BoxSide, i%BoxSide*BoxSide, BoxSide, BoxSide) }

// Houses lists the rows, columns and boxes.
func Houses() []Shape {
	var all []Shape
	for i := range Side {
		all = append(all, Rectangle(i, 0, 1, Side), Rectangle(0, i, Side, 1), box(i))
	}
	return all
}

// NearMisses lists the shapes that are one of the given ones with a cell missing, moved or added.
func NearMisses(shapes ...Shape) (missing, moved, added []Shape) {
	for _, s := range shapes {
		var shortened []Shape
		for i := range s {
			shortened = append(shortened, slices.Concat(s[:i], s[i+1:]))
		}
		missing = append(missing, shortened...)
		for cell := range CellCount {
			if slices.Contains(s, cell) {
				continue
			}
			added = append(added, slices.Concat(s, Shape{cell}))
			for _, rest := range shortened {
				moved = append(moved, slices.Concat(rest, Shape{cell}))
			}
		}
	}
	return missing, moved, added
}

// Lattices lists the shapes that repeat in every band, as a column does, but may skip rows.
func Lattices() []Shape {
	var all []Shape
	for column := range Side {
		for rowsOfBand := 1; rowsOfBand < 1<<BoxSide; rowsOfBand++ {
			var s Shape
			for row := range Side {
				if rowsOfBand>>(row%BoxSide)&1 != 0 {
					s = append(s, row*Side+column)
				}
			}
			all = append(all, s)
		}
	}
	return all
}
