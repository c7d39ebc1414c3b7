package search

import (
	"math/bits"
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

const (
	// pairsWeighed is how many constraints are compared for a branch. Looking at
	// more finds smaller trees, but not by enough to pay for the looking.
	pairsWeighed = 8
	// blocksWeighed is how much of the state is looked at to weigh a variable.
	blocksWeighed = 2
)

// choose picks the variable to branch on, from a constraint with as few
// variables left as possible. Among those with two, it prefers one whose
// variables both have many rivals. It returns false if all are satisfied.
func (k *kernel) choose(state []block, shuffle *rand.Rand) (bilp.Var, bool) {
	var best bilp.Var
	bestScore, weighed := 0, 0
	for i := range state {
		for pairs := state[i].pairs; pairs != 0 && weighed < pairsWeighed; pairs &= pairs - 1 {
			first, second := k.layouts[i].pair(&state[i], bits.TrailingZeros64(pairs))
			if shuffle != nil {
				return [2]bilp.Var{first, second}[shuffle.IntN(2)], true
			}
			weighed++
			if score := k.weigh(state, first) * k.weigh(state, second); score > bestScore {
				best, bestScore = first, score
			}
		}
	}
	if weighed == 0 {
		return k.chooseSmallest(state, shuffle)
	}
	return best, true
}

// weigh is one more than the rivals that v has left in the first blocks.
func (k *kernel) weigh(state []block, v bilp.Var) int {
	k.needMask(v)
	weight := 1
	for i := range state[:min(len(state), blocksWeighed)] {
		s, m := &state[i].slots, &k.layouts[i].masks[v].slots
		weight += bits.OnesCount64(s[0]&^m[0] | s[1]&^m[1] | s[2]&^m[2] | s[3]&^m[3] | s[4]&^m[4] |
			s[5]&^m[5] | s[6]&^m[6] | s[7]&^m[7] | s[8]&^m[8])
	}
	return weight
}

func (k *kernel) chooseSmallest(state []block, shuffle *rand.Rand) (bilp.Var, bool) {
	var vars *[slotCount]bilp.Var
	var left uint
	for i := range state {
		// With no pairs about, three is as few as there can be.
		for open := state[i].open; open != 0 && bits.OnesCount(left) != 3; open &= open - 1 {
			lane := bits.TrailingZeros64(open)
			if slots := state[i].left(lane); vars == nil || bits.OnesCount(slots) < bits.OnesCount(left) {
				vars, left = &k.layouts[i].varAt[lane], slots
			}
		}
	}
	if vars == nil {
		return 0, false
	}
	if shuffle != nil {
		for range shuffle.IntN(bits.OnesCount(left)) {
			left &= left - 1
		}
	}
	return vars[bits.TrailingZeros(left)], true
}
