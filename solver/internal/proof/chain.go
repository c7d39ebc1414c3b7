package proof

import (
	"cmp"
	"context"
	"math"
	"slices"
)

const (
	shortChain = 6      // Up to this effort, every suspect gets a cheapest-first search.
	costlyScan = 40_000 // A scan of all suspects with more work is costly, which none on a classic 9×9 is.

	// These apply where scans are costly.
	maxRetried      = 8  // So many suspects that were refuted before are tried in place of a scan.
	maxShortened    = 4  // So many get a cheapest-first search afterwards,
	worthShortening = 30 // if the best chain has at most this effort.
)

// chainHistory is what one search for a chain leaves for the next.
type chainHistory struct {
	lastEffort   []int32 // by cell and digit: that of the last chain against it, or 0
	scanIsCostly bool    // as it was the last time that all suspects were tried
}

// Chain returns the proof with one supposition that takes the least effort, of
// those that it finds, or nil. Among equals it prefers a useful suspect's.
//
// Breadth-first propagation tells quickly whether a suspect can be refuted at all,
// but by a rambling chain. Cheapest-first propagation gives a short chain, but is
// slow unless its limit is low. So the first finds the suspects that have a chain,
// and the second shortens their chains.
func (p *Prover) Chain(ctx context.Context, suspects []Suspect) Proof {
	s := chainSearch{Prover: p, ctx: ctx, bestRank: math.MaxInt32}

	// Candidates only ever go, so a suspect that was refuted stays refutable. Where a
	// scan is costly, those suspects are used up before the next.
	if known := p.refutedBefore(suspects); p.scanIsCostly && len(known) > 0 {
		s.tryBreadthFirst(firstFew(known, maxRetried))
	} else {
		s.scan(suspects)
	}

	known := p.refutedBefore(suspects)
	switch {
	case p.scanIsCostly && s.bestRank <= rank(worthShortening, false):
		s.tryCheapestFirst(firstFew(known, maxShortened), maxCheapestEvents)
	case !p.scanIsCostly && s.bestRank > rank(shortChain, false):
		s.tryCheapestFirst(known, maxCheapestEvents)
	}
	if ctx.Err() != nil {
		return nil
	}
	return s.best
}

// chainSearch is one call of [Prover.Chain].
type chainSearch struct {
	*Prover
	ctx      context.Context
	best     Proof
	bestRank int
}

// rank orders chains by effort, and puts a useful one first among equals.
func rank(effort int, useful bool) int {
	if useful {
		return 2*effort - 1
	}
	return 2 * effort
}

// effortToWin is the most effort with which a chain against a suspect would be the best.
func (s *chainSearch) effortToWin(suspect Suspect) int {
	if suspect.Useful {
		return s.bestRank / 2
	}
	return (s.bestRank - 1) / 2
}

// scan tries all the suspects, and notes whether that was costly.
func (s *chainSearch) scan(suspects []Suspect) {
	workBefore := s.work
	if !s.scanIsCostly {
		s.tryCheapestFirst(suspects, shortChain)
	}
	if s.best == nil {
		s.tryBreadthFirst(suspects)
	}
	s.scanIsCostly = s.work-workBefore > costlyScan
}

func (s *chainSearch) tryBreadthFirst(suspects []Suspect) {
	for _, suspect := range suspects {
		if s.ctx.Err() != nil {
			return
		}
		if contradiction, found := s.propagate(event{Implication: s.supposing(suspect)}); found {
			s.consider(suspect, contradiction)
		}
		s.undoTo(0)
	}
}

func (s *chainSearch) tryCheapestFirst(suspects []Suspect, mostEffort int) {
	for _, suspect := range suspects {
		if s.ctx.Err() != nil {
			return
		}
		limit := min(mostEffort, s.effortToWin(suspect))
		if contradiction, found := s.propagateCheapestFirst(s.supposing(suspect), limit); found {
			s.consider(suspect, contradiction)
		}
		s.undoTo(0)
	}
}

// consider makes a chain of the trail, and keeps it if it is the best so far.
func (s *chainSearch) consider(suspect Suspect, contradiction Implication) {
	r := s.trim(0, contradiction)
	chain := r.flatten(nil, 1)
	effort := s.Effort(chain)
	s.lastEffort[s.slotOf(suspect)] = int32(effort)
	if own := rank(effort, suspect.Useful); own < s.bestRank && r.usesSupposition() {
		s.best = chain
		s.bestRank = own
	}
}

// refutedBefore returns the suspects against which a chain is known, the easiest first.
func (p *Prover) refutedBefore(suspects []Suspect) (known []Suspect) {
	for _, s := range suspects {
		if p.lastEffort[p.slotOf(s)] != 0 {
			known = append(known, s)
		}
	}
	slices.SortStableFunc(known, func(a, b Suspect) int {
		return cmp.Compare(p.lastEffort[p.slotOf(a)], p.lastEffort[p.slotOf(b)])
	})
	return known
}

func (p *Prover) slotOf(s Suspect) int { return slot(p.indexOf(s.Cell), s.Digit) }

func firstFew[T any](items []T, most int) []T { return items[:min(len(items), most)] }
