package moves

import (
	"oddoku/puzzles"
)

// The screen does a player's bookkeeping, but none of the reasoning. It knows three depths, each of which
// adds to the one before:
//
//	ruledOutBy  what a digit forbids by itself: in its houses, and in the cells that are paired with it
//	atAGlance   also what is said of a single cell, such as its parity
//	candidates  also what each clue leaves when it is taken alone, such as the combinations of a cage

// Open returns the candidates of the empty cells that a hint takes for granted, whatever is pencilled there.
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

// ruledOutBy returns the marks that some digits on a puzzle's grid rub out. Those are all the marks in their
// own cells, the same digit in their peers, and what they forbid in a pair, as across a dot.
func ruledOutBy(digits puzzles.Grid[puzzles.Digit], p puzzles.Puzzle) puzzles.Grid[puzzles.Digits] {
	all := puzzles.AllDigits(p.Size())
	out := puzzles.NewGrid[puzzles.Digits](p.Size())
	for _, house := range p.AllHouses() {
		var placed puzzles.Digits
		for _, c := range house.Cells {
			placed |= puzzles.DigitsOf(digits.At(c))
		}
		for _, c := range house.Cells {
			if digits.At(c) != 0 {
				out.Set(c, all)
			} else {
				out.Set(c, out.At(c)|placed)
			}
		}
	}

	ruleOutAcross := func(pair puzzles.Pair, from puzzles.Cell) {
		if d := digits.At(from); d != 0 {
			other, partners := pair.Partners(from, d)
			out.Set(other, out.At(other)|all&^partners)
		}
	}
	p.Marks = puzzles.Grid[puzzles.Parity]{} // Parity marks have no pairs, so their relations need not be built.
	for _, meaning := range p.Meanings() {
		for _, relation := range meaning.Relations {
			if pair, isPair := relation.(puzzles.Pair); isPair {
				ruleOutAcross(pair, pair.A)
				ruleOutAcross(pair, pair.B)
			}
		}
	}
	return out
}

// atAGlance returns what the givens, and the relations of single cells, leave in each cell. A cell with a
// given is left that digit, unless it is itself not allowed.
func atAGlance(p puzzles.Puzzle, meanings []puzzles.Meaning) puzzles.Grid[puzzles.Digits] {
	all := puzzles.AllDigits(p.Size())
	// The grid of what is ruled out is turned, in place, into that of what is left.
	left := ruledOutBy(p.Givens, p)
	for c, ruledOut := range left.All() {
		left.Set(c, all&^ruledOut|puzzles.DigitsOf(p.Givens.At(c)))
	}
	for _, meaning := range meanings {
		for _, relation := range meaning.Relations {
			if allowed, ok := relation.(puzzles.Allowed); ok {
				allowed.Narrow(left)
			}
		}
	}
	return left
}

// candidates returns what each clue, taken alone, leaves in the cells. Every clue is propagated from the same
// start, and the results are intersected. So no conclusion is drawn from two clues together, which is for the
// player to do.
func candidates(p puzzles.Puzzle) puzzles.Grid[puzzles.Digits] {
	meanings := p.Meanings()
	start := atAGlance(p, meanings)
	left := start.Clone()
	for _, meaning := range meanings {
		// A rule of the whole grid, followed from cell to cell, would solve the puzzle.
		if meaning.Rule.Shape() == puzzles.OnGrid || isSeenAtAGlance(meaning) {
			continue
		}
		own := start.Clone()
		canHold := meaning.Narrow(own)
		if !canHold { // A clue that a wrong digit has broken says nothing.
			continue
		}
		for c, digits := range own.All() {
			left.Set(c, left.At(c)&digits)
		}
	}
	return left
}

// isSeenAtAGlance reports whether a clue speaks only of single cells.
func isSeenAtAGlance(meaning puzzles.Meaning) bool {
	for _, relation := range meaning.Relations {
		if _, isAllowed := relation.(puzzles.Allowed); !isAllowed {
			return false
		}
	}
	return true
}
