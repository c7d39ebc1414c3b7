package proof

import (
	"cmp"
	"encoding/binary"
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
	answers        map[string]answer
	key            []byte
	scratch        puzzles.Grid[puzzles.Digits]
}

// answer is what a relation leaves of the offers.
type answer struct {
	left   []puzzles.Digits // nil if it cannot be met
	needed puzzles.Digits   // that are among its cells in every way
}

const (
	mostRemembered = 400_000 // answers; some 50 MB
	freshAnswer    = 5       // the work of one that is not
	mostSets       = 200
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
			if r.sets = append(r.sets, set); !own.Distinct() || len(r.sets) > mostSets {
				r.sets = nil
				break
			}
		}
	}
	return r
}

// answer narrows the relation's offers.
func (p *Prover) answer(r *relation) answer {
	p.work++
	r.key = r.key[:0]
	for _, digits := range r.offers {
		r.key = binary.LittleEndian.AppendUint32(r.key, uint32(digits))
	}
	if a, known := r.answers[string(r.key)]; known {
		return a
	}
	p.work += freshAnswer
	if p.remembered++; p.remembered > mostRemembered {
		for i := range p.relations {
			p.relations[i].answers = nil
		}
		p.remembered = 0
	}
	if r.answers == nil {
		r.answers, r.scratch = map[string]answer{}, puzzles.NewGrid[puzzles.Digits](p.size)
	}
	var a answer
	for i, c := range r.cells {
		r.scratch.Values()[c] = r.offers[i]
	}
	if !slices.Contains(r.offers, 0) && r.Narrow(r.scratch) {
		a.left = make([]puzzles.Digits, len(r.cells))
		for i, c := range r.cells {
			a.left[i] = r.scratch.Values()[c]
		}
		a.needed = r.needed(a.left)
	}
	r.answers[string(r.key)] = a
	return a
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
			if needed = cmp.Or(needed, all) & set; needed == 0 {
				break
			}
		}
	}
	return needed
}

// gives reports whether the relation's offers are enough for a link through it.
func (p *Prover) gives(r *relation, l Link) bool {
	switch a := p.answer(r); {
	case a.left == nil || l.Kind == NoWay:
		return a.left == nil && l.Kind == NoWay
	case l.Kind == Taken:
		return a.needed&l.Digits != 0 && p.allIn(l.House, r, a.left, l.Digits)
	default:
		return a.left[slices.Index(r.cells, l.cell)]&l.Digits == 0
	}
}
