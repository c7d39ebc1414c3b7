package search

import (
	"math/bits"
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

// pairsWeighed is how many constraints are compared for a branch. Looking at
// more finds smaller trees, but not by enough to pay for the looking.
const pairsWeighed = 8

// choose picks the variable to branch on, from a constraint with as few
// variables left as possible. Among those with two, it prefers one whose
// variables both have many rivals. It returns false if all are satisfied.
func (k *laneKernel) choose(shuffle *rand.Rand) (bilp.Var, bool) {
	s := k.top
	var best bilp.Var
	bestScore, weighed := 0, 0
	for i := range k.blocks {
		for pairs := s.block(i)[pairsWord]; pairs != 0 && weighed < pairsWeighed; pairs &= pairs - 1 {
			first, second := k.pair(s, i, bits.TrailingZeros64(pairs))
			if shuffle != nil {
				return [2]bilp.Var{first, second}[shuffle.IntN(2)], true
			}
			weighed++
			if score := k.weigh(s, first) * k.weigh(s, second); score > bestScore {
				best, bestScore = first, score
			}
		}
	}
	if weighed == 0 {
		return k.chooseSmallest(s, shuffle)
	}
	return best, true
}

// weigh estimates how many rivals v has left, from two words of its patches.
func (k *laneKernel) weigh(s *state, v bilp.Var) int {
	p, weight := &k.patchesOf(v)[0], 1
	for i, w := range p.word[:2] {
		weight += bits.OnesCount64(s[w] &^ p.keep[i] & s[w/blockWords*blockWords+openWord])
	}
	return weight
}

func (k *laneKernel) chooseSmallest(s *state, shuffle *rand.Rand) (bilp.Var, bool) {
	var vars *[slotCount]bilp.Var
	var left uint
	for i := range k.blocks {
		// With no pairs about, three is as few as there can be.
		for open := s.block(i)[openWord]; open != 0 && bits.OnesCount(left) != 3; open &= open - 1 {
			lane := bits.TrailingZeros64(open)
			if slots := s.block(i).left(lane); vars == nil || bits.OnesCount(slots) < bits.OnesCount(left) {
				vars, left = &k.varAt[i][lane], slots
			}
		}
	}
	if vars == nil {
		return 0, false
	}
	return vars[pickBit(left, shuffle)], true
}
