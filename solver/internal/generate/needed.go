package generate

import (
	"context"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// needsEveryRule reports whether each rule of p does some work: without it, p
// would have several solutions, or would lose the one that it has.
func (g *generator) needsEveryRule(ctx context.Context, p puzzles.Puzzle) (bool, error) {
	for _, weaker := range g.withoutEachRule(p) {
		outcome, err := g.oracle.Search(ctx, weaker, search.Query{Limit: 2, Budget: fillBudget})
		if outcome.Count < 2 {
			return false, oracle.IgnoreBudget(err)
		}
	}
	return true, nil
}

// withoutEachRule returns a copy of p for each of its rules, without that rule.
// It leaves out a copy that has lost the solution, since that rule is plainly needed.
func (g *generator) withoutEachRule(p puzzles.Puzzle) []puzzles.Puzzle {
	var copies []puzzles.Puzzle
	if g.Marks != NoMarks {
		weaker := p
		weaker.Marks = puzzles.NewGrid[puzzles.Parity](g.size)
		copies = append(copies, weaker)
	}
	for _, rule := range g.ClueRules {
		weaker := withoutRule(p, rule)
		if g.keepsSolution(weaker) {
			copies = append(copies, weaker)
		}
	}
	if g.Jigsaw {
		copies = append(copies, g.withoutRegions(p))
	}
	for _, rule := range separateRules(p.Rules) {
		weaker := p
		weaker.Rules &^= rule
		copies = append(copies, weaker)
	}
	return copies
}

func withoutRule(p puzzles.Puzzle, rule puzzles.Rule) puzzles.Puzzle {
	p.Remove(func(c puzzles.Clue) bool { return c.Rule == rule })
	return p
}

// withoutRegions makes each row a region, which demands nothing new. The clues
// that then fail must depend on the regions, and go with them.
func (g *generator) withoutRegions(p puzzles.Puzzle) puzzles.Puzzle {
	weaker := p
	weaker.Regions = puzzles.NewGrid[puzzles.Region](g.size)
	for c := range p.Cells() {
		weaker.Regions.Set(c, puzzles.Region(c.Row+1))
	}
	for _, clue := range p.Clues {
		if !weaker.Holds(clue, g.solution) {
			weaker.Remove(clue.Equal)
		}
	}
	return weaker
}

// separateRules splits the rules of the whole grid into those that must each be
// needed. The two negative rules of a full kropki count as one, because with all
// the dots shown, either nearly always makes the other needless.
func separateRules(rules puzzles.Rules) []puzzles.Rules {
	var separate []puzzles.Rules
	if rules.Has(puzzles.FullKropki) {
		separate = append(separate, puzzles.FullKropki)
		rules &^= puzzles.FullKropki
	}
	for rule := range rules.All() {
		separate = append(separate, rule)
	}
	return separate
}
