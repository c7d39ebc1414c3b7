package generate

import (
	"slices"

	"oddoku/puzzles"
)

// Symmetry is the pattern of the givens and parity marks.
type Symmetry int

// The symmetries.
const (
	HalfTurn Symmetry = iota
	QuarterTurn
	Mirror // left to right
	NoSymmetry
)

// An orbit is a set of cells that a symmetry maps onto each other. The givens of
// an orbit are removed together or not at all, which keeps the pattern symmetric.
// On a 4×4 grid, cells with the same letter are one orbit:
//
//	half turn   quarter turn   mirror
//	 a b c d      a b c a      a b b a
//	 e f g h      c d d b      c d d c
//	 h g f e      b d d c      e f f e
//	 d c b a      a c b a      g h h g
type orbit []puzzles.Cell

// orbits divides the cells of p into orbits, in the reading order of their first cells.
func (s Symmetry) orbits(p puzzles.Puzzle) []orbit {
	var orbits []orbit
	for first := range p.Cells() {
		cells := orbit{first}
		for next := s.image(first, p.Size()); next != first; next = s.image(next, p.Size()) {
			cells = append(cells, next)
		}
		if slices.MinFunc(cells, puzzles.Cell.Compare) == first {
			orbits = append(orbits, cells)
		}
	}
	return orbits
}

// image returns the cell to which the symmetry takes c.
func (s Symmetry) image(c puzzles.Cell, size int) puzzles.Cell {
	last := size - 1
	switch s {
	case HalfTurn:
		return puzzles.Cell{Row: last - c.Row, Col: last - c.Col}
	case QuarterTurn:
		return puzzles.Cell{Row: c.Col, Col: last - c.Row}
	case Mirror:
		return puzzles.Cell{Row: c.Row, Col: last - c.Col}
	default:
		return c
	}
}
