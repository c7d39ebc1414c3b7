package part

import (
	"errors"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/store"
)

// Board is the game as the user has it, and what follows from that.
type Board struct {
	store.Board // what is saved: the history, the cursor, the timer and so on

	// These follow from the game. [Board.Refreshed] works them out after each change.
	Houses   []puzzles.House
	Meanings []puzzles.Meaning
	Clashes  []moves.Clash
	Finished bool

	// These are the little that a part may know of the others.
	Mode    Mode
	Hinting bool // a hint is showing, so the other parts hold back
	Covered bool // the LP relaxation hides the player's progress, so nothing should speak of that
}

// Move is a change that is undone in one step.
type Move struct {
	Label  string               // names it after "Undid", as in "the solve"
	Change func(*history.State) // edits a copy of the present state
}

// Game returns the present game.
func (b Board) Game() puzzles.Game { return b.History.Now().Game }

// Step returns the cell so many after the cursor in reading order. It stops at either end of the grid.
func (b Board) Step(by int) puzzles.Cell {
	size := b.Game().Puzzle.Size()
	index := b.Cursor.Row*size + b.Cursor.Col + by
	index = max(0, min(index, size*size-1))
	return puzzles.Cell{Row: index / size, Col: index % size}
}

// After returns the history that a move leads to, which is the same one if it changes
// nothing. It leaves the caller's board as it is.
func (b Board) After(move Move) (history.History, error) {
	next := b.History.Now().Clone()
	move.Change(&next)
	if err := CheckRules(next.Puzzle); err != nil {
		return b.History, err
	}
	if !SameClues(b.Game().Puzzle, next.Puzzle) {
		// The solver's digits were the answer to other clues, so they go.
		for c, solved := range next.Solved.All() {
			if solved {
				next.Entries.Set(c, 0)
			}
		}
	}
	moves.Tidy(&next)
	b.History.Record(next, move.Label, b.Cursor)
	return b.History, nil
}

// Refreshed returns the board with all that follows from its game worked out anew.
func (b Board) Refreshed(change Changed) Board {
	g := b.Game()
	if !SameClues(change.Before, g.Puzzle) {
		b.Houses = g.Puzzle.AllHouses()
		b.Meanings = g.Puzzle.Meanings()
	}
	b.Clashes = moves.Clashes(g)
	b.Finished = IsFinished(g)
	return b
}

// CheckRules says why a puzzle cannot stand on a board. Unfinished regions can.
func CheckRules(p puzzles.Puzzle) error {
	if err := p.Validate(); !errors.Is(err, puzzles.ErrUnfinished) {
		return err
	}
	return nil
}

// SameClues reports whether two puzzles differ at most in their text.
func SameClues(p, q puzzles.Puzzle) bool {
	return p.SameRules(q) && p.Givens.Equal(q.Givens) && p.Marks.Equal(q.Marks)
}

// IsFinished reports whether the grid is full and every rule holds.
func IsFinished(g puzzles.Game) bool {
	size := g.Puzzle.Size()
	full := g.WithEntries().Givens.Filled() == size*size
	return full && g.Puzzle.Validate() == nil && len(moves.Clashes(g)) == 0
}

// SolveLabel is the label of the move that fills the grid with a solution. The
// finish knows such a move by it.
const SolveLabel = "the solve"
