package hints

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/technique"
)

// attempt is one finder of the table, with the technique that it belongs to.
type attempt struct {
	technique.Search
	of *technique.Technique
}

// routine is the finders of the table in the coach's order, each list from easy to hard.
type routine struct {
	singles        []attempt
	patterns       []attempt // those below the expert level
	chains         []attempt
	expertPatterns []attempt
	cases          []attempt
}

// theRoutine is worked out from the table once.
var theRoutine = sync.OnceValue(func() *routine {
	var all []attempt
	for _, t := range table() {
		for _, s := range t.Searches() {
			all = append(all, attempt{Search: s, of: &t})
		}
	}
	slices.SortStableFunc(all, func(a, b attempt) int {
		return cmp.Or(cmp.Compare(a.Score, b.Score), cmp.Compare(a.Turn, b.Turn))
	})
	r := new(routine)
	for _, a := range all {
		switch stage := a.of.Stage; {
		case stage == technique.Singles:
			r.singles = append(r.singles, a)
		case stage == technique.Chains:
			r.chains = append(r.chains, a)
		case stage == technique.Cases:
			r.cases = append(r.cases, a)
		case a.Score > technique.Hard.Ceiling():
			r.expertPatterns = append(r.expertPatterns, a)
		default:
			r.patterns = append(r.patterns, a)
		}
	}
	return r
})

// easiest chooses the step to take next, among those that score no more than a ceiling.
//
//  1. A single comes first, since it gives a digit at once.
//  2. Then come the patterns below the expert level. They go before even the shortest
//     chain, because a pattern with a name is easier to learn and to spot again.
//  3. Then comes a chain, unless an expert pattern scores no more than that chain does.
//  4. A proof by cases is the last resort.
func (r *routine) easiest(ctx context.Context, p *position.Position, ceiling technique.Score) (Inference, bool) {
	if single, ok := r.easiestSingle(ctx, p); ok {
		return single, true
	}
	if pattern, ok := firstOf(ctx, p, r.patterns, ceiling); ok {
		return pattern, true
	}
	chain, hasChain := firstOf(ctx, p, r.chains, ceiling)
	if hasChain {
		ceiling = chain.Score
	}
	if pattern, ok := firstOf(ctx, p, r.expertPatterns, ceiling); ok {
		return pattern, true
	}
	if hasChain {
		return chain, true
	}
	return firstOf(ctx, p, r.cases, ceiling)
}

// easiestSingle prefers a single in the target cell, if there is one, to any other. Singles
// cost so little that they are tried whatever the ceiling is, and even when time is up.
func (r *routine) easiestSingle(ctx context.Context, p *position.Position) (easiest Inference, found bool) {
	for _, a := range r.singles {
		for finding := range a.Find(ctx, p) {
			if isWanted(p, finding.Deduction) {
				return a.infer(finding), true
			}
			if !found {
				easiest = a.infer(finding)
				found = true
			}
		}
	}
	return easiest, found
}

// isWanted reports whether a deduction gives the digit that the player has asked for: that
// of the target cell, or with no target any digit.
func isWanted(p *position.Position, d deduce.Deduction) bool {
	if len(d.Ones) == 0 {
		return false
	}
	target, hasTarget := p.Target()
	return !hasTarget || p.CellOf(d.Ones[0]) == target
}

// firstOf returns a step from the first attempt that finds any. Among that attempt's
// findings it prefers one that gives a digit or leaves a single, and so makes headway.
func firstOf(
	ctx context.Context, p *position.Position, attempts []attempt, ceiling technique.Score,
) (first Inference, found bool) {
	for _, a := range attempts {
		if a.Score > ceiling || ctx.Err() != nil {
			break
		}
		for finding := range a.Find(ctx, p) {
			if a.scoreOf(finding) > ceiling {
				continue
			}
			if len(finding.Ones) > 0 || p.Known.MakesSingle(finding.Zeros) {
				return a.infer(finding), true
			}
			if !found {
				first = a.infer(finding)
				found = true
			}
		}
		if found {
			break
		}
	}
	return first, found
}

// infer gives a finding its name and its score from the table.
func (a attempt) infer(finding technique.Finding) Inference {
	named := a.of
	if variant := a.variantOf(finding); variant != nil {
		named = variant
	}
	return Inference{
		Deduction: finding.Deduction,
		Technique: named.NameFor(finding.Rule),
		Score:     a.scoreOf(finding),
		Tell:      finding.Tell,
	}
}

// scoreOf returns the finding's own score if it has one, or else its variant's, or else the attempt's.
func (a attempt) scoreOf(finding technique.Finding) technique.Score {
	if variant := a.variantOf(finding); variant != nil {
		return cmp.Or(finding.Score, variant.Score, a.Score)
	}
	return cmp.Or(finding.Score, a.Score)
}

// variantOf returns the entry for a finding's variant, or nil if the technique lists none for it.
func (a attempt) variantOf(finding technique.Finding) *technique.Technique {
	for i := range a.of.Variants {
		if variant := &a.of.Variants[i]; variant.Variant == finding.Variant {
			return variant
		}
	}
	return nil
}
