package moves

import (
	"cmp"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
)

// Enter makes an entry, and covers the marks and notes that it rules out.
func Enter(s *history.State, c puzzles.Cell, d puzzles.Digit) { EnterAll(s, d, c) }

// EnterAll is [Enter] for some cells. If there are several and all have the digit, it takes that back.
func EnterAll(s *history.State, d puzzles.Digit, cells ...puzzles.Cell) {
	if len(cells) > 1 && allHave(s.Entries, d, cells) {
		clearCells(s.Entries, cells)
		return
	}
	entered := puzzles.NewGrid[puzzles.Digit](s.Puzzle.Size())
	for _, c := range cells {
		s.Entries.Set(c, d)
		s.Solved.Set(c, false)
		entered.Set(c, d)
	}
	for c, digits := range ruledOutBy(entered, s.Puzzle).All() {
		cover(s, c, digits)
	}
}

// Erase takes one layer off some cells: their entries, or if there are none the player's marks, notes and
// guesses, or if there are none of those either the colours.
func Erase(s *history.State, cells ...puzzles.Cell) {
	if anyFilled(s.Entries, cells) {
		clearCells(s.Entries, cells)
		return
	}
	showsMarks := anyFilled(s.Pencil, cells) || anyFilled(s.Corners, cells) || anyFilled(s.EntryMarks, cells)
	if !showsMarks {
		Unpaint(s, cells...)
	}
	// Marks that are covered go too, even where none shows.
	for _, c := range cells {
		wipeMarks(s, c)
	}
}

// Paint colours some cells or, if all have that colour, takes it off.
func Paint(s *history.State, colour puzzles.Colour, cells ...puzzles.Cell) {
	ToggleAll(s.Colours, colour, cells...)
}

// Unpaint takes the colours off some cells.
func Unpaint(s *history.State, cells ...puzzles.Cell) { clearCells(s.Colours, cells) }

// Follow makes the steps of a hint. Its digits are entered as the player's are, so that the marks that they
// rule out are covered and not lost.
func Follow(s *history.State, steps ...solver.Step) {
	for _, step := range steps {
		if step.Technique != solver.Mistake && len(step.Eliminate) > 0 {
			prepareEliminations(s, step)
		}
		rest := step
		rest.Place = nil
		s.Game = solver.Hint{Steps: []solver.Step{rest}}.Apply(s.Game)
		for _, placed := range step.Place {
			Enter(s, placed.Cell, placed.Digit)
		}
	}
}

// prepareEliminations pencils its candidates into each cell that is about to lose one and has no marks, so
// that the step shows and is not hinted again. It also rubs the lost candidates out of the corner notes.
func prepareEliminations(s *history.State, step solver.Step) {
	open := Open(s.Game)
	for _, lost := range step.Eliminate {
		c := lost.Cell
		s.Pencil.Set(c, cmp.Or(s.Pencil.At(c), open.At(c)))
		s.Corners.Set(c, s.Corners.At(c)&^puzzles.DigitsOf(lost.Digit))
	}
}

// FillIn enters a solution in the empty cells, as the solver's work, and covers all marks.
func FillIn(s *history.State, solution puzzles.Grid[puzzles.Digit]) {
	for c, d := range solution.All() {
		if DigitAt(s.Game, c) == 0 {
			s.Entries.Set(c, d)
			s.Solved.Set(c, true)
		}
	}
	for c := range s.Puzzle.Cells() {
		cover(s, c, puzzles.AllDigits(s.Puzzle.Size()))
	}
}
