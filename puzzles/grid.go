package puzzles

import (
	"iter"
	"slices"

	"oddoku/puzzles/internal/eight"
)

// Grid holds one value for each cell. Like a slice, a copy shares its cells
// with the original: use [Grid.Clone] for one that does not.
type Grid[T comparable] struct {
	size   int
	values []T // in reading order
}

// NewGrid returns a size×size grid of zero values.
func NewGrid[T comparable](size int) Grid[T] {
	return Grid[T]{size: size, values: make([]T, size*size)}
}

// Size is the number of rows, or 0 for the zero Grid.
func (g Grid[T]) Size() int { return g.size }

// At returns the value in a cell.
func (g Grid[T]) At(c Cell) T { return g.values[c.Row*g.size+c.Col] }

// Set puts a value in a cell.
func (g Grid[T]) Set(c Cell, value T) { g.values[c.Row*g.size+c.Col] = value }

// Values returns the grid's own storage, in reading order.
func (g Grid[T]) Values() []T { return g.values }

// All yields each cell and its value, in reading order.
func (g Grid[T]) All() iter.Seq2[Cell, T] {
	return func(yield func(Cell, T) bool) {
		for row := range g.size {
			for col, value := range g.values[row*g.size:][:g.size] {
				if !yield(Cell{Row: row, Col: col}, value) {
					return
				}
			}
		}
	}
}

// Filled is the number of cells that hold something other than the zero value.
func (g Grid[T]) Filled() int {
	// Every solve counts the givens and the marks, so those are counted eight at a time.
	switch values := any(g.values).(type) {
	case []Digit:
		return eight.CountAbove(values, 0)
	case []Parity:
		return eight.CountAbove(values, 0)
	}
	var zero T
	filled := 0
	for _, value := range g.values {
		if value != zero {
			filled++
		}
	}
	return filled
}

// Clone returns a copy with cells of its own.
func (g Grid[T]) Clone() Grid[T] { return Grid[T]{size: g.size, values: slices.Clone(g.values)} }

// Equal reports whether two grids hold the same values.
func (g Grid[T]) Equal(other Grid[T]) bool { return slices.Equal(g.values, other.values) }
