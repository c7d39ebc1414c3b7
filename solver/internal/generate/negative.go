package generate

import "oddoku/puzzles"

// A negative rule forbids something on every edge that shows no clue. For
// instance, non-consecutive forbids neighbours that differ by 1, but a white dot
// exempts its edge, and demands just that difference.
//
// When both are requested, there is no need to search for a grid that obeys the
// negative rule. Any grid obeys it once every edge that would break it has its
// dot. So the grid is filled with the rule switched off, and the dots follow.

// exemptions names the negative rules that clues can lift, and the rules of those clues.
type exemptions struct {
	from puzzles.Rules
	by   []puzzles.Rule
}

// exemptionsOf finds the negative rules of a grid that forbid what a clue of one of the rules demands.
func exemptionsOf(blank puzzles.Puzzle, rules []puzzles.Rule) exemptions {
	var found exemptions
	for _, rule := range rules {
		if rule.Shape() != puzzles.OnEdge {
			continue
		}
		clue := rule.At(blank.Size(), puzzles.Cell{}, puzzles.Cell{Col: 1})
		for negative := range blank.Rules.All() {
			if forbids(blank, negative, clue) {
				found.from |= negative
				found.by = append(found.by, rule)
			}
		}
	}
	return found
}

// forbids reports whether a rule of the whole grid, on an edge that it applies
// to, allows none of the pairs of digits that a clue on that edge would allow.
func forbids(blank puzzles.Puzzle, negative puzzles.Rules, clue puzzles.Clue) bool {
	size := blank.Size()
	if _, err := clue.WithLabel("", size); err != nil {
		clue = clue.Variants(size)[0] // It has no usual number, so any will serve.
	}
	// The two are read from separate puzzles, or the clue would exempt its edge.
	ruled := blank
	ruled.Rules = negative
	clued := blank
	clued.Rules = 0
	clued.Clues = []puzzles.Clue{clue}
	both := append(ruled.Meanings(), clued.Meanings()...)

	for digit := range puzzles.AllDigits(size).All() {
		if allow(both, size, clue.Cells[0], digit) {
			return false
		}
	}
	return true
}

// allow reports whether a digit in one cell of an empty grid survives one round of propagation.
func allow(meanings []puzzles.Meaning, size int, c puzzles.Cell, digit puzzles.Digit) bool {
	candidates := puzzles.NewGrid[puzzles.Digits](size)
	for cell := range candidates.All() {
		candidates.Set(cell, puzzles.AllDigits(size))
	}
	candidates.Set(c, puzzles.DigitsOf(digit))
	for _, meaning := range meanings {
		possible := meaning.Narrow(candidates)
		if !possible {
			return false
		}
	}
	return true
}

// keepsSolution reports whether the attempt's solution obeys the rules and clues
// of p. Dropping a clue can end that, since its edge is then no longer exempt.
func (g *generator) keepsSolution(p puzzles.Puzzle) bool {
	clues := p.AllClues()
	for rule := range p.Rules.All() {
		clues = append(clues, puzzles.Clue{Rule: puzzles.Rule(rule.String())})
	}
	for _, clue := range clues {
		if !p.Holds(clue, g.solution) {
			return false
		}
	}
	return true
}
