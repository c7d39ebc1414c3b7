// Package moves holds what a key can do to a board, apart from the screen. Each
// move changes the state that it is given, which should be a clone.
package moves

import (
	"cmp"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
)

// DigitAt returns the given or the entry in a cell, or 0.
func DigitAt(g puzzles.Game, c puzzles.Cell) puzzles.Digit {
	return cmp.Or(g.Puzzle.Givens.At(c), g.Entries.At(c))
}

// MarkAt returns the clue's or the player's parity mark on a cell.
func MarkAt(g puzzles.Game, c puzzles.Cell) puzzles.Parity {
	return cmp.Or(g.Puzzle.Marks.At(c), g.EntryMarks.At(c))
}

// Toggle puts a parity mark on a cell, or takes that same mark off.
func Toggle(marks puzzles.Grid[puzzles.Parity], c puzzles.Cell, mark puzzles.Parity) {
	if marks.At(c) == mark {
		mark = puzzles.Unmarked
	}
	marks.Set(c, mark)
}

// AdoptGuesses makes the player's parity marks clues of the puzzle.
func AdoptGuesses(s *history.State) {
	for c := range s.Puzzle.Cells() {
		s.Puzzle.Marks.Set(c, MarkAt(s.Game, c))
	}
}

// EraseClue takes the given and the parity mark off a cell.
func EraseClue(s *history.State, c puzzles.Cell) {
	s.Puzzle.Givens.Set(c, 0)
	s.Puzzle.Marks.Set(c, puzzles.Unmarked)
}

// InsertCell moves the clues from c onwards one cell on in reading order, and
// leaves c empty. The last cell's clue falls off.
func InsertCell(s *history.State, c puzzles.Cell) {
	givens, marks := cluesFrom(s.Puzzle, c)
	copy(givens[1:], givens)
	copy(marks[1:], marks)
	EraseClue(s, c)
}

// DeleteCell drops the clue in c and moves the later ones one cell back.
func DeleteCell(s *history.State, c puzzles.Cell) {
	givens, marks := cluesFrom(s.Puzzle, c)
	copy(givens, givens[1:])
	copy(marks, marks[1:])
	last := s.Puzzle.Size() - 1
	EraseClue(s, puzzles.Cell{Row: last, Col: last})
}

func cluesFrom(p puzzles.Puzzle, c puzzles.Cell) ([]puzzles.Digit, []puzzles.Parity) {
	i := c.Row*p.Size() + c.Col
	return p.Givens.Values()[i:], p.Marks.Values()[i:]
}

// Enter makes an entry, and covers the marks and notes that it rules out.
func Enter(s *history.State, c puzzles.Cell, d puzzles.Digit) { enter(s, d, c) }

func enter(s *history.State, d puzzles.Digit, cells ...puzzles.Cell) {
	only := puzzles.NewGrid[puzzles.Digit](s.Puzzle.Size())
	for _, c := range cells {
		s.Entries.Set(c, d)
		s.Solved.Set(c, false)
		only.Set(c, d)
	}
	for at, taken := range takenBy(only, s.Puzzle).All() {
		cover(s, at, taken)
	}
}

// Follow makes the steps of a hint. A cell with no marks that loses a candidate
// is given those that remain, so that the step shows and is not hinted again.
func Follow(s *history.State, steps ...solver.Step) {
	for _, step := range steps {
		if step.Technique != solver.Mistake && len(step.Eliminate) > 0 {
			open := Open(s.Game)
			for _, out := range step.Eliminate {
				s.Pencil.Set(out.Cell, cmp.Or(s.Pencil.At(out.Cell), open.At(out.Cell)))
				s.Corners.Set(out.Cell, s.Corners.At(out.Cell)&^puzzles.DigitsOf(out.Digit))
			}
		}
		placed := step.Place
		step.Place = nil
		s.Game = solver.Hint{Steps: []solver.Step{step}}.Apply(s.Game)
		for _, in := range placed {
			Enter(s, in.Cell, in.Digit)
		}
	}
}

// FillIn enters a solution in the empty cells, as the solver's work.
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

// Tidy drops what a move has left without meaning, such as an entry under a
// new given, and brings back the marks under a digit that it took away. It
// follows every move.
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
