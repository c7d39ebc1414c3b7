package sums

import (
	"context"
	"iter"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
	"oddoku/solver/internal/hints/words"
)

// maxCageSet is the most digits of a naked or hidden set in a cage.
const maxCageSet = 3

// HiddenSet marks a hidden set in a cage.
const HiddenSet technique.Variant = "hidden set"

// Subsets finds a few digits that fill as many cells of a cage. [Combinations] would
// rule out the same, but with a reason that is harder to see.
//
// In a naked set, some cells have only as many candidates between them. If two cells of
// a cage are 6 or 7, its other cells are neither.
//
// In a hidden set, some digits that every combination uses fit in only as many cells.
// Three cells make 8 as 1+2+5 or 1+3+4, so if only one of them can be 1, it is nothing else.
func Subsets(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
	return func(yield func(technique.Finding) bool) {
		for _, s := range cages.Of(p) {
			if s.options(p).Zeros == nil {
				continue
			}
			if finding, ok := firstSubset(p, s); ok && !yield(finding) {
				return
			}
		}
	}
}

// firstSubset tries each set of digits that every combination uses. The digits of a
// naked set are in every combination too, so both kinds are among these.
func firstSubset(p *position.Position, s *plainSum) (technique.Finding, bool) {
	empty := p.Empty(s.Cells)
	options := s.options(p)
	needed := options.Needed()
	// Taking 1 away and masking again counts down through the subsets of a word's bits.
	for digits := needed; digits != 0; digits = (digits - 1) & needed {
		if digits.Len() > maxCageSet || digits.Len() >= len(empty) {
			continue
		}
		var confined, able []puzzles.Cell // the cells that can hold only those digits, and any of them
		var inside, outside []bilp.Var    // the candidates of the cells that could go either way
		for _, cell := range empty {
			own := p.Candidates(cell)
			if own&digits == 0 {
				continue
			}
			able = append(able, cell)
			if own&^digits == 0 {
				confined = append(confined, cell)
			} else {
				inside = append(inside, p.OpenAs(cell, digits)...)
				outside = append(outside, p.OpenAs(cell, ^digits)...)
			}
		}
		switch {
		case len(confined) == digits.Len() && inside != nil:
			return nakedSet(p, s, confined, inside), true
		case len(able) == digits.Len() && outside != nil && len(options.Combinations) <= words.MaxListedWays:
			return hiddenSet(p, s, able, digits, outside), true
		}
	}
	return technique.Finding{}, false
}

func nakedSet(p *position.Position, s *plainSum, cells []puzzles.Cell, zeros []bilp.Var) technique.Finding {
	tell := func() technique.Story {
		story := introduceCage(p, s)
		story.Pattern = p.Surviving(cells, zeros)
		story.Text = words.Paragraph( // The total plays no part, so this replaces the introduction.
			words.Sentence("%s, which uses up those digits in %s", words.Holding(p, cells...), cageName(s)),
			words.Sentence("so %s", words.RuledOut(p, zeros)),
		)
		return story
	}
	return technique.Finding{Deduction: s.deduction(p, zeros), Tell: tell, Rule: s.cage.Of.Rule}
}

func hiddenSet(
	p *position.Position, s *plainSum, cells []puzzles.Cell, digits puzzles.Digits, zeros []bilp.Var,
) technique.Finding {
	deduction := s.deduction(p, zeros)
	tell := func() technique.Story {
		story := introduceCage(p, s)
		story.Pattern = p.Surviving(cells, zeros)
		story.Text = words.Paragraph(
			story.Text,
			tellCombinations(p, s, deduction),
			words.Sentence("every way takes %s, which only %s can hold", words.AndDigits(digits), words.And(cells)),
			words.Sentence("so %s", words.Outcome(p, zeros)),
		)
		return story
	}
	return technique.Finding{Deduction: deduction, Tell: tell, Rule: s.cage.Of.Rule, Variant: HiddenSet}
}
