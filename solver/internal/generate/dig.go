package generate

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// digBudget is the conflicts allowed for proving that a clue can go. A puzzle
// whose proof needs more is beyond people too.
const digBudget = 300

// requirement is what must stay true of a puzzle while its clues are removed.
type requirement int

const (
	unique requirement = iota
	uniqueAndWithinLimit
)

// dig returns a copy of a puzzle without each orbit of givens that it can spare.
//
// Most givens can go, so it tries a batch of orbits at once, starting with a
// third of them. If a batch cannot go, some orbit in it is needed, and the batch
// is halved. An orbit that cannot go alone stays in the puzzle.
func (g *generator) dig(ctx context.Context, full puzzles.Puzzle, need requirement) (puzzles.Puzzle, error) {
	p := full.Clone()
	hasNoGivens := func(o orbit) bool { return p.Givens.At(o[0]) == 0 }
	untried := slices.DeleteFunc(slices.Clone(g.orbits), hasNoGivens)
	batch := max(1, len(untried)/3)
	for len(untried) > 0 {
		batch = min(batch, len(untried))
		fewer := withoutGivens(p, untried[:batch])
		ok, err := g.acceptable(ctx, fewer, need)
		switch {
		case err != nil:
			return p, err
		case ok:
			p = fewer
			untried = untried[batch:]
		case batch == 1:
			untried = untried[1:]
		default:
			batch /= 2
		}
	}
	return p, nil
}

func withoutGivens(p puzzles.Puzzle, orbits []orbit) puzzles.Puzzle {
	p.Givens = p.Givens.Clone()
	for _, cells := range orbits {
		for _, c := range cells {
			p.Givens.Set(c, 0)
		}
	}
	return p
}

// acceptable makes one trial: it reports whether p meets a requirement.
func (g *generator) acceptable(ctx context.Context, p puzzles.Puzzle, need requirement) (bool, error) {
	g.effort += g.plan.trialCost
	outcome, err := g.oracle.Search(ctx, p, search.Query{Limit: 2, Budget: digBudget})
	if err != nil || outcome.Count != 1 {
		return false, oracle.IgnoreBudget(err)
	}
	if need == unique || g.Grader == nil {
		return true, nil
	}
	// A puzzle of givens and marks that propagation alone solves is seldom above
	// medium. Grading it can be skipped, because the final puzzle is judged anyway.
	isProbablyWithin := outcome.Decisions == 0 && len(g.ClueRules) == 0 && !g.LowLimit
	if isProbablyWithin {
		return true, nil
	}
	return g.Grader.WithinLimit(ctx, p)
}
