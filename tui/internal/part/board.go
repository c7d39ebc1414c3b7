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
	store.Board
	Houses   []puzzles.House
	Meanings []puzzles.Meaning
	Clashes  []moves.Clash
	Finished bool

	Mode    Mode
	Hinting bool // a hint is showing, so the other parts hold back
	Covered bool // the relaxation is drawn in place of the progress, so that is not spoken of
}

// Move is a change that is undone in one step.
type Move struct {
	Label  string // as in "undid the solve"
	Change func(*history.State)
}

// Game returns the present game.
func (b Board) Game() puzzles.Game { return b.History.Now().Game }

// Step returns the cell so many after the cursor in reading order. It stops at either end of the grid.
func (b Board) Step(by int) puzzles.Cell {
	n := b.Game().Puzzle.Size()
	i := max(0, min(b.Cursor.Row*n+b.Cursor.Col+by, n*n-1))
	return puzzles.Cell{Row: i / n, Col: i % n}
}

// After returns the history that a move leads to, which is the same one if it changes nothing.
func (b Board) After(move Move) (history.History, error) {
	next := b.History.Now().Clone()
	move.Change(&next)
	if err := CheckRules(next.Puzzle); err != nil {
		return b.History, err
	}
	if !SameClues(b.Game().Puzzle, next.Puzzle) {
		// The solver's digits were the answer to other clues.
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
		b.Houses, b.Meanings = g.Puzzle.AllHouses(), g.Puzzle.Meanings()
	}
	b.Clashes, b.Finished = moves.Clashes(g), IsFinished(g)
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
	n := g.Puzzle.Size()
	return g.WithEntries().Givens.Filled() == n*n && g.Puzzle.Validate() == nil && len(moves.Clashes(g)) == 0
}
