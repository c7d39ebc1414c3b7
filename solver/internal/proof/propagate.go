package proof

import (
	"math"
	"math/bits"
	"slices"

	"oddoku/puzzles"
)

// agenda is what has been seen to follow, and is yet to be followed.
type agenda struct {
	pending []event
	next    int     // of those, when they are taken in turn
	stale   []int16 // relations whose cells have lost candidates
	isStale []bool
	// careful has the link that rests on the least come first. That makes for
	// the shortest chains, at several times the cost.
	careful bool
	effort  [mostCareful]uint8 // by event
}

// mostCareful is the most events that can be followed carefully.
const mostCareful = 128

// eventSet has bit i set for the i-th event on the trail.
type eventSet [mostCareful / 64]uint64

func (a *agenda) clearAgenda() {
	for _, i := range a.stale {
		a.isStale[i] = false
	}
	a.pending, a.next, a.stale = a.pending[:0], 0, a.stale[:0]
}

// follow makes a link and all that it forces, and returns the first contradiction.
func (p *Prover) follow(first event) (end Implication, found bool) {
	p.clearAgenda()
	p.pending = append(p.pending, first)
	for {
		for ; p.next < len(p.pending); p.next++ {
			if e := p.pending[p.next]; e.Kind.Ends() {
				return e.Implication, true
			} else if p.apply(e) {
				p.notice()
			}
		}
		if len(p.stale) == 0 {
			return Implication{}, false
		}
		// Singles go first, and then the plainest relation.
		best := 0
		for i, r := range p.stale {
			if p.relations[r].Effort < p.relations[p.stale[best]].Effort {
				best = i
			}
		}
		r := p.stale[best]
		p.stale = slices.Delete(p.stale, best, best+1)
		p.consult(r)
	}
}

// followCarefully is follow for a contradiction that takes less than some effort.
func (p *Prover) followCarefully(first Implication, limit int) (end Implication, found bool) {
	p.clearAgenda()
	p.pending = append(p.pending, event{Implication: first})
	p.careful = true
	defer func() { p.careful = false }()
	for len(p.pending) > 0 && len(p.trail) < mostCareful {
		best, least := 0, math.MaxInt
		for i := range p.pending {
			// At the same effort, a contradiction comes first.
			e := &p.pending[i]
			if cost := 2*e.cost + oneIf(!e.Kind.Ends()); cost < least {
				best, least = i, cost
			}
		}
		e := p.pending[best]
		index := len(p.trail)
		p.pending = slices.Delete(p.pending, best, best+1)
		if least > 2*limit {
			break
		}
		if e.Kind.Ends() {
			return e.Implication, true
		}
		e.needs[index/64] |= 1 << (index % 64)
		p.effort[index] = uint8(p.effortOf(e.Implication))
		if p.apply(e) {
			p.notice()
			for _, r := range p.stale {
				p.consult(r)
			}
			p.stale = p.stale[:0]
		}
	}
	return Implication{}, false
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func (p *Prover) effortOf(l Implication) int {
	switch l.Kind {
	case Narrowed, NoWay:
		return p.relations[l.Relation].Effort
	case Taken:
		return p.relations[l.Relation].Effort + 1
	default:
		return 1
	}
}

// notice looks at what the last event took, for singles and for relations to ask again.
func (p *Prover) notice() {
	for _, l := range p.losses[p.trail[len(p.trail)-1].firstLoss:] {
		c := l.cell
		if left := p.left[c]; left == 0 {
			p.queue(Implication{Kind: NoDigit, cell: c})
		} else if left&(left-1) == 0 && !p.filled[c] {
			p.queue(Implication{Kind: LastDigit, cell: c, Digits: left})
		}
		for _, h := range p.housesOf[c] {
			for digits := l.digits; digits != 0 && len(p.houses[h]) == p.size; digits &= digits - 1 {
				if p.room[slot(h, lowest(digits))] <= 1 {
					p.noticeRoom(h, digits&-digits)
				}
			}
		}
		for _, r := range p.relationsOf[c] {
			if !p.isStale[r] {
				p.stale = append(p.stale, r)
				p.isStale[r] = true
			}
		}
	}
}

func (p *Prover) noticeRoom(h int16, digit puzzles.Digits) {
	for _, c := range p.houses[h] {
		if p.left[c]&digit != 0 {
			if !p.filled[c] {
				p.queue(Implication{Kind: LastPlace, cell: c, Digits: digit, House: h})
			}
			return
		}
	}
	p.queue(Implication{Kind: NoPlace, Digits: digit, House: h})
}

// consult queues what a relation makes of its cells' candidates.
func (p *Prover) consult(index int16) {
	r := &p.relations[index]
	p.isStale[index] = false
	for i, c := range r.cells {
		r.offers[i] = p.left[c]
	}
	a := p.answer(r)
	if a.left == nil {
		p.queue(Implication{Kind: NoWay, Relation: index})
		return
	}
	for i, c := range r.cells {
		if out := p.left[c] &^ a.left[i]; out != 0 {
			p.queue(Implication{Kind: Narrowed, cell: c, Digits: out, Relation: index})
		}
	}
	for needed := a.needed; needed != 0; needed &= needed - 1 {
		p.takeFromHouses(index, a.left, needed&-needed)
	}
}

// takeFromHouses queues the loss of a digit that a relation needs, in the rest
// of each house that has all its places there.
func (p *Prover) takeFromHouses(index int16, left []puzzles.Digits, digit puzzles.Digits) {
	r := &p.relations[index]
	first := slices.IndexFunc(left, func(digits puzzles.Digits) bool { return digits&digit != 0 })
	if first < 0 || p.filled[r.cells[first]] {
		return
	}
	for _, h := range p.housesOf[r.cells[first]] {
		if !p.allIn(h, r, left, digit) {
			continue
		}
		for _, c := range p.houses[h] {
			if p.left[c]&digit != 0 && !slices.Contains(r.cells, c) {
				p.queue(Implication{Kind: Taken, cell: c, Digits: digit, House: h, Relation: index})
			}
		}
	}
}

func (p *Prover) allIn(h int16, r *relation, left []puzzles.Digits, digit puzzles.Digits) bool {
	for i, c := range r.cells {
		if left[i]&digit != 0 && !slices.Contains(p.housesOf[c], h) {
			return false
		}
	}
	return true
}

func (p *Prover) queue(l Implication) {
	e := event{Implication: l}
	if p.careful {
		p.grounds(l, func(c place, digits puzzles.Digits) {
			for digits &= p.lost(c); digits != 0; digits &= digits - 1 {
				needs := &p.trail[p.takenBy[slot(c, lowest(digits))]].needs
				e.needs[0], e.needs[1] = e.needs[0]|needs[0], e.needs[1]|needs[1]
			}
		})
		e.cost = p.effortOf(l) - 1
		for word, set := range e.needs {
			for ; set != 0; set &= set - 1 {
				e.cost += int(p.effort[64*word+bits.TrailingZeros64(set)])
			}
		}
	}
	p.pending = append(p.pending, e)
}
