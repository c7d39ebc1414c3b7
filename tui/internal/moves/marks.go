package moves

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/history"
)

// Marks is a kind of small digit.
//
// A mark of either kind is shown or covered. An entry covers the marks that it rules out, and they show again
// when it is erased, so a wrong entry costs the player no work. For example a 5 entered in r1c1 covers the
// pencilled 5 in r1c9. Only the player rubs a mark out for good.
type Marks uint8

// The kinds.
const (
	Centre Marks = iota // pencil marks, which a hint may take as all that a cell can hold
	Corner              // notes, which are never taken as a full list
)

// grids returns the state's own grids for the kind, not copies.
func (m Marks) grids(s *history.State) (shown, covered puzzles.Grid[puzzles.Digits]) {
	if m == Corner {
		return s.Corners, s.CoveredCorners
	}
	return s.Pencil, s.Covered
}

// AnyIn reports whether any of some cells shows a mark of the kind.
func (m Marks) AnyIn(s *history.State, cells ...puzzles.Cell) bool {
	shown, _ := m.grids(s)
	return anyFilled(shown, cells)
}

// Toggle writes a mark in some cells or, if all have it, rubs it out for good.
func (m Marks) Toggle(s *history.State, d puzzles.Digit, cells ...puzzles.Cell) {
	shown, covered := m.grids(s)
	mark := puzzles.DigitsOf(d)
	inAll := true
	for _, c := range cells {
		inAll = inAll && shown.At(c).Has(d)
	}
	for _, c := range cells {
		covered.Set(c, covered.At(c)&^mark)
		if inAll {
			shown.Set(c, shown.At(c)&^mark)
		} else {
			shown.Set(c, shown.At(c)|mark)
		}
	}
}

// Erase rubs out for good the marks of the kind in those of some cells that show any.
func (m Marks) Erase(s *history.State, cells ...puzzles.Cell) {
	shown, covered := m.grids(s)
	for _, c := range cells {
		if shown.At(c) != 0 {
			shown.Set(c, 0)
			covered.Set(c, 0)
		}
	}
}

// EraseAll rubs out every mark of the kind for good.
func (m Marks) EraseAll(s *history.State) {
	shown, covered := m.grids(s)
	clear(shown.Values())
	clear(covered.Values())
}

// FillPencil pencils the candidates into each cell that has no marks. Those that only an entry rules out are
// written as covered marks, in case it is taken back, and so are all those of a cell that has an entry.
func FillPencil(s *history.State) {
	byClues, byEntries := candidates(s.Puzzle), candidates(s.WithEntries())
	for c, given := range s.Puzzle.Givens.All() {
		if given != 0 || s.Pencil.At(c) != 0 {
			continue
		}
		switch {
		case s.Entries.At(c) == 0:
			s.Pencil.Set(c, byClues.At(c)&byEntries.At(c))
			s.Covered.Set(c, byClues.At(c)&^byEntries.At(c))
		case s.Covered.At(c) == 0:
			s.Covered.Set(c, byClues.At(c))
		}
	}
}

// Uncovered returns a copy of the game in which the covered pencil marks show too.
func Uncovered(s history.State) puzzles.Game {
	g := s.Game.Clone()
	for c, covered := range s.Covered.All() {
		g.Pencil.Set(c, g.Pencil.At(c)|covered)
	}
	return g
}

// cover hides some digits among a cell's marks of both kinds.
func cover(s *history.State, c puzzles.Cell, digits puzzles.Digits) {
	for _, kind := range [...]Marks{Centre, Corner} {
		shown, covered := kind.grids(s)
		hidden := shown.At(c) & digits
		shown.Set(c, shown.At(c)&^hidden)
		covered.Set(c, covered.At(c)|hidden)
	}
}

// uncover shows again the covered marks that no entry rules out any more.
//
// An entry rules a mark out either directly, or by way of a clue such as a cage. The second is costly to work
// out and this follows every move, so it is done only if some covered mark passes the first test. A mark that
// the clues rule out by themselves does come back: the player wrote it, and no entry is to blame.
func (m Marks) uncover(s *history.State) {
	shown, covered := m.grids(s)
	if covered.Filled() == 0 {
		return
	}
	// The grid of what is ruled out directly is reused for the covered marks that are not.
	freed := ruledOutBy(s.Entries, s.Puzzle)
	for c, ruledOut := range freed.All() {
		freed.Set(c, covered.At(c)&^ruledOut)
	}
	if freed.Filled() == 0 {
		return
	}
	byClues, byEntries := candidates(s.Puzzle), candidates(s.WithEntries())
	for c, digits := range freed.All() {
		lostToEntries := byClues.At(c) &^ byEntries.At(c)
		shown.Set(c, shown.At(c)|digits&^lostToEntries)
		covered.Set(c, covered.At(c)&^shown.At(c))
	}
}

// wipeMarks rubs out a cell's guess of parity, and its marks of both kinds, shown or covered.
func wipeMarks(s *history.State, c puzzles.Cell) {
	s.EntryMarks.Set(c, puzzles.Unmarked)
	s.Pencil.Set(c, 0)
	s.Covered.Set(c, 0)
	s.Corners.Set(c, 0)
	s.CoveredCorners.Set(c, 0)
}
