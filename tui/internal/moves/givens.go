package moves

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/history"
)

// Toggle puts a parity mark on a cell, or takes that same mark off.
func Toggle(marks puzzles.Grid[puzzles.Parity], c puzzles.Cell, mark puzzles.Parity) {
	ToggleAll(marks, mark, c)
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

// InsertCell moves the givens and parity marks from c onwards one cell on in reading order, and leaves c
// empty. Those of the last cell fall off the grid.
func InsertCell(s *history.State, c puzzles.Cell) {
	givens, marks := cellsFrom(s.Puzzle, c)
	copy(givens[1:], givens)
	copy(marks[1:], marks)
	EraseClue(s, c)
}

// DeleteCell drops the given and the parity mark of c, and moves the later ones one cell back.
func DeleteCell(s *history.State, c puzzles.Cell) {
	givens, marks := cellsFrom(s.Puzzle, c)
	copy(givens, givens[1:])
	copy(marks, marks[1:])
	last := s.Puzzle.Size() - 1
	EraseClue(s, puzzles.Cell{Row: last, Col: last})
}

// cellsFrom returns the puzzle's own givens and parity marks, not copies, from c onwards in reading order.
func cellsFrom(p puzzles.Puzzle, c puzzles.Cell) ([]puzzles.Digit, []puzzles.Parity) {
	i := c.Row*p.Size() + c.Col
	return p.Givens.Values()[i:], p.Marks.Values()[i:]
}
