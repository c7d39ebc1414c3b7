// Package symmetry is the group theory behind Puzzle.Equivalents in package puzzles.
//
// A [Move] permutes the rows, the columns and the digits of a grid, and may transpose
// it. Moves compose, so a few simple ones generate a group, and all that the group makes
// of one puzzle is that puzzle's [Orbit]. This package proposes generators and walks the
// orbit. It knows nothing of rules: the caller says which moves keep them.
//
//	move.go        permutations and moves
//	generators.go  the simple moves that are worth trying
//	ties.go        rows and columns that must stay side by side
//	orbit.go       every image of a puzzle, in random order
package symmetry

import "slices"

// MaxSize is the most rows that a grid can have.
const MaxSize = 25

// Permutation reorders rows, columns or digits, counted from 0: i goes to p[i]. Places
// past the size of the grid stay where they are, so permutations compare with ==.
type Permutation [MaxSize]uint8

// Identity returns the permutation that changes nothing.
func Identity() Permutation {
	var p Permutation
	for i := range p {
		p[i] = uint8(i)
	}
	return p
}

// Reversal returns the permutation that counts size places from the other end.
func Reversal(size int) Permutation {
	p := Identity()
	slices.Reverse(p[:size])
	return p
}

// Swap returns the permutation that exchanges two places.
func Swap(a, b int) Permutation { return Identity().withRunsSwapped(a, b, 1) }

// withRunsSwapped exchanges two runs of places, which start at a and at b.
func (p Permutation) withRunsSwapped(a, b, length int) Permutation {
	for i := range length {
		p[a+i], p[b+i] = p[b+i], p[a+i]
	}
	return p
}

// then returns the permutation that applies p first, and next after it.
func (p Permutation) then(next *Permutation, size int) Permutation {
	for i, place := range p[:size] {
		p[i] = next[place]
	}
	return p
}

// mirrored returns the permutation that does from the far end what p does from the near one.
func (p Permutation) mirrored(size int) Permutation {
	reversal := Reversal(size)
	return reversal.then(&p, size).then(&reversal, size)
}

// Move reorders the rows, the columns and the digits, and then perhaps transposes.
type Move struct {
	Rows, Cols, Digits Permutation
	Transpose          bool
}

// Stay returns the move that changes nothing.
func Stay() Move { return Move{Rows: Identity(), Cols: Identity(), Digits: Identity()} }

// then returns the move that makes m first, and next after it.
func (m *Move) then(next *Move, size int) Move {
	// If m transposes, the rows that it has reordered are columns to the next move.
	rows, cols := &next.Rows, &next.Cols
	if m.Transpose {
		rows, cols = cols, rows
	}
	return Move{
		Rows:      m.Rows.then(rows, size),
		Cols:      m.Cols.then(cols, size),
		Digits:    m.Digits.then(&next.Digits, size),
		Transpose: m.Transpose != next.Transpose,
	}
}

// Cell returns where the move takes a cell. Rows and columns count from 0.
func (m *Move) Cell(row, col int) (newRow, newCol int) {
	row, col = int(m.Rows[row]), int(m.Cols[col])
	if m.Transpose {
		return col, row
	}
	return row, col
}

// Digit returns what the move makes of a digit from 1 on. 0, an empty cell, stays 0.
func (m *Move) Digit(digit uint8) uint8 {
	if digit == 0 {
		return 0
	}
	return m.Digits[digit-1] + 1
}
