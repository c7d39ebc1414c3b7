package puzzles

import (
	"fmt"
	"slices"
)

// Game is a puzzle and a player's progress on it. Where a cell has both, the
// clue counts and the player's entry does not.
type Game struct {
	Puzzle     Puzzle
	Entries    Grid[Digit]  // the player's digits
	EntryMarks Grid[Parity] // the player's own parity marks
	Pencil     Grid[Digits] // centre marks: all that the player thinks a cell can hold

	// These two claim nothing about the solution. Either may be the zero Grid, which
	// means that the player has made none.
	Corners Grid[Digits] // corner notes: some digits that a cell may hold
	Colours Grid[Colour]
}

// Colour is one that a player gives to a cell, from 1 to [MaxColour]. 0 is none.
type Colour uint8

// MaxColour is the last colour.
const MaxColour Colour = 6

// String names the colour. No two names start with the same letter.
func (c Colour) String() string {
	if c > MaxColour {
		return fmt.Sprintf("colour %d", uint8(c))
	}
	return [...]string{"none", "red", "yellow", "green", "blue", "pink", "slate"}[c]
}

// NewGame starts a game on p, with nothing entered.
func NewGame(p Puzzle) Game {
	n := p.Size()
	return Game{
		Puzzle:     p,
		Entries:    NewGrid[Digit](n),
		EntryMarks: NewGrid[Parity](n),
		Pencil:     NewGrid[Digits](n),
		Corners:    NewGrid[Digits](n),
		Colours:    NewGrid[Colour](n),
	}
}

// Started reports whether the player has entered anything.
func (g Game) Started() bool {
	return g.Entries.Filled() > 0 ||
		g.EntryMarks.Filled() > 0 ||
		g.Pencil.Filled() > 0 ||
		g.Corners.Filled() > 0 ||
		g.Colours.Filled() > 0
}

// Clone returns a copy that shares nothing with g.
func (g Game) Clone() Game {
	return Game{
		Puzzle:     g.Puzzle.Clone(),
		Entries:    g.Entries.Clone(),
		EntryMarks: g.EntryMarks.Clone(),
		Pencil:     g.Pencil.Clone(),
		Corners:    g.Corners.Clone(),
		Colours:    g.Colours.Clone(),
	}
}

// Equal reports whether two games have the same puzzle and the same progress.
// It is meant for the screen.
func (g Game) Equal(other Game) bool {
	return g.Puzzle.Equal(other.Puzzle) && g.Entries.Equal(other.Entries) &&
		g.EntryMarks.Equal(other.EntryMarks) && g.Pencil.Equal(other.Pencil) &&
		equalOrBlank(g.Corners, other.Corners) && equalOrBlank(g.Colours, other.Colours)
}

// equalOrBlank is [Grid.Equal], except that the zero Grid equals any with nothing in it.
func equalOrBlank[T comparable](a, b Grid[T]) bool { return a.Equal(b) || a.Filled()+b.Filled() == 0 }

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

// Enter puts a player's digit in a cell. It rubs out the pencil marks and corner
// notes there, and that digit from those of the cell's houses.
func (g Game) Enter(c Cell, d Digit) {
	g.Entries.Set(c, d)
	houses := g.Puzzle.AllHouses()
	for _, marks := range [...]Grid[Digits]{g.Pencil, g.Corners} {
		if marks.size == 0 {
			continue
		}
		marks.Set(c, 0)
		for _, house := range houses {
			if slices.Contains(house.Cells, c) {
				rubOut(marks, house, DigitsOf(d))
			}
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
		rubOut(g.Pencil, house, taken)
	}
}

// rubOut removes some digits from the marks of every cell in a house.
func rubOut(marks Grid[Digits], house House, digits Digits) {
	for _, c := range house.Cells {
		marks.Set(c, marks.At(c)&^digits)
	}
}

// Validate is [Puzzle.Validate], and also checks that the progress fits the puzzle.
func (g Game) Validate() error {
	n := g.Puzzle.Size()
	fitsIfPresent := func(size int) bool { return size == 0 || size == n }
	requiredFit := g.Entries.size == n && g.EntryMarks.size == n && g.Pencil.size == n
	if !requiredFit || !fitsIfPresent(g.Corners.size) || !fitsIfPresent(g.Colours.size) {
		return fmt.Errorf("the player's grids must be %d×%[1]d, like the puzzle: start from NewGame", n)
	}
	for c, entry := range g.Entries.All() {
		if int(entry) > n || g.EntryMarks.At(c) > Odd || g.Pencil.At(c)&^AllDigits(n) != 0 {
			return fmt.Errorf("%s has an entry or a mark that a %d×%[2]d grid cannot hold", c, n)
		}
	}
	for c, notes := range g.Corners.All() {
		if notes&^AllDigits(n) != 0 {
			return fmt.Errorf("%s has a corner note that a %d×%[2]d grid cannot hold", c, n)
		}
	}
	for c, colour := range g.Colours.All() {
		if colour > MaxColour {
			return fmt.Errorf("%s has %s, but the colours end at %d", c, colour, MaxColour)
		}
	}
	return g.Puzzle.Validate()
}
