package proof

import (
	"slices"

	"oddoku/puzzles"
)

// state is the candidates as the links on the trail have left them. A filled
// cell has its digit as its one candidate.
type state struct {
	start, left []puzzles.Digits // by cell
	filled      []bool
	room        []int8  // by house and digit: the cells that can hold it
	takenBy     []int32 // by cell and digit: the event that ruled it out, while it is
	trail       []event
	losses      []loss
}

// event is a link that has been followed.
type event struct {
	Implication
	firstLoss int32
	needs     eventSet    // when careful: itself and all that it rests on,
	cost      int         // and the effort of those before it
	refuted   *refutation // of a Refuted link
}

// loss is some candidates that an event took from a cell.
type loss struct {
	cell   place
	digits puzzles.Digits
}

// stride is the room for one cell's or one house's digits in a table.
const stride = 32

func slot[T place | int16](owner T, k puzzles.Digit) int { return int(owner)*stride + int(k) }

func newState(size, houses int) state {
	cells := size * size
	return state{
		start: make([]puzzles.Digits, cells), left: make([]puzzles.Digits, cells), filled: make([]bool, cells),
		room: make([]int8, houses*stride), takenBy: make([]int32, cells*stride),
	}
}

// Start sets the candidates that proofs begin from. What the filled cells rule
// out in their houses and pairs must be gone from them.
func (p *Prover) Start(candidates func(puzzles.Cell) (digits puzzles.Digits, filled bool)) {
	p.undoTo(0)
	clear(p.room)
	for c := range place(len(p.left)) {
		p.start[c], p.filled[c] = candidates(p.cellAt(c))
		p.left[c] = 0
		p.restore(loss{c, p.start[c]})
	}
}

// apply follows a link that is no contradiction, and reports whether it was news.
func (p *Prover) apply(e event) bool {
	c := e.cell
	if p.left[c]&e.Digits == 0 || e.Kind.Places() && p.filled[c] {
		return false
	}
	p.work++
	e.firstLoss = int32(len(p.losses))
	p.trail = append(p.trail, e)
	if !e.Kind.Places() {
		p.take(c, e.Digits)
		return true
	}
	p.filled[c] = true
	p.take(c, ^e.Digits)
	for _, h := range p.housesOf[c] {
		for _, peer := range p.houses[h] {
			if peer != c && p.left[peer]&e.Digits != 0 {
				p.take(peer, e.Digits)
			}
		}
	}
	for _, i := range p.pairsOf[c] {
		r := &p.relations[i]
		own := slices.Index(r.cells, c)
		p.take(r.cells[1-own], ^r.partners[own][e.Digit()])
	}
	return true
}

func (p *Prover) take(c place, digits puzzles.Digits) {
	digits &= p.left[c]
	if digits == 0 {
		return
	}
	p.left[c] &^= digits
	p.losses = append(p.losses, loss{c, digits})
	for ; digits != 0; digits &= digits - 1 {
		k := lowest(digits)
		p.takenBy[slot(c, k)] = int32(len(p.trail) - 1)
		for _, h := range p.housesOf[c] {
			p.room[slot(h, k)]--
		}
	}
}

func (p *Prover) restore(l loss) {
	p.left[l.cell] |= l.digits
	for digits := l.digits; digits != 0; digits &= digits - 1 {
		for _, h := range p.housesOf[l.cell] {
			p.room[slot(h, lowest(digits))]++
		}
	}
}

// undoTo takes back all but so many events, and forgets what they would have forced.
func (p *Prover) undoTo(events int) {
	p.clearAgenda()
	for ; len(p.trail) > events; p.trail = p.trail[:len(p.trail)-1] {
		e := &p.trail[len(p.trail)-1]
		for _, l := range p.losses[e.firstLoss:] {
			p.restore(l)
		}
		p.losses = p.losses[:e.firstLoss]
		if e.Kind.Places() {
			p.filled[e.cell] = false
		}
	}
}

// lost returns the digits of a cell that events on the trail have ruled out.
func (p *Prover) lost(c place) puzzles.Digits { return p.start[c] &^ p.left[c] }

// grounds visits the candidates whose loss a link may rest on.
func (p *Prover) grounds(l Implication, visit func(place, puzzles.Digits)) {
	switch l.Kind {
	case LastDigit, NoDigit:
		visit(l.cell, ^l.Digits)
	case LastPlace, NoPlace:
		for _, c := range p.houses[l.House] {
			if c != l.cell || l.Kind == NoPlace {
				visit(c, l.Digits)
			}
		}
	case Narrowed, Taken, NoWay:
		for _, c := range p.relations[l.Relation].cells {
			visit(c, ^puzzles.Digits(0))
		}
	case Suppose, Refuted:
	}
}
