package puzzles

import (
	"fmt"
	"slices"
)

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

// Enter puts a player's digit in a cell. It rubs out the pencil marks there, and
// that digit from those of the cell's houses.
func (g Game) Enter(c Cell, d Digit) {
	g.Entries.Set(c, d)
	g.Pencil.Set(c, 0)
	for _, house := range g.Puzzle.AllHouses() {
		if slices.Contains(house.Cells, c) {
			g.rubOut(house, DigitsOf(d))
		}
	}
}

// FillPencil pencils into each empty cell the digits that its parity mark allows
// and its houses do not have yet.
func (g Game) FillPencil() {
	p := g.WithEntries()
	for c, digit := range p.Givens.All() {
		if digit == 0 {
			g.Pencil.Set(c, p.Marks.At(c).Digits(p.Size()))
		} else {
			g.Pencil.Set(c, 0)
		}
	}
	for _, house := range p.AllHouses() {
		var taken Digits
		for _, c := range house.Cells {
			taken |= DigitsOf(p.Givens.At(c))
		}
		g.rubOut(house, taken)
	}
}

func (g Game) rubOut(house House, digits Digits) {
	for _, c := range house.Cells {
		g.Pencil.Set(c, g.Pencil.At(c)&^digits)
	}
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
