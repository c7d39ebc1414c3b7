package proof

import (
	"cmp"
	"slices"

	"oddoku/puzzles"
)

// relation remembers its answers, since a search asks the same again and again.
type relation struct {
	Relation
	cells          []place
	offers         []puzzles.Digits    // the question, by cell
	partners       [2][]puzzles.Digits // of a pair, by the digit of each cell
	onlyWhenFilled bool                // a pair in which a digit rules out one other at most
	sets           []puzzles.Digits    // that a sum of different digits can be made of, if they are few
	memory         []puzzles.Digits    // a hash table; an entry is the offers, what is left of them, and the needed digits
}

// answer is what a relation leaves of the offers.
type answer struct {
	left   []puzzles.Digits // nil if it cannot be met
	needed puzzles.Digits   // that are among its cells in every way
}

const (
	memoryBits  = 11
	freshAnswer = 5 // the work of an answer that is not remembered
	mostSets    = 200
)

func (p *Prover) newRelation(given Relation) relation {
	r := relation{Relation: given, cells: p.places(given.Scope())}
	r.offers = make([]puzzles.Digits, len(r.cells))
	switch own := given.Relation.(type) {
	case puzzles.Pair:
		r.onlyWhenFilled = true
		for i, c := range own.Scope() {
			r.partners[i] = make([]puzzles.Digits, p.size+1)
			for k := range puzzles.AllDigits(p.size).All() {
				_, r.partners[i][k] = own.Partners(c, k)
				r.onlyWhenFilled = r.onlyWhenFilled && r.partners[i][k].Len() >= p.size-1
			}
		}
	case puzzles.Linear:
		for set := range puzzles.AllDigits(p.size).Subsets(len(own.Cells), own.Total) {
			r.sets = append(r.sets, set)
			if !own.Distinct() || len(r.sets) > mostSets {
				r.sets = nil
				break
			}
		}
	}
	return r
}

// answer narrows the relation's offers. It is valid until the relation is asked again.
func (p *Prover) answer(r *relation) answer {
	cells := len(r.cells)
	open := 0
	var hash uint64
	for _, digits := range r.offers {
		if digits == 0 {
			return answer{}
		}
		hash, open = (hash^uint64(digits))*0x9e3779b97f4a7c15, open+oneIf(digits&(digits-1) != 0)
		hash ^= hash >> 29
	}
	p.work++
	if r.MostOpen > 0 && open > r.MostOpen {
		return answer{left: r.offers}
	}
	if r.memory == nil {
		r.memory = make([]puzzles.Digits, (2*cells+1)<<memoryBits)
	}
	entry := r.memory[int(hash>>(64-memoryBits))*(2*cells+1):]
	offers, left, needed := entry[:cells], entry[cells:2*cells], &entry[2*cells]
	if !slices.Equal(offers, r.offers) {
		p.work += freshAnswer
		copy(offers, r.offers)
		for i, c := range r.cells {
			p.scratch.Values()[c] = offers[i]
		}
		clear(left)
		if r.Narrow(p.scratch) {
			for i, c := range r.cells {
				left[i] = p.scratch.Values()[c]
			}
			*needed = r.needed(left)
		}
	}
	if left[0] == 0 {
		return answer{}
	}
	return answer{left, *needed}
}

func (r *relation) needed(left []puzzles.Digits) puzzles.Digits {
	if count, ok := r.Relation.Relation.(puzzles.Count); ok {
		return puzzles.DigitsOf(count.Digits...)
	}
	var all, needed puzzles.Digits
	for _, digits := range left {
		all |= digits
	}
	for _, set := range r.sets {
		if set&^all == 0 && !slices.ContainsFunc(left, func(digits puzzles.Digits) bool { return digits&set == 0 }) {
			needed = cmp.Or(needed, all) & set
			if needed == 0 {
				break
			}
		}
	}
	return needed
}

// gives reports whether the relation's offers are enough for a link through it.
func (p *Prover) gives(r *relation, l Implication) bool {
	switch a := p.answer(r); {
	case a.left == nil || l.Kind == NoWay:
		return a.left == nil && l.Kind == NoWay
	case l.Kind == Taken:
		return a.needed&l.Digits != 0 && p.allIn(l.House, r, a.left, l.Digits)
	default:
		return a.left[slices.Index(r.cells, l.cell)]&l.Digits == 0
	}
}
