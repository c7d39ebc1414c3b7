package search

import (
	"math"
	"math/rand/v2"
	"slices"

	"oddoku/solver/internal/bilp"
)

const (
	choiceBlame = 0.5  // for the group branched on, at a dead end
	causeBlame  = 2    // shared by the groups of the narrower that found it
	halfLife    = 8000 // of blame, in dead ends

	// A search tree grows with about this power of the combinations of values left.
	treeExponent = 0.1
	firstShare   = 0.3 // of the tree, guessed to lie below a value not yet tried
	shareMemory  = 8   // tries
)

// branching picks the group whose values, tried one after another, should leave
// the least to search. It goes by what each value left when it was last tried,
// and leans towards the groups that have led to dead ends.
type branching struct {
	priority []float32 // by group: its weight before any dead end
	weight   []float32
	share    []float32   // by variable: the part of the tree that is left once it is 1
	growth   [65]float32 // of the tree, by a group's count of values

	last     group    // that was branched on
	trying   *float32 // the share of the variable that is being propagated, or nil
	before   float64  // the size of the tree when that was chosen
	deadEnds int
}

func (b *branching) reset(vars int) {
	b.weight = append(b.weight[:0], b.priority...)
	b.share = slices.Grow(b.share[:0], vars)[:vars]
	for v := range b.share {
		b.share[v] = firstShare
	}
	for count := 1; count < len(b.growth) && b.growth[count] == 0; count++ {
		b.growth[count] = float32(math.Pow(float64(count), treeExponent))
	}
	b.last, b.trying, b.deadEnds = 0, nil, 0
}

// observe takes in the size of the tree that a choice has left.
func (b *branching) observe(size float64) {
	if b.trying != nil {
		*b.trying += float32((float32(size/b.before) - *b.trying) / shareMemory)
		*b.trying = max(*b.trying, 1e-9) // tiny numbers are slow
	}
	b.trying, b.before = nil, size
}

func (b *branching) blame(groups []group) {
	b.observe(0)
	b.weight[b.last] += choiceBlame
	for _, g := range groups {
		b.weight[g] += causeBlame / float32(len(groups))
	}
	b.deadEnds++
	if b.deadEnds%halfLife == 0 {
		for g := range b.weight {
			b.weight[g] = (b.weight[g] + b.priority[g]) / 2
		}
	}
}

func (k *domainKernel) choose(shuffle *rand.Rand) (bilp.Var, bool) {
	best := -1
	bestCost := float32(1)
	bestWeight := float32(0)
	size := 1.0
	for g, left := range k.left {
		if left.single() {
			continue
		}
		size *= float64(k.growth[left.count()])
		total := float32(0)
		shares := k.share[k.first[g]:]
		for ; left != 0; left &= left - 1 {
			total += shares[left.lowest()]
		}
		if cost := total * total; cost*bestWeight < bestCost*k.weight[g] {
			best, bestCost, bestWeight = g, cost, k.weight[g]
		}
	}
	k.observe(size)
	if best < 0 {
		return 0, false
	}
	v := k.first[best] + bilp.Var(pickBit(uint(k.left[best]), shuffle))
	k.trying = &k.share[v]
	return v, true
}
