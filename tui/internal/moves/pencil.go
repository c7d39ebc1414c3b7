package moves

import (
	"slices"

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

// takenBy returns the marks that some digits rub out: all those in their own
// cells, themselves in their houses, and what they rule out in their pairs.
func takenBy(digits puzzles.Grid[puzzles.Digit], p puzzles.Puzzle) puzzles.Grid[puzzles.Digits] {
	taken := puzzles.NewGrid[puzzles.Digits](p.Size())
	for _, house := range p.AllHouses() {
		var has puzzles.Digits
		for _, c := range house.Cells {
			has |= puzzles.DigitsOf(digits.At(c))
		}
		for _, c := range house.Cells {
			taken.Set(c, taken.At(c)|has)
			if digits.At(c) != 0 {
				taken.Set(c, puzzles.AllDigits(p.Size()))
			}
		}
	}
	n := p.Size()
	p.Marks = puzzles.Grid[puzzles.Parity]{} // they have no pairs
	for _, meaning := range p.Meanings() {
		for _, relation := range meaning.Relations {
			pair, isPair := relation.(puzzles.Pair)
			for _, c := range [...]puzzles.Cell{pair.A, pair.B} {
				if isPair && digits.At(c) != 0 {
					other, partners := pair.Partners(c, digits.At(c))
					taken.Set(other, taken.At(other)|puzzles.AllDigits(n)&^partners)
				}
			}
		}
	}
	return taken
}

// Open returns the candidates of the empty cells that a hint takes for granted,
// whatever is pencilled there.
func Open(g puzzles.Game) puzzles.Grid[puzzles.Digits] {
	p := g.WithEntries()
	open := atAGlance(p, p.Meanings())
	for c, digit := range p.Givens.All() {
		if digit != 0 {
			open.Set(c, 0)
		}
	}
	return open
}

// atAGlance returns what the digits on the grid, and what is said of single cells, leave in each.
func atAGlance(p puzzles.Puzzle, meanings []puzzles.Meaning) puzzles.Grid[puzzles.Digits] {
	plain := takenBy(p.Givens, p)
	for c, taken := range plain.All() {
		plain.Set(c, puzzles.AllDigits(p.Size())&^taken|puzzles.DigitsOf(p.Givens.At(c)))
	}
	for _, meaning := range meanings {
		for _, relation := range meaning.Relations {
			if allowed, ok := relation.(puzzles.Allowed); ok {
				allowed.Narrow(plain)
			}
		}
	}
	return plain
}

// candidates returns what each clue, taken alone, leaves in the empty cells. It
// draws no conclusion from two clues together: that is for the player.
func candidates(p puzzles.Puzzle) puzzles.Grid[puzzles.Digits] {
	meanings := p.Meanings()
	plain := atAGlance(p, meanings)
	left := plain.Clone()
	for _, meaning := range meanings {
		// A rule of the whole grid, followed from cell to cell, would solve the puzzle.
		if meaning.Rule.Shape() == puzzles.OnGrid || !slices.ContainsFunc(meaning.Relations, isNotYetApplied) {
			continue
		}
		// A clue that a wrong digit has broken says nothing.
		if own := plain.Clone(); meaning.Narrow(own) {
			for c, digits := range own.All() {
				left.Set(c, left.At(c)&digits)
			}
		}
	}
	return left
}

func isNotYetApplied(r puzzles.Relation) bool {
	_, applied := r.(puzzles.Allowed)
	return !applied
}
