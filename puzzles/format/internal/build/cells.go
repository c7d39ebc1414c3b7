// Package build has the steps by which the readers put a puzzle together from
// what they have parsed: its cells, its regions and its clues. The errors are
// worded for the user, so the same fault reads the same in every format.
package build

import (
	"fmt"
	"math"
	"slices"

	"oddoku/puzzles"
)

// The size of a classic puzzle, which is the only one that many formats hold.
const (
	ClassicSize  = 9
	ClassicCells = ClassicSize * ClassicSize
)

// ClassicGame returns a game on an empty 9×9 grid.
func ClassicGame() puzzles.Game {
	p, _ := puzzles.New(ClassicSize) // the size is within the limits
	return puzzles.NewGame(p)
}

// SideOf returns n if a puzzle can have n² = cells cells, and otherwise 0.
func SideOf(cells int) int {
	n := int(math.Sqrt(float64(cells)))
	if n*n != cells || n < puzzles.MinSize || n > puzzles.MaxSize {
		return 0
	}
	return n
}

// NthCell returns the cell with an index, counting from 0 in reading order.
func NthCell(i, size int) puzzles.Cell { return puzzles.Cell{Row: i / size, Col: i % size} }

// WrongCount is the error for a text with too few or too many cells.
func WrongCount(got, want int) error {
	if got < want {
		return fmt.Errorf("it ends after %d of %d cells: copy all of it, on one line", got, want)
	}
	return fmt.Errorf("it has %d cells, expected %d", got, want)
}

// BadCell is the error that says what a cell holds, and what it should.
func BadCell(c puzzles.Cell, holds, expected string) error {
	return fmt.Errorf("%s holds %.20q, expected %s", c, holds, expected)
}

// ReadDigits fills a grid from a character for each cell, with 0 or a dot for none.
func ReadDigits(cells string, into puzzles.Grid[puzzles.Digit]) error {
	n := into.Size()
	chars := []rune(cells)
	if len(chars) != n*n {
		return WrongCount(len(chars), n*n)
	}
	for i, char := range chars {
		if char != '.' && (char < '0' || char > '0'+rune(min(n, 9))) {
			return BadCell(NthCell(i, n), string(char), fmt.Sprintf("a digit up to %d", n))
		}
		into.Values()[i] = puzzles.Digit(max(char, '0') - '0')
	}
	return nil
}

// Solves reports whether digits fill the grid and keep p's givens. It checks no rule.
func Solves(digits puzzles.Grid[puzzles.Digit], p puzzles.Puzzle) bool {
	return digits.Filled() == len(digits.Values()) && Extends(digits, p.Givens)
}

// Extends reports whether more has every digit of fewer.
func Extends(more, fewer puzzles.Grid[puzzles.Digit]) bool {
	return slices.EqualFunc(more.Values(), fewer.Values(), func(m, f puzzles.Digit) bool { return f == 0 || f == m })
}

// AddProgress records in g how far a player has come, from the two grids in which
// other programs save that. The digits of state that are not givens become entries.
// In the cells still open, even a lone candidate, which was read as a given, is a pencil mark.
func AddProgress(g puzzles.Game, state puzzles.Grid[puzzles.Digit], candidates puzzles.Game) {
	for c, given := range g.Puzzle.Givens.All() {
		if given != 0 {
			continue
		}
		if state.At(c) != 0 {
			g.Entries.Set(c, state.At(c))
			continue
		}
		lone := puzzles.DigitsOf(candidates.Puzzle.Givens.At(c))
		g.Entries.Set(c, candidates.Entries.At(c))
		g.Pencil.Set(c, candidates.Pencil.At(c)|lone)
	}
}
