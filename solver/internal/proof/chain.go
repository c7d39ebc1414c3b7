package proof

import (
	"context"
	"math"

	"oddoku/puzzles"
)

// Suspect is a candidate to try.
type Suspect struct {
	Cell   puzzles.Cell
	Digit  puzzles.Digit
	Useful bool // without it, a digit can be placed
}

// shortChain is the effort up to which all suspects are followed carefully.
const shortChain = 6

func (p *Prover) supposing(s Suspect) Link {
	return Link{Kind: Suppose, cell: p.placeOf(s.Cell), Digits: puzzles.DigitsOf(s.Digit)}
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
	consider := func(s Suspect, end Link, found bool) {
		if found {
			proof := p.trim(0, end).flatten(nil, 1)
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
	if carefully(suspects, shortChain); best == nil {
		// Most suspects lead nowhere, which the quick way finds out soonest.
		var doomed []Suspect
		for _, s := range suspects {
			if ctx.Err() == nil {
				end, found := p.follow(event{Link: p.supposing(s)})
				if consider(s, end, found); found {
					doomed = append(doomed, s)
				}
			}
		}
		carefully(doomed, mostCareful)
	}
	if ctx.Err() != nil {
		return nil
	}
	return best
}
