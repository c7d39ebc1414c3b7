package proof

import (
	"cmp"
	"context"
	"math"
	"slices"

	"oddoku/puzzles"
)

// Suspect is a candidate to try.
type Suspect struct {
	Cell   puzzles.Cell
	Digit  puzzles.Digit
	Useful bool // without it, a digit can be placed
}

const (
	shortChain      = 6      // the effort up to which all suspects are followed carefully
	dearSearch      = 40_000 // work, beyond any classic 9×9
	mostRetried     = 8
	worthShortening = 30 // effort, where searching is dear
)

func (p *Prover) supposing(s Suspect) Implication {
	return Implication{Kind: Suppose, cell: p.placeOf(s.Cell), Digits: puzzles.DigitsOf(s.Digit)}
}

// doomedAmong returns the suspects that a chain has refuted before, the easiest first.
func (p *Prover) doomedAmong(suspects []Suspect) []Suspect {
	effort := func(s Suspect) int32 { return p.doom[slot(p.placeOf(s.Cell), s.Digit)] }
	doomed := slices.DeleteFunc(slices.Clone(suspects), func(s Suspect) bool { return effort(s) == 0 })
	slices.SortStableFunc(doomed, func(a, b Suspect) int { return cmp.Compare(effort(a), effort(b)) })
	return doomed
}

// Effort adds up that of the links after the supposition.
func (p *Prover) Effort(proof Proof) (effort int) {
	for _, l := range proof[1:] {
		effort += p.effortOf(l)
	}
	return effort
}

// Chain returns the proof with one supposition that takes the least effort, of
// those that it finds, or nil. Among equals it prefers a useful suspect's.
func (p *Prover) Chain(ctx context.Context, suspects []Suspect) (best Proof) {
	least := math.MaxInt32 // twice the effort, less one if it is useful
	consider := func(s Suspect, end Implication, found bool) {
		if found {
			proof := p.trim(0, end).flatten(nil, 1)
			p.doom[slot(p.placeOf(s.Cell), s.Digit)] = int32(p.Effort(proof))
			if cost := 2*p.Effort(proof) - oneIf(s.Useful); cost < least && proof[0].Kind == Suppose {
				best, least = proof, cost
			}
		}
		p.undoTo(0)
	}
	carefully := func(suspects []Suspect, most int) {
		for _, s := range suspects {
			if ctx.Err() == nil {
				end, found := p.followCarefully(p.supposing(s), min(most, (least+oneIf(s.Useful)-1)/2))
				consider(s, end, found)
			}
		}
	}
	quickly := func(suspects []Suspect) {
		for _, s := range suspects {
			if ctx.Err() == nil {
				end, found := p.follow(event{Implication: p.supposing(s)})
				consider(s, end, found)
			}
		}
	}
	// A candidate that a chain refutes stays refuted. Where going through them
	// all is dear, those are used up before it is done again.
	if doomed := p.doomedAmong(suspects); p.dear && len(doomed) > 0 {
		quickly(doomed[:min(len(doomed), mostRetried)])
	} else {
		began := p.work
		if !p.dear {
			carefully(suspects, shortChain)
		}
		if best == nil {
			quickly(suspects) // most lead nowhere, which this finds out soonest
		}
		p.dear = p.work-began > dearSearch
	}
	switch doomed := p.doomedAmong(suspects); {
	case p.dear && least <= 2*worthShortening:
		carefully(doomed[:min(len(doomed), mostRetried/2)], mostCareful)
	case !p.dear && least > 2*shortChain:
		carefully(doomed, mostCareful)
	}
	if ctx.Err() != nil {
		return nil
	}
	return best
}
