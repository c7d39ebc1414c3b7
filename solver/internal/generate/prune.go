package generate

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/shapes"
)

// A pile holds the clues of one rule, or the parity marks, while they are pruned.
type pile struct {
	// untried lists the sets of clues that are dropped together. A set is one
	// clue, or the marks of one orbit.
	untried  [][]puzzles.Clue
	standing int // how many sets the puzzle still has, tried or not
}

// dropClues drops each clue that the puzzle can spare, but never the last of a
// rule. It always tries the rule that has the most clues standing. Going rule by
// rule would strip the first ones bare, and leave all the work to the last.
func (g *generator) dropClues(ctx context.Context, p puzzles.Puzzle, need requirement) (puzzles.Puzzle, error) {
	piles := g.pilesOf(p)
	for next := tallest(piles); next != nil; next = tallest(piles) {
		dropped := next.untried[0]
		next.untried = next.untried[1:]

		fewer := p
		fewer.Remove(func(c puzzles.Clue) bool { return slices.ContainsFunc(dropped, c.Equal) })
		if !g.keepsSolution(fewer) {
			continue
		}
		ok, err := g.acceptable(ctx, fewer, need)
		if err != nil {
			return p, err
		}
		if ok {
			p = fewer
			next.standing--
		}
	}
	return p, nil
}

// tallest returns the pile with the most clues standing among those that may lose one, or nil.
func tallest(piles []*pile) *pile {
	var best *pile
	for _, p := range piles {
		mayLoseOne := len(p.untried) > 0 && p.standing > 1
		if mayLoseOne && (best == nil || p.standing > best.standing) {
			best = p
		}
	}
	return best
}

// pilesOf sorts the clues that may be dropped into shuffled piles. Marks are
// dropped only along with other clues, so a plain even-odd puzzle keeps its pattern.
func (g *generator) pilesOf(p puzzles.Puzzle) []*pile {
	var piles []*pile
	for _, rule := range g.plan.dropped {
		var sets [][]puzzles.Clue
		for _, clue := range cluesOf(p, rule) {
			sets = append(sets, []puzzles.Clue{clue})
		}
		piles = append(piles, g.newPile(sets))
	}
	if len(piles) > 0 && g.Marks == SomeMarks {
		piles = append(piles, g.newPile(g.marksByOrbit(p)))
	}
	return piles
}

func (g *generator) newPile(sets [][]puzzles.Clue) *pile {
	shuffle(sets, g.random)
	return &pile{untried: sets, standing: len(sets)}
}

func (g *generator) marksByOrbit(p puzzles.Puzzle) [][]puzzles.Clue {
	marks := cluesOf(p, "even", "odd")
	var sets [][]puzzles.Clue
	for _, cells := range g.orbits {
		var set []puzzles.Clue
		for _, mark := range marks {
			if slices.Contains(cells, mark.First()) {
				set = append(set, mark)
			}
		}
		if set != nil {
			sets = append(sets, set)
		}
	}
	return sets
}

// cluesOf lists the clues that p has of some rules.
func cluesOf(p puzzles.Puzzle, rules ...puzzles.Rule) []puzzles.Clue {
	return slices.DeleteFunc(p.AllClues(), func(c puzzles.Clue) bool { return !slices.Contains(rules, c.Rule) })
}

// joinTiles goes on with a puzzle that is still too easy when no given can go.
// Two neighbouring tiles made into one are a clue less, and the grid stays covered.
func (g *generator) joinTiles(
	ctx context.Context, p puzzles.Puzzle, rule puzzles.Rule,
) (puzzles.Puzzle, Verdict, error) {
	const triesPerTile = 2
	layout := shapes.NewLayout(p, g.random)
	tiles := cluesOf(p, rule)
	for range triesPerTile * len(tiles) {
		fewer, ok := layout.Join(tiles, g.solution, g.LargestTile+1)
		if !ok {
			continue
		}
		joined := withoutRule(p, rule)
		joined.SetClues(append(joined.AllClues(), fewer...))

		verdict := TooHard
		ok, err := g.acceptable(ctx, joined, unique)
		if ok {
			verdict, err = g.judge(ctx, joined)
		}
		if err != nil || verdict == Wanted {
			return joined, verdict, err
		}
		if verdict == TooEasy {
			p = joined
			tiles = fewer
		}
	}
	return p, TooEasy, nil
}
