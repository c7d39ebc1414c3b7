package sums

import (
	"context"
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/linear"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
)

// plainSum is some cells whose digits add up to a total, as an equation in which every
// weight is 1. It is either a cage or a leftover.
type plainSum struct {
	puzzles.Linear
	rows     []bilp.Row            // the constraints that say so
	cage     formulation.ClueSum   // the zero value for a leftover
	leftover *formulation.Leftover // nil for a cage

	cache position.Cache[*linear.Options]
}

// options returns how the empty cells of the sum can still make up the rest of its total.
func (s *plainSum) options(p *position.Position) *linear.Options {
	return s.cache.Get(p, s.Cells, func() *linear.Options { return linear.OptionsOf(p, s.Linear) })
}

// deduction returns the deduction that some candidates are false, which rests on the
// sum and on the domains of all its cells.
func (s *plainSum) deduction(p *position.Position, zeros []bilp.Var) deduce.Deduction {
	return deduce.Deduction{Zeros: zeros, Rows: slices.Clone(s.rows), Premises: p.VarsOf(s.Cells)}
}

// narrowing returns a finder of the candidates that are in no way of making a sum. It
// looks at those of some sums that pass a test.
func narrowing(
	all *position.Memo[[]*plainSum], passes func(*position.Position, *plainSum) bool,
) technique.Finder {
	return func(_ context.Context, p *position.Position) iter.Seq[technique.Finding] {
		return func(yield func(technique.Finding) bool) {
			for _, s := range all.Of(p) {
				if !passes(p, s) {
					continue
				}
				if zeros := s.options(p).Zeros; zeros != nil && !yield(narrowingFinding(p, s, zeros)) {
					return
				}
			}
		}
	}
}

func narrowingFinding(p *position.Position, s *plainSum, zeros []bilp.Var) technique.Finding {
	deduction := linear.Placing(p, s.Linear, s.deduction(p, zeros))
	finding := technique.Finding{
		Deduction: deduction,
		Tell:      func() technique.Story { return tellNarrowing(p, s, deduction) },
	}
	if s.leftover != nil {
		finding.Variant = variantOf(s.leftover)
		return finding
	}
	finding.Rule = s.cage.Of.Rule
	if !s.cage.Alone() {
		finding.Variant = OneOfSeveral
	}
	return finding
}
