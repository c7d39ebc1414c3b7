package proof

import (
	"slices"

	"oddoku/puzzles"
)

const (
	cacheBits       = 11  // A relation remembers up to 2¹¹ answers.
	freshAnswerWork = 5   // An answer that is not remembered counts as this much work.
	maxCombinations = 200 // A sum with more is not asked which digits it needs.
)

// relation is a [Relation] made ready to be asked. It remembers its answers, since
// a search asks the same again and again.
type relation struct {
	Relation
	cells []cellIndex

	// question holds the candidates to ask about, for each of the cells.
	question []puzzles.Digits
	// cache is a hash table in which a new entry overwrites an old one. An entry is a
	// question, then what is left of it, and then the needed digits.
	cache []puzzles.Digits

	// partners has, for each cell of a pair and each digit there, what the other can hold.
	partners [2][]puzzles.Digits
	// onlyWhenFilled marks a pair in which a digit rules out one other at most. It
	// can say nothing until a cell is down to one digit, and so is never asked.
	onlyWhenFilled bool
	// combinations are those of a sum of different digits, if they are few.
	combinations []puzzles.Digits
}

// answer is what a relation makes of a question.
type answer struct {
	left   []puzzles.Digits // are the candidates that stay, or nil if it cannot be met
	needed puzzles.Digits   // are among its cells in every way of meeting it
}

func (a answer) impossible() bool { return a.left == nil }

func (p *Prover) newRelation(given Relation) relation {
	r := relation{Relation: given, cells: p.indexesOf(given.Scope())}
	r.question = make([]puzzles.Digits, len(r.cells))
	switch own := given.Relation.(type) {
	case puzzles.Pair:
		r.listPartners(own, p.size)
	case puzzles.Linear:
		r.listCombinations(own, p.size)
	}
	return r
}

func (r *relation) isPair() bool { return r.partners[0] != nil }

func (r *relation) listPartners(pair puzzles.Pair, size int) {
	r.onlyWhenFilled = true
	for i, c := range pair.Scope() {
		r.partners[i] = make([]puzzles.Digits, size+1)
		for k := range puzzles.AllDigits(size).All() {
			_, partners := pair.Partners(c, k)
			r.partners[i][k] = partners
			if ruledOut := size - partners.Len(); ruledOut > 1 {
				r.onlyWhenFilled = false
			}
		}
	}
}

func (r *relation) listCombinations(sum puzzles.Linear, size int) {
	if !sum.Distinct() {
		return
	}
	for set := range puzzles.AllDigits(size).Subsets(len(sum.Cells), sum.Total) {
		if len(r.combinations) == maxCombinations {
			r.combinations = nil
			return
		}
		r.combinations = append(r.combinations, set)
	}
}

// ask answers the relation's question. The answer is valid until it is asked again.
func (p *Prover) ask(r *relation) answer {
	const (
		goldenRatio = 0x9e3779b97f4a7c15 // is the multiplier of Fibonacci hashing
		foldBits    = 29
	)
	var hash uint64
	open := 0
	for _, digits := range r.question {
		if digits == 0 {
			return answer{}
		}
		if hasSeveral(digits) {
			open++
		}
		hash = (hash ^ uint64(digits)) * goldenRatio
		hash ^= hash >> foldBits
	}
	p.work++
	if r.MostOpen > 0 && open > r.MostOpen {
		return answer{left: r.question}
	}

	cells := len(r.cells)
	entrySize := 2*cells + 1
	if r.cache == nil {
		r.cache = make([]puzzles.Digits, entrySize<<cacheBits)
	}
	entry := r.cache[int(hash>>(64-cacheBits))*entrySize:]
	asked := entry[:cells]
	left := entry[cells : 2*cells]
	needed := &entry[2*cells]
	if !slices.Equal(asked, r.question) {
		p.work += freshAnswerWork
		copy(asked, r.question)
		*needed = p.workOut(r, left)
	}
	if left[0] == 0 {
		return answer{}
	}
	return answer{left: left, needed: *needed}
}

// workOut propagates the relation on its question. It writes the candidates that
// stay to left, or zeros if the relation cannot be met, and returns the needed digits.
func (p *Prover) workOut(r *relation, left []puzzles.Digits) (needed puzzles.Digits) {
	scratch := p.scratch.Values()
	for i, c := range r.cells {
		scratch[c] = r.question[i]
	}
	if !r.Narrow(p.scratch) {
		clear(left)
		return 0
	}
	for i, c := range r.cells {
		left[i] = scratch[c]
	}
	return r.neededDigits(left)
}

// neededDigits returns digits that every way of meeting the relation uses. For a
// sum, those are the digits common to the combinations that may still fit. Keeping
// one that does not really fit can only make the result smaller, so it is sound.
func (r *relation) neededDigits(left []puzzles.Digits) puzzles.Digits {
	if count, ok := r.Relation.Relation.(puzzles.Count); ok {
		return puzzles.DigitsOf(count.Digits...)
	}
	var available puzzles.Digits
	for _, digits := range left {
		available |= digits
	}
	needed := available
	anyFits := false
	for _, set := range r.combinations {
		misses := func(digits puzzles.Digits) bool { return digits&set == 0 }
		if set&^available != 0 || slices.ContainsFunc(left, misses) {
			continue
		}
		anyFits = true
		needed &= set
		if needed == 0 {
			break
		}
	}
	if !anyFits {
		return 0
	}
	return needed
}

// yields reports whether the relation's question is enough for an implication through it.
func (p *Prover) yields(r *relation, im Implication) bool {
	a := p.ask(r)
	switch {
	case im.Kind == NoWay:
		return a.impossible()
	case a.impossible():
		return false
	case im.Kind == Taken:
		return a.needed&im.Digits != 0 && p.hasAllPlaces(im.House, r, a.left, im.Digits)
	default:
		return a.left[slices.Index(r.cells, im.cell)]&im.Digits == 0
	}
}
