package proof

import (
	"math/bits"
	"slices"

	"oddoku/puzzles"
)

// maxCheapestEvents is the longest trail of a cheapest-first search.
const maxCheapestEvents = 128

// eventSet has bit i set for the i-th event on the trail.
type eventSet [maxCheapestEvents / 64]uint64

func (s *eventSet) add(index int) { s[index/64] |= 1 << (index % 64) }

func (s *eventSet) addAll(other *eventSet) {
	s[0] |= other[0]
	s[1] |= other[1]
}

// efforts holds the effort of each event on the trail.
type efforts [maxCheapestEvents]uint8

func (e *efforts) total(events eventSet) (total int) {
	for i, word := range events {
		for rest := word; rest != 0; rest &= rest - 1 {
			total += int(e[64*i+bits.TrailingZeros64(rest)])
		}
	}
	return total
}

// propagateCheapestFirst is [Prover.propagate] for a contradiction whose proof
// takes no more effort than a limit. The trail must be empty.
//
// Breadth first, a fact is derived by whichever route comes first, and that may be
// a long one. Here, as in Dijkstra's algorithm, the next event is always the one
// whose own proof is cheapest. That proof is the set of all the events that it rests
// on, so what two branches share is paid for once. This makes for short chains, though
// not always the shortest, at several times the work.
func (p *Prover) propagateCheapestFirst(first Implication, limit int) (contradiction Implication, found bool) {
	var effort efforts
	p.clearAgenda()
	p.queue(first)
	for len(p.pending) > 0 && len(p.trail) < maxCheapestEvents {
		e := p.popCheapest()
		if e.priority() > 2*limit {
			break
		}
		if e.Kind.Ends() {
			return e.Implication, true
		}
		if !p.isNews(e.Implication) {
			continue
		}
		e.restsOn.add(len(p.trail))
		effort[len(p.trail)] = uint8(p.effortOf(e.Implication))
		p.apply(e)

		priced := len(p.pending)
		p.queueConsequences()
		for _, r := range p.stale {
			p.consult(r)
		}
		p.stale = p.stale[:0]
		for i := priced; i < len(p.pending); i++ {
			p.price(&p.pending[i], &effort)
		}
	}
	return Implication{}, false
}

// priority orders events by cost. At the same cost, a contradiction comes first.
func (e *event) priority() int {
	if e.Kind.Ends() {
		return 2 * e.cost
	}
	return 2*e.cost + 1
}

func (p *Prover) popCheapest() event {
	best := 0
	least := p.pending[0].priority()
	for i := range p.pending {
		if priority := p.pending[i].priority(); priority < least {
			best, least = i, priority
		}
	}
	e := p.pending[best]
	p.pending = slices.Delete(p.pending, best, best+1)
	return e
}

// price works out what a new event rests on, and so what its proof costs.
func (p *Prover) price(e *event, effort *efforts) {
	const suppositionEffort = 1 // which every proof has, and none counts
	p.premises(e.Implication, func(c cellIndex, digits puzzles.Digits) {
		for rest := digits & p.lost(c); rest != 0; rest &= rest - 1 {
			cause := p.takenBy[slot(c, lowest(rest))]
			e.restsOn.addAll(&p.trail[cause].restsOn)
		}
	})
	e.cost = p.effortOf(e.Implication) + effort.total(e.restsOn) - suppositionEffort
}
