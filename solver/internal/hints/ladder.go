package hints

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
)

// The scores of the classic techniques are those of Sudoku Explainer, which
// players and puzzle banks know. The others are placed among them.
const (
	fullHouseScore    Score = 1.0
	boxSingleScore    Score = 1.2
	lineSingleScore   Score = 1.5
	lastInSumScore    Score = 2.0
	nakedSingleScore  Score = 2.3
	oneWayScore       Score = 2.4
	pointingScore     Score = 2.6
	parityCountScore  Score = 2.7
	claimingScore     Score = 2.8
	combinationsScore Score = 2.9
	leftoverScore     Score = 3.1
	sumPointingScore  Score = 3.3
	wideLeftoverScore Score = 3.9
	shortChainScore   Score = 4.0
	casesScore        Score = 9.9
	revealScore       Score = 10

	// EasyCeiling allows no chain, nor any pattern that is as hard as one.
	EasyCeiling = wideLeftoverScore
	// ChainCeiling allows every technique but a proof by cases.
	ChainCeiling Score = 9.85
	// NoCeiling allows every technique.
	NoCeiling = revealScore
)

// rung is a technique. No step that it yields scores less than it.
type rung struct {
	score Score
	steps finder
}

// finder yields the steps of one technique, given the score of its rung.
type finder func(context.Context, Score) iter.Seq[Step]

func (c *Coach) newLadder() []rung {
	ladder := []rung{
		{pointingScore, c.overlaps(true)},
		{parityCountScore, c.parityCounts},
		{claimingScore, c.overlaps(false)},
		{3.0, c.covers(naked, 2)},
		{3.2, c.covers(fish, 2)},
		{3.4, c.covers(hidden, 2)},
		{3.6, c.covers(naked, 3)},
		{3.8, c.covers(fish, 3)},
		{4.0, c.covers(hidden, 3)},
		{4.0, c.turbots(skyscraper)},
		{4.1, c.turbots(kite)},
		{4.2, c.wings(2)},
		{4.2, c.turbots(turbotFish)},
		{4.3, c.finnedFish(2, ofLines)},
		{4.3, c.groupedTurbots()},
		{4.4, c.wings(3)},
		{5.0, c.covers(naked, 4)},
		{5.2, c.covers(fish, 4)},
		{5.4, c.covers(hidden, 4)},
	}
	ladder = append(ladder, c.clueRungs()...)
	slices.SortStableFunc(ladder, func(a, b rung) int { return cmp.Compare(a.score, b.score) })
	// Chains come last whatever their length, since a pattern with a name is
	// easier to learn and to spot again.
	return append(ladder, rung{shortChainScore, c.chains})
}

// expertRungs are the patterns that are as hard as a chain. Each takes the place
// of one that scores no less.
func (c *Coach) expertRungs() []rung {
	return []rung{
		{6.0, c.remotePairs},
		{6.0, c.wWings},
		{6.1, c.colourings},
		{6.2, c.finnedFish(3, ofLines)},
		{6.5, c.finnedFish(2, ofRegions)},
		{6.8, c.finnedFish(4, ofLines)},
		{7.0, c.finnedFish(3, ofRegions)},
		{7.0, c.almostLockedPairs},
	}
}

// easiest returns the step to take next.
func (c *Coach) easiest(ctx context.Context, target *puzzles.Cell, ceiling Score) (Step, bool) {
	if step, ok := c.single(target); ok {
		return step, true
	}
	step, found := c.climb(ctx, c.ladder, ceiling)
	if found {
		ceiling = step.Score
	}
	if pattern, ok := c.climb(ctx, c.expertRungs(), ceiling); ok {
		return pattern, true
	}
	if found || ceiling < casesScore || ctx.Err() != nil {
		return step, found
	}
	return c.cases(ctx, target)
}

// climb returns a step from the lowest rung that has one. There it prefers a
// step that gives a digit or leaves a single.
func (c *Coach) climb(ctx context.Context, rungs []rung, ceiling Score) (Step, bool) {
	for _, r := range rungs {
		if ctx.Err() != nil {
			break
		}
		if r.score > ceiling {
			continue
		}
		var first *Step
		for step := range r.steps(ctx, r.score) {
			if step.Score > ceiling {
				continue
			}
			if len(step.Ones) > 0 || c.known.MakesSingle(step.Zeros) {
				return step, true
			}
			if first == nil {
				first = &step
			}
		}
		if first != nil {
			return *first, true
		}
	}
	return Step{}, false
}
