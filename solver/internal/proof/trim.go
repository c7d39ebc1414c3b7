package proof

import (
	"slices"

	"oddoku/puzzles"
)

// refutation is a proof that may stand under other suppositions.
type refutation struct {
	lines []Implication
	inner []*refutation // has the proof behind each Refuted line, in turn
	outer []loss        // are the losses from before its supposition that it rests on
	size  int           // counts its lines and those of the inner proofs
}

// usesSupposition reports whether the proof needs what it supposed. If it does
// not, the contradiction was there already.
func (r *refutation) usesSupposition() bool { return r.lines[0].Kind == Suppose }

// flatten appends the lines in the order told, with the first at some depth.
func (r *refutation) flatten(proof Proof, depth uint8) Proof {
	inner := r.inner
	for _, im := range r.lines {
		if im.Kind == Refuted {
			proof = inner[0].flatten(proof, depth+1)
			inner = inner[1:]
		}
		im.Depth = depth
		proof = append(proof, im)
	}
	return proof
}

// trim keeps those of the events from some supposition on that a contradiction
// needs. If the supposition itself is not among them, it is left out.
func (p *Prover) trim(from int, contradiction Implication) *refutation {
	t := p.newTrimmer(from)
	t.wantPremises(contradiction, int32(len(p.trail)))
	r := t.walkBack()
	r.lines = append(r.lines, contradiction)
	r.size++
	return r
}

// trimmer does what a SAT solver calls conflict analysis. Most of what a supposition
// forces has no part in the contradiction. So it marks the losses that the
// contradiction rests on as wanted, and walks back along the trail. An event that
// caused a wanted loss is kept, and its own premises become wanted. Those always lie
// earlier on the trail, so one pass is enough.
type trimmer struct {
	*Prover
	from   int32            // is the event that is the supposition
	wanted []puzzles.Digits // by event from there: the digits of its losses that are relied on
	outer  []loss           // are the wanted losses from before the supposition
}

func (p *Prover) newTrimmer(from int) trimmer {
	return trimmer{Prover: p, from: int32(from), wanted: make([]puzzles.Digits, len(p.trail)-from)}
}

// walkBack returns the events that lead to the wanted losses.
func (t *trimmer) walkBack() *refutation {
	r := new(refutation)
	for i := int32(len(t.trail)) - 1; i >= t.from; i-- {
		wanted := t.wanted[i-t.from]
		if wanted == 0 {
			continue
		}
		e := t.trail[i]
		if e.Kind == Narrowed {
			e.Digits = wanted // the proof need not mention the other digits
		}
		r.lines = append(r.lines, e.Implication)
		r.size++
		t.wantPremises(e.Implication, i)
		if e.Kind == Refuted {
			r.inner = append(r.inner, e.refuted)
			r.size += e.refuted.size
			t.wantAll(e.refuted.outer)
		}
	}
	slices.Reverse(r.lines)
	slices.Reverse(r.inner)
	r.outer = t.outer
	return r
}

func (t *trimmer) wantAll(losses []loss) {
	for _, l := range losses {
		t.want(l.cell, l.digits)
	}
}

// want marks the loss of some digits from a cell as relied on. Digits that were
// gone from the start need no line in the proof.
func (t *trimmer) want(c cellIndex, digits puzzles.Digits) {
	for rest := digits & t.lost(c); rest != 0; rest &= rest - 1 {
		if cause := t.takenBy[slot(c, lowest(rest))]; cause >= t.from {
			t.wanted[cause-t.from] |= lowestOnly(rest)
		} else {
			t.wantOuter(c, lowestOnly(rest))
		}
	}
}

func (t *trimmer) wantOuter(c cellIndex, digits puzzles.Digits) {
	for i := range t.outer {
		if t.outer[i].cell == c {
			t.outer[i].digits |= digits
			return
		}
	}
	t.outer = append(t.outer, loss{cell: c, digits: digits})
}

// wantPremises marks what the implication at some index of the trail needs of the
// events before it.
//
// A relation sees all that its cells have lost, but seldom needs it all. So each
// cause of those losses is undone in turn, the latest first, and stays out of the
// proof if the relation still yields the implication.
func (t *trimmer) wantPremises(im Implication, index int32) {
	if !im.Kind.usesRelation() {
		t.premises(im, t.want)
		return
	}
	r := &t.relations[im.Relation]
	for _, cause := range slices.Backward(t.questionBefore(r, index)) {
		t.toggle(r, cause)
		if !t.yields(r, im) {
			t.toggle(r, cause)
		}
	}
	for i, c := range r.cells {
		t.want(c, ^r.question[i])
	}
}

// questionBefore sets a relation's question to the candidates as they stood before
// some event. It returns the events that had taken some of them by then, in order.
func (t *trimmer) questionBefore(r *relation, index int32) (causes []int32) {
	for i, c := range r.cells {
		r.question[i] = t.left[c]
		for k := range t.lost(c).All() {
			if cause := t.takenBy[slot(c, k)]; cause >= index {
				r.question[i] |= puzzles.DigitsOf(k)
			} else if !slices.Contains(causes, cause) {
				causes = append(causes, cause)
			}
		}
	}
	slices.Sort(causes)
	return causes
}

// toggle gives back to a relation's question what one event took, or takes it again.
func (t *trimmer) toggle(r *relation, cause int32) {
	for i, c := range r.cells {
		for rest := t.lost(c); rest != 0; rest &= rest - 1 {
			if t.takenBy[slot(c, lowest(rest))] == cause {
				r.question[i] ^= lowestOnly(rest)
			}
		}
	}
}
