package hints

import (
	"context"
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// maxCageSet is the most digits of a naked or hidden set in a cage.
const maxCageSet = 3

// cageSets finds a few digits that fill as many cells of a sum. Trying its
// combinations would rule out the same, with a reason that is harder to see.
func (c *Coach) cageSets(_ context.Context, score Score) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		for _, s := range c.sums {
			if c.known.Disallowed(&s.Sum) == nil {
				continue
			}
			if step, ok := c.cageSet(s, score); ok && !yield(step) {
				return
			}
		}
	}
}

func (c *Coach) cageSet(s *sum, score Score) (Step, bool) {
	empty := c.emptyOf(s.cells)
	sets := c.known.Ways(&s.Sum).Sets
	var needed puzzles.Digits
	for _, cell := range empty {
		needed |= c.Candidates(cell)
	}
	for _, set := range sets {
		needed &= puzzles.Digits(set)
	}
	// The digits of a naked set are in every way too, so both kinds are among these.
	for digits := needed; digits != 0 && len(sets) > 0; digits = (digits - 1) & needed {
		if digits.Len() > maxCageSet || digits.Len() >= len(empty) {
			continue
		}
		var only, some []puzzles.Cell
		var nakedZeros, hiddenZeros []bilp.Var
		for _, cell := range empty {
			if own := c.Candidates(cell); own&^digits == 0 {
				only = append(only, cell)
				some = append(some, cell)
			} else if own&digits != 0 {
				some = append(some, cell)
				nakedZeros, hiddenZeros = append(nakedZeros, c.openAs(cell, digits)...), append(hiddenZeros, c.openAs(cell, ^digits)...)
			}
		}
		switch {
		case len(only) == digits.Len() && nakedZeros != nil:
			d := c.known.FromSum(&s.Sum, nil, nakedZeros)
			return Step{Deduction: d, Technique: s.word() + " naked set", Score: score, tell: func() Story {
				story := c.openSum(s)
				story.Pattern = c.patternOf(only, d)
				story.Text = paragraph(sentence("%s, which uses up those digits in %s", c.holding(only), s.name()), sentence("so %s", c.ruledOut(d.Zeros)))
				return story
			}}, true
		case len(some) == digits.Len() && hiddenZeros != nil && len(sets) <= maxListedWays:
			d := c.known.FromSum(&s.Sum, nil, hiddenZeros)
			return Step{Deduction: d, Technique: s.word() + " hidden set", Score: score, tell: func() Story {
				story := c.openSum(s)
				ways, _ := c.ways(s, d)
				story.Pattern = c.patternOf(some, d)
				story.Text = paragraph(story.Text, ways,
					sentence("every way takes %s, which only %s can hold", listDigits(digits, "and"), list(some, "and")), sentence("so %s", c.outcome(d.Zeros)))
				return story
			}}, true
		}
	}
	return Step{}, false
}
