package proof

import (
	"slices"

	"oddoku/puzzles"
)

// state is the candidates as the implications on the trail have left them. A
// filled cell has its digit as its one candidate.
//
// Each event owns a run of the losses, which is all that it takes to undo it:
//
//	trail    r1c1 is 5                         r1c4 is 7
//	         ↓ firstLoss                       ↓ firstLoss
//	losses   r1c1 −2 −9 | r1c4 −5 | r5c1 −5 |  r1c8 −7 | r4c4 −7
type state struct {
	start  []puzzles.Digits // by cell: the candidates before any supposition
	left   []puzzles.Digits // by cell: the candidates now
	filled []bool           // by cell

	places  []int8  // by house and digit: how many cells can still hold it
	takenBy []int32 // by cell and digit: the event that ruled it out, while it is out

	trail  []event
	losses []loss
}

// event is an implication on the trail, or waiting to go there.
type event struct {
	Implication
	firstLoss int32
	refuted   *refutation // is the inner proof behind a Refuted implication

	// Only the cheapest-first search fills these in.
	restsOn eventSet // are the earlier events that it needs, directly or not
	cost    int      // is the effort of a proof up to here, less the supposition
}

// loss is some candidates that an event took from a cell.
type loss struct {
	cell   cellIndex
	digits puzzles.Digits
}

// digitSlots is the room for the digits of one cell or one house in a table.
const digitSlots = 32

// slot is the place of a digit in a table by cell and digit, or by house and digit.
func slot[T cellIndex | int16](owner T, k puzzles.Digit) int { return int(owner)*digitSlots + int(k) }

func newState(cells, houses int) state {
	return state{
		start:   make([]puzzles.Digits, cells),
		left:    make([]puzzles.Digits, cells),
		filled:  make([]bool, cells),
		places:  make([]int8, houses*digitSlots),
		takenBy: make([]int32, cells*digitSlots),
	}
}

// Start sets the candidates that proofs begin from. What the filled cells rule
// out in their houses and pairs must be gone from them.
func (p *Prover) Start(candidates func(puzzles.Cell) (digits puzzles.Digits, filled bool)) {
	p.undoTo(0)
	clear(p.places)
	clear(p.left)
	for c := range cellIndex(len(p.left)) {
		p.start[c], p.filled[c] = candidates(p.cellAt(c))
		p.restore(loss{cell: c, digits: p.start[c]})
	}
}

// isNews reports whether an implication that is no contradiction would change anything.
func (p *Prover) isNews(im Implication) bool {
	if im.Kind.Places() && p.filled[im.cell] {
		return false
	}
	return p.left[im.cell]&im.Digits != 0
}

// apply puts an event that is news on the trail, and takes the candidates that it
// rules out. A digit in a cell acts at once on the cell's houses and pairs, since a
// reader needs no line of the proof for that.
func (p *Prover) apply(e event) {
	p.work++
	e.firstLoss = int32(len(p.losses))
	p.trail = append(p.trail, e)

	c := e.cell
	if !e.Kind.Places() {
		p.take(c, e.Digits)
		return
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
		pair := &p.relations[i]
		own := slices.Index(pair.cells, c)
		other := pair.cells[1-own]
		p.take(other, ^pair.partners[own][e.Digit()])
	}
}

// take removes some digits from a cell, and charges them to the last event.
func (p *Prover) take(c cellIndex, digits puzzles.Digits) {
	digits &= p.left[c]
	if digits == 0 {
		return
	}
	p.left[c] &^= digits
	p.losses = append(p.losses, loss{cell: c, digits: digits})
	for rest := digits; rest != 0; rest &= rest - 1 {
		k := lowest(rest)
		p.takenBy[slot(c, k)] = int32(len(p.trail) - 1)
		for _, h := range p.housesOf[c] {
			p.places[slot(h, k)]--
		}
	}
}

func (p *Prover) restore(l loss) {
	p.left[l.cell] |= l.digits
	for rest := l.digits; rest != 0; rest &= rest - 1 {
		for _, h := range p.housesOf[l.cell] {
			p.places[slot(h, lowest(rest))]++
		}
	}
}

// undoTo takes back all but so many events, and forgets what they would have forced.
func (p *Prover) undoTo(events int) {
	p.clearAgenda()
	for len(p.trail) > events {
		last := len(p.trail) - 1
		e := &p.trail[last]
		for _, l := range p.losses[e.firstLoss:] {
			p.restore(l)
		}
		if e.Kind.Places() {
			p.filled[e.cell] = false
		}
		p.losses = p.losses[:e.firstLoss]
		p.trail = p.trail[:last]
	}
}

// lost returns the digits of a cell that events on the trail have ruled out.
func (p *Prover) lost(c cellIndex) puzzles.Digits { return p.start[c] &^ p.left[c] }

// premises visits the candidates whose loss an implication may rest on. A naked
// single rests on the other digits of its cell, and a hidden single on its digit in
// the other cells of its house. A relation may use anything about its cells.
func (p *Prover) premises(im Implication, visit func(cellIndex, puzzles.Digits)) {
	switch im.Kind {
	case LastDigit, NoDigit:
		visit(im.cell, ^im.Digits)
	case LastPlace, NoPlace:
		for _, c := range p.houses[im.House] {
			if c != im.cell || im.Kind == NoPlace {
				visit(c, im.Digits)
			}
		}
	case Narrowed, Taken, NoWay:
		for _, c := range p.relations[im.Relation].cells {
			visit(c, ^puzzles.Digits(0))
		}
	case Suppose, Refuted:
	}
}
