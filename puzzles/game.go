package puzzles

import "fmt"

// Game is a puzzle and a player's progress on it. Where a cell has both, the
// clue counts and the player's entry does not.
type Game struct {
	Puzzle     Puzzle
	Entries    Grid[Digit]
	EntryMarks Grid[Parity] // the player's own parity marks
	Pencil     Grid[Digits]
}

// NewGame starts a game on p, with nothing entered.
func NewGame(p Puzzle) Game {
	n := p.Size()
	return Game{p, NewGrid[Digit](n), NewGrid[Parity](n), NewGrid[Digits](n)}
}

// Started reports whether the player has entered anything.
func (g Game) Started() bool {
	return g.Entries.Filled()+g.EntryMarks.Filled()+g.Pencil.Filled() > 0
}

// Clone returns a copy that shares nothing with g.
func (g Game) Clone() Game {
	return Game{g.Puzzle.Clone(), g.Entries.Clone(), g.EntryMarks.Clone(), g.Pencil.Clone()}
}

// Equal reports whether two games have the same puzzle and the same progress.
func (g Game) Equal(other Game) bool {
	return g.Puzzle.Equal(other.Puzzle) && g.Entries.Equal(other.Entries) &&
		g.EntryMarks.Equal(other.EntryMarks) && g.Pencil.Equal(other.Pencil)
}

// WithEntries returns the puzzle with the player's digits and parity marks
// added to it as clues.
func (g Game) WithEntries() Puzzle {
	p := g.Puzzle.Clone()
	for c := range p.Cells() {
		if p.Givens.At(c) == 0 {
			p.Givens.Set(c, g.Entries.At(c))
		}
		if p.Marks.At(c) == Unmarked {
			p.Marks.Set(c, g.EntryMarks.At(c))
		}
	}
	return p
}

// Validate is [Puzzle.Validate], and also checks that the progress fits the puzzle.
func (g Game) Validate() error {
	n := g.Puzzle.Size()
	if g.Entries.size != n || g.EntryMarks.size != n || g.Pencil.size != n {
		return fmt.Errorf("the player's grids must be %d×%[1]d, like the puzzle: start from NewGame", n)
	}
	for c, entry := range g.Entries.All() {
		if int(entry) > n || g.EntryMarks.At(c) > Odd || g.Pencil.At(c)&^AllDigits(n) != 0 {
			return fmt.Errorf("%s has an entry or a mark that a %d×%[2]d grid cannot hold", c, n)
		}
	}
	return g.Puzzle.Validate()
}
