package solver

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
	"oddoku/solver/internal/shapes"
)

// pile holds the clues of one rule that are still to be tried. Parity marks are
// one pile, and go by orbits, to keep their symmetry.
type pile struct {
	untried [][]puzzles.Clue
	left    int // tried or not
}

// prune drops each clue that the puzzle can do without. It always takes from the
// rule that has most left, so that every rule keeps a share of the work.
func (g *generator) prune(ctx context.Context, p puzzles.Puzzle, limit Level) (puzzles.Puzzle, error) {
	for piles := g.piles(p); ; {
		piles = slices.DeleteFunc(piles, func(p *pile) bool { return len(p.untried) == 0 || p.left == 1 })
		if len(piles) == 0 {
			return p, nil
		}
		most := slices.MaxFunc(piles, func(a, b *pile) int { return a.left - b.left })
		fewer := p
		fewer.Remove(func(c puzzles.Clue) bool { return slices.ContainsFunc(most.untried[0], c.Equal) })
		most.untried = most.untried[1:]
		if !g.solves(fewer) {
			continue
		}
		ok, err := g.acceptable(ctx, fewer, limit)
		if err != nil {
			return p, err
		}
		if ok {
			p = fewer
			most.left--
		}
	}
}

// piles returns none unless the request has clues beside cages and marks: a plain
// killer keeps its cover of cages, and an even-odd puzzle its pattern.
func (g *generator) piles(p puzzles.Puzzle) (piles []*pile) {
	if g.clues == "" {
		return nil
	}
	add := func(untried [][]puzzles.Clue) {
		g.random.Shuffle(len(untried), func(i, j int) { untried[i], untried[j] = untried[j], untried[i] })
		piles = append(piles, &pile{untried, len(untried)})
	}
	all := p.AllClues()
	only := func(keep func(puzzles.Clue) bool) []puzzles.Clue {
		return slices.DeleteFunc(slices.Clone(all), func(c puzzles.Clue) bool { return !keep(c) })
	}
	for _, rule := range g.clueRules() {
		add(slices.Collect(slices.Chunk(only(func(c puzzles.Clue) bool { return c.Rule == rule }), 1)))
	}
	if g.Marks == SomeMarks {
		var marks [][]puzzles.Clue
		for _, orbit := range g.orbits {
			if p.Marks.At(orbit[0]) != 0 {
				marks = append(marks, only(func(c puzzles.Clue) bool { return isMark(c.Rule) && slices.Contains(orbit, c.First()) }))
			}
		}
		add(marks)
	}
	return piles
}

// solves reports whether the attempt's solution is one of p. Dropping a clue can
// end that, since a dot also excuses its cells from a negative rule.
func (g *generator) solves(p puzzles.Puzzle) bool {
	clues := p.AllClues()
	for rule := range p.Rules.All() {
		clues = append(clues, puzzles.Clue{Rule: puzzles.Rule(rule.String())})
	}
	return !slices.ContainsFunc(clues, func(c puzzles.Clue) bool { return !p.Holds(c, g.solution) })
}

// joinCages goes on where no given is left to remove: two cages made one are a clue less.
func (g *generator) joinCages(ctx context.Context, p puzzles.Puzzle) (_ puzzles.Puzzle, ok bool, err error) {
	for tries := 2 * len(p.Cages); err == nil && tries > 0; tries-- {
		joined := p
		joined.Cages, ok = shapes.Join(p.Cages, g.solution, g.largestCage()+1, g.random)
		if ok {
			ok, err = g.acceptable(ctx, joined, "")
		}
		result := tooHard
		if ok {
			result, err = g.judge(ctx, joined)
		}
		if result == wanted {
			return joined, true, nil
		}
		if result == tooTight {
			p = joined
		}
	}
	return p, false, err
}

// needsEveryRule reports whether p has several solutions without each added rule,
// or else loses the one that it has.
func (g *generator) needsEveryRule(ctx context.Context, p puzzles.Puzzle) (bool, error) {
	var weaker []puzzles.Puzzle
	drop := func(applies bool, change func(*puzzles.Puzzle)) {
		if applies {
			weaker = append(weaker, p)
			change(&weaker[len(weaker)-1])
		}
	}
	drop(g.Marks != NoMarks, func(q *puzzles.Puzzle) { q.Marks = puzzles.NewGrid[puzzles.Parity](g.Size) })
	for _, rule := range g.clueRules() {
		fewer := withoutRule(p, rule)
		drop(g.solves(fewer), func(q *puzzles.Puzzle) { *q = fewer })
	}
	drop(g.Jigsaw, func(q *puzzles.Puzzle) {
		q.Regions = puzzles.NewGrid[puzzles.Region](g.Size)
		for c := range q.Cells() {
			q.Regions.Set(c, puzzles.Region(c.Row+1)) // regions that are the rows add nothing
		}
		for _, c := range p.Clues {
			if !q.Holds(c, g.solution) { // it speaks of the regions, and goes with them
				q.Remove(c.Equal)
			}
		}
	})
	for rule := range g.Rules.All() {
		// Among all the dots, either half of that rule nearly always makes the other needless.
		if g.Rules.Has(puzzles.FullKropki) && puzzles.FullKropki.Has(rule) {
			rule = puzzles.FullKropki
		}
		drop(true, func(q *puzzles.Puzzle) { q.Rules &^= rule })
	}
	for _, q := range weaker {
		outcome, err := g.oracle.Search(ctx, q, search.Query{Limit: 2, Budget: fillBudget})
		if outcome.Count < 2 {
			return false, oracle.IgnoreBudget(err)
		}
	}
	return true, nil
}

func withoutRule(p puzzles.Puzzle, rule puzzles.Rule) puzzles.Puzzle {
	p.Remove(func(c puzzles.Clue) bool { return c.Rule == rule })
	return p
}
