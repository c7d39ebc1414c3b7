package proof

import (
	"slices"

	"oddoku/puzzles"
)

// refutation is a proof that may stand under other suppositions.
type refutation struct {
	links []Implication
	inner []*refutation // for each Refuted link in turn
	outer []loss        // the losses before its supposition that it rests on
	size  int           // in links, with those of the inner ones
}

// trimmer walks back from a contradiction.
type trimmer struct {
	*Prover
	from   int32            // the event that is the supposition
	wanted []puzzles.Digits // by event from there: those of its losses that are relied on
	outer  []loss
}

// trim keeps those of the events from some supposition on that a contradiction
// needs. If the supposition itself is not among them, it is left out.
func (p *Prover) trim(from int, end Implication) *refutation {
	r := p.trimFor(from, func(t *trimmer) { t.wantGrounds(end, int32(len(p.trail))) })
	r.links = append(r.links, end)
	r.size++
	return r
}

// trimFor keeps the events that lead to the losses which goal wants.
func (p *Prover) trimFor(from int, goal func(*trimmer)) *refutation {
	t := trimmer{Prover: p, from: int32(from), wanted: make([]puzzles.Digits, len(p.trail)-from)}
	r := new(refutation)
	goal(&t)
	for i := len(p.trail) - 1; i >= from; i-- {
		e := p.trail[i]
		if t.wanted[i-from] == 0 {
			continue
		}
		if e.Kind == Narrowed {
			e.Digits = t.wanted[i-from]
		}
		r.links = append(r.links, e.Implication)
		r.size++
		t.wantGrounds(e.Implication, int32(i))
		if e.Kind == Refuted {
			r.inner = append(r.inner, e.refuted)
			r.size += e.refuted.size
			for _, l := range e.refuted.outer {
				t.want(l.cell, l.digits)
			}
		}
	}
	slices.Reverse(r.links)
	slices.Reverse(r.inner)
	r.outer = t.outer
	return r
}

func (t *trimmer) want(c place, digits puzzles.Digits) {
	for digits &= t.lost(c); digits != 0; digits &= digits - 1 {
		digit := digits & -digits
		if by := t.takenBy[slot(c, lowest(digit))]; by >= t.from {
			t.wanted[by-t.from] |= digit
		} else if i := slices.IndexFunc(t.outer, func(l loss) bool { return l.cell == c }); i >= 0 {
			t.outer[i].digits |= digit
		} else {
			t.outer = append(t.outer, loss{c, digit})
		}
	}
}

// wantGrounds notes what a link needs of the events before it.
func (t *trimmer) wantGrounds(l Implication, index int32) {
	if l.Kind != Narrowed && l.Kind != Taken && l.Kind != NoWay {
		t.grounds(l, t.want)
		return
	}
	// A relation sees all that its cells have lost. Each event is put back in turn,
	// the latest first, and stays out of the proof if the link holds without it.
	r := &t.relations[l.Relation]
	var causes []int32
	for i, c := range r.cells {
		r.offers[i] = t.left[c]
		for k := range t.lost(c).All() {
			if by := t.takenBy[slot(c, k)]; by >= index {
				r.offers[i] |= puzzles.DigitsOf(k)
			} else if !slices.Contains(causes, by) {
				causes = append(causes, by)
			}
		}
	}
	t.rewind(r, l, causes)
	for i, c := range r.cells {
		t.want(c, ^r.offers[i])
	}
}

func (t *trimmer) rewind(r *relation, l Implication, causes []int32) {
	slices.Sort(causes)
	toggle := func(cause int32) {
		for i, c := range r.cells {
			for digits := t.lost(c); digits != 0; digits &= digits - 1 {
				if t.takenBy[slot(c, lowest(digits))] == cause {
					r.offers[i] ^= digits & -digits
				}
			}
		}
	}
	for _, cause := range slices.Backward(causes) {
		toggle(cause)
		if !t.gives(r, l) {
			toggle(cause)
		}
	}
}

// flatten appends the links in the order told, with the first at some depth.
func (r *refutation) flatten(links Proof, depth uint8) Proof {
	inner := r.inner
	for _, l := range r.links {
		if l.Kind == Refuted {
			links = inner[0].flatten(links, depth+1)
			inner = inner[1:]
		}
		l.Depth = depth
		links = append(links, l)
	}
	return links
}
