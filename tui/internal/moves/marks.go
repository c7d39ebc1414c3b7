package moves

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
)

// Marks is a kind of small digit.
type Marks uint8

// The kinds.
const (
	Centre Marks = iota // pencil marks, which a hint may take as all that a cell can hold
	Corner              // notes, which are never taken as a full list
)

func (m Marks) in(s *history.State) (shown, covered puzzles.Grid[puzzles.Digits]) {
	if m == Corner {
		return s.Corners, s.CoveredCorners
	}
	return s.Pencil, s.Covered
}

// Toggle writes a mark in some cells or, if all have it, rubs it out for good.
func (m Marks) Toggle(s *history.State, d puzzles.Digit, cells ...puzzles.Cell) {
	shown, covered := m.in(s)
	lacking := slices.ContainsFunc(cells, func(c puzzles.Cell) bool { return !shown.At(c).Has(d) })
	for _, c := range cells {
		covered.Set(c, covered.At(c)&^puzzles.DigitsOf(d))
		if lacking {
			shown.Set(c, shown.At(c)|puzzles.DigitsOf(d))
		} else {
			shown.Set(c, shown.At(c)&^puzzles.DigitsOf(d))
		}
	}
}

// EraseAll rubs out every mark of the kind for good.
func (m Marks) EraseAll(s *history.State) {
	shown, covered := m.in(s)
	clear(shown.Values())
	clear(covered.Values())
}

// AnyIn reports whether any of some cells shows a mark of the kind.
func (m Marks) AnyIn(s *history.State, cells ...puzzles.Cell) bool {
	shown, _ := m.in(s)
	return !allHave(shown, 0, cells)
}

// Erase rubs out for good the marks of the kind in those of some cells that show any.
func (m Marks) Erase(s *history.State, cells ...puzzles.Cell) {
	shown, covered := m.in(s)
	for _, c := range cells {
		if shown.At(c) != 0 {
			shown.Set(c, 0)
			covered.Set(c, 0)
		}
	}
}

// Uncovered returns the game with the centre marks that entries have rubbed out.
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
		shown, covered := kind.in(s)
		covered.Set(c, covered.At(c)|shown.At(c)&digits)
		shown.Set(c, shown.At(c)&^digits)
	}
}

// uncover brings back the covered marks that nothing the player wrote rules out any more.
func (m Marks) uncover(s *history.State) {
	shown, covered := m.in(s)
	if covered.Filled() == 0 {
		return
	}
	free := takenBy(s.Entries, s.Puzzle)
	for c, taken := range free.All() {
		free.Set(c, covered.At(c)&^taken)
	}
	if free.Filled() == 0 {
		return
	}
	ofClues, ofEntries := candidates(s.Puzzle), candidates(s.WithEntries())
	for c, digits := range free.All() {
		shown.Set(c, shown.At(c)|digits&^(ofClues.At(c)&^ofEntries.At(c)))
		covered.Set(c, covered.At(c)&^shown.At(c))
	}
}

func wipeMarks(s *history.State, c puzzles.Cell) {
	s.EntryMarks.Set(c, puzzles.Unmarked)
	for _, marks := range [...]puzzles.Grid[puzzles.Digits]{s.Pencil, s.Covered, s.Corners, s.CoveredCorners} {
		marks.Set(c, 0)
	}
}
