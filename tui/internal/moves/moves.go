// Package moves holds what a key can do to a board, apart from the screen, and what can be seen on a board
// without a solver.
//
// A move changes the [history.State] that it is given, which should be a clone. It need not leave that state
// consistent, because [Tidy] follows every move.
//
//	entries.go     digits and colours that the player, a hint or the solver puts in
//	marks.go       pencil marks and corner notes, and how entries cover them
//	givens.go      the givens and parity marks of set-up
//	clues.go       the clues of the other rules, and which replaces which
//	candidates.go  what a player sees that a cell can still hold
//	clashes.go     the rules that the board breaks in plain sight
package moves

import (
	"cmp"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
)

// DigitAt returns the given or the entry in a cell, or 0.
func DigitAt(g puzzles.Game, c puzzles.Cell) puzzles.Digit {
	return cmp.Or(g.Puzzle.Givens.At(c), g.Entries.At(c))
}

// MarkAt returns the parity mark on a cell, which is the puzzle's or else the player's guess.
func MarkAt(g puzzles.Game, c puzzles.Cell) puzzles.Parity {
	return cmp.Or(g.Puzzle.Marks.At(c), g.EntryMarks.At(c))
}

// Tidy drops what a move has left without meaning, such as an entry under a new given, and brings back the
// marks that were covered by a digit that the move took away.
func Tidy(s *history.State) {
	for c := range s.Puzzle.Cells() {
		if s.Puzzle.Givens.At(c) != 0 {
			s.Entries.Set(c, 0)
			wipeMarks(s, c)
		}
		if s.Puzzle.Marks.At(c) != puzzles.Unmarked {
			s.EntryMarks.Set(c, puzzles.Unmarked)
		}
		if s.Entries.At(c) == 0 {
			s.Solved.Set(c, false)
		}
	}
	Centre.uncover(s)
	Corner.uncover(s)
}

// ToggleAll gives some cells a value or, if all have it, takes it off.
func ToggleAll[T comparable](g puzzles.Grid[T], value T, cells ...puzzles.Cell) {
	if allHave(g, value, cells) {
		clearCells(g, cells)
		return
	}
	for _, c := range cells {
		g.Set(c, value)
	}
}

func clearCells[T comparable](g puzzles.Grid[T], cells []puzzles.Cell) {
	var none T
	for _, c := range cells {
		g.Set(c, none)
	}
}

func allHave[T comparable](g puzzles.Grid[T], value T, cells []puzzles.Cell) bool {
	for _, c := range cells {
		if g.At(c) != value {
			return false
		}
	}
	return true
}

// anyFilled reports whether any of some cells has a value.
func anyFilled[T comparable](g puzzles.Grid[T], cells []puzzles.Cell) bool {
	var none T
	return !allHave(g, none, cells)
}
