package moves

import (
	"math/bits"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
)

// FillPencil pencils the candidates into each cell that has no marks. Those
// that only an entry rules out are kept under it, in case it is taken back.
func FillPencil(s *history.State) {
	ofClues, ofEntries := candidates(s.Puzzle), candidates(s.WithEntries())
	for c, given := range s.Puzzle.Givens.All() {
		switch covered := s.Covered.At(c); {
		case given != 0 || s.Pencil.At(c) != 0:
		case s.Entries.At(c) == 0:
			s.Pencil.Set(c, ofClues.At(c)&ofEntries.At(c))
			s.Covered.Set(c, ofClues.At(c)&^ofEntries.At(c))
		case covered == 0:
			s.Covered.Set(c, ofClues.At(c))
		}
	}
}

// ErasePencil rubs out every pencil mark for good.
func ErasePencil(s *history.State) {
	clear(s.Pencil.Values())
	clear(s.Covered.Values())
}

// TogglePencil writes a pencil mark, or rubs it out for good.
func TogglePencil(s *history.State, c puzzles.Cell, d puzzles.Digit) {
	s.Pencil.Set(c, s.Pencil.At(c)^puzzles.DigitsOf(d))
	s.Covered.Set(c, s.Covered.At(c)&^puzzles.DigitsOf(d))
}

// cover keeps the marks that were rubbed out since before, and that an entry
// rules out, under the entries.
func cover(s *history.State, before puzzles.Grid[puzzles.Digits]) {
	for c, taken := range takenBy(s.Entries, s.Puzzle).All() {
		s.Covered.Set(c, s.Covered.At(c)|before.At(c)&^s.Pencil.At(c)&taken)
	}
}

// uncover brings back the covered marks that nothing the player wrote rules out any more.
func uncover(s *history.State) {
	if s.Covered.Filled() == 0 {
		return
	}
	ofClues, ofEntries := candidates(s.Puzzle), candidates(s.WithEntries())
	for c, taken := range takenBy(s.Entries, s.Puzzle).All() {
		free := s.Covered.At(c) &^ taken &^ (ofClues.At(c) &^ ofEntries.At(c))
		s.Pencil.Set(c, s.Pencil.At(c)|free)
		s.Covered.Set(c, s.Covered.At(c)&^s.Pencil.At(c))
	}
}

// takenBy returns the marks that some digits rub out: all those in their own
// cells, and themselves in their houses.
func takenBy(digits puzzles.Grid[puzzles.Digit], p puzzles.Puzzle) puzzles.Grid[puzzles.Digits] {
	taken := puzzles.NewGrid[puzzles.Digits](p.Size())
	for _, house := range p.AllHouses() {
		var has puzzles.Digits
		for _, c := range house.Cells {
			has |= puzzles.DigitsOf(digits.At(c))
		}
		for _, c := range house.Cells {
			if taken.Set(c, taken.At(c)|has); digits.At(c) != 0 {
				taken.Set(c, puzzles.AllDigits(p.Size()))
			}
		}
	}
	return taken
}

// candidates returns what each rule, taken alone, leaves in the empty cells. It
// draws no conclusion from two sums together: that is for the player.
func candidates(p puzzles.Puzzle) puzzles.Grid[puzzles.Digits] {
	g := puzzles.NewGame(p)
	g.FillPencil()
	left := g.Pencil.Clone()
	for _, sum := range p.Sums() {
		offers := make([]puzzles.Digits, len(sum.Cells))
		for i, c := range sum.Cells {
			offers[i] = g.Pencil.At(c) | puzzles.DigitsOf(p.Givens.At(c))
		}
		for i, used := range waysToMake(sum.Total, offers) {
			left.Set(sum.Cells[i], left.At(sum.Cells[i])&used)
		}
	}
	return left
}

// waysToMake returns the digits that each cell has in some way of making a
// total from different digits. It returns nil if there is none, or if there
// are too many to go through between two keys.
func waysToMake(total int, offers []puzzles.Digits) []puzzles.Digits {
	const mostSets = 5000
	used, leadsOn := make([]puzzles.Digits, len(offers)), map[puzzles.Digits]bool{}
	var extend func(set puzzles.Digits, rest int) bool
	extend = func(set puzzles.Digits, rest int) bool {
		i := bits.OnesCount32(uint32(set))
		if i == len(offers) || rest <= 0 {
			return i == len(offers) && rest == 0
		}
		if found, seen := leadsOn[set]; seen || len(leadsOn) > mostSets {
			return found
		}
		found := false
		for d := range (offers[i] &^ set).All() {
			if extend(set|puzzles.DigitsOf(d), rest-int(d)) {
				found, used[i] = true, used[i]|puzzles.DigitsOf(d)
			}
		}
		leadsOn[set] = found
		return found
	}
	if !extend(0, total) || len(leadsOn) > mostSets {
		return nil
	}
	return used
}
