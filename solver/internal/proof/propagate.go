package proof

import (
	"slices"

	"oddoku/puzzles"
)

// agenda is what has been seen to follow, and is not on the trail yet.
type agenda struct {
	pending []event
	stale   []int16 // lists the relations whose cells have lost candidates since they were asked
	isStale []bool  // by relation
}

func (a *agenda) clearAgenda() {
	for _, i := range a.stale {
		a.isStale[i] = false
	}
	a.stale = a.stale[:0]
	a.pending = a.pending[:0]
}

func (a *agenda) queue(im Implication) {
	a.pending = append(a.pending, event{Implication: im})
}

// propagate puts an event on the trail with all that it forces, breadth first, and
// returns the first contradiction. It asks a relation only when the singles have
// run out, and then the one that is easiest for a reader.
func (p *Prover) propagate(first event) (contradiction Implication, found bool) {
	p.clearAgenda()
	p.pending = append(p.pending, first)
	for next := 0; ; next++ {
		for next == len(p.pending) {
			if len(p.stale) == 0 {
				return Implication{}, false
			}
			p.consult(p.popEasiestStale())
		}
		e := &p.pending[next]
		if e.Kind.Ends() {
			return e.Implication, true
		}
		if p.isNews(e.Implication) {
			p.apply(*e)
			p.queueConsequences()
		}
	}
}

func (p *Prover) popEasiestStale() int16 {
	best := 0
	for i, r := range p.stale {
		if p.relations[r].Effort < p.relations[p.stale[best]].Effort {
			best = i
		}
	}
	easiest := p.stale[best]
	p.stale = slices.Delete(p.stale, best, best+1)
	return easiest
}

// queueConsequences looks at what the last event took. It queues the singles and
// contradictions that this leaves, and marks the relations to ask again.
func (p *Prover) queueConsequences() {
	firstLoss := p.trail[len(p.trail)-1].firstLoss
	for _, l := range p.losses[firstLoss:] {
		c := l.cell
		switch left := p.left[c]; {
		case left == 0:
			p.queue(Implication{Kind: NoDigit, cell: c})
		case !hasSeveral(left) && !p.filled[c]:
			p.queue(Implication{Kind: LastDigit, cell: c, Digits: left})
		}
		for _, h := range p.housesOf[c] {
			if !p.isFull(h) {
				continue
			}
			for rest := l.digits; rest != 0; rest &= rest - 1 {
				if p.places[slot(h, lowest(rest))] <= 1 {
					p.queueLastPlace(h, lowestOnly(rest))
				}
			}
		}
		for _, r := range p.watchers[c] {
			if !p.isStale[r] {
				p.stale = append(p.stale, r)
				p.isStale[r] = true
			}
		}
	}
}

// queueLastPlace queues what follows when a digit has one place in a house, or none.
func (p *Prover) queueLastPlace(h int16, digit puzzles.Digits) {
	for _, c := range p.houses[h] {
		if p.left[c]&digit == 0 {
			continue
		}
		if !p.filled[c] {
			p.queue(Implication{Kind: LastPlace, cell: c, Digits: digit, House: h})
		}
		return
	}
	p.queue(Implication{Kind: NoPlace, Digits: digit, House: h})
}

// consult queues what a relation makes of its cells' candidates.
func (p *Prover) consult(index int16) {
	r := &p.relations[index]
	p.isStale[index] = false
	for i, c := range r.cells {
		r.question[i] = p.left[c]
	}
	a := p.ask(r)
	if a.impossible() {
		p.queue(Implication{Kind: NoWay, Relation: index})
		return
	}
	for i, c := range r.cells {
		if out := p.left[c] &^ a.left[i]; out != 0 {
			p.queue(Implication{Kind: Narrowed, cell: c, Digits: out, Relation: index})
		}
	}
	for rest := a.needed; rest != 0; rest &= rest - 1 {
		p.queuePointing(index, a.left, lowestOnly(rest))
	}
}

// queuePointing handles a digit that a relation needs. If one house has all its
// places in the relation, then the rest of that house cannot have it.
func (p *Prover) queuePointing(index int16, left []puzzles.Digits, digit puzzles.Digits) {
	r := &p.relations[index]
	first := slices.IndexFunc(left, func(digits puzzles.Digits) bool { return digits&digit != 0 })
	if first < 0 || p.filled[r.cells[first]] {
		return
	}
	for _, h := range p.housesOf[r.cells[first]] {
		if !p.hasAllPlaces(h, r, left, digit) {
			continue
		}
		for _, c := range p.houses[h] {
			if p.left[c]&digit != 0 && !slices.Contains(r.cells, c) {
				p.queue(Implication{Kind: Taken, cell: c, Digits: digit, House: h, Relation: index})
			}
		}
	}
}

// hasAllPlaces reports whether a house has each cell of a relation that is left with a digit.
func (p *Prover) hasAllPlaces(h int16, r *relation, left []puzzles.Digits, digit puzzles.Digits) bool {
	for i, c := range r.cells {
		if left[i]&digit != 0 && !slices.Contains(p.housesOf[c], h) {
			return false
		}
	}
	return true
}

// Reach is the number of losses that supposing a suspect leads to, each of one
// or more candidates in a cell. A supposition that reaches far is a good start for
// a proof by cases.
func (p *Prover) Reach(s Suspect) int {
	defer p.undoTo(0)
	p.propagate(event{Implication: p.supposing(s)})
	return len(p.losses)
}
