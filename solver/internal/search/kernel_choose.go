package search

import (
	"math/bits"
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

// choose picks the variable to branch on, from a constraint with as few
// variables left as possible. It returns false if every constraint is satisfied.
func (k *kernel) choose(state []block, shuffle *rand.Rand) (bilp.Var, bool) {
	var pairStorage [maxBlocks]uint64
	pairs := pairStorage[:len(state)]
	var anyPair uint64
	for i := range state {
		pairs[i] = state[i].open &^ state[i].threeOrMore()
		anyPair |= pairs[i]
	}
	if anyPair == 0 || shuffle != nil {
		return k.chooseSmallest(state, shuffle)
	}

	var best bilp.Var
	bestScore := -1
	for i, lanes := range pairs {
		for ; lanes != 0; lanes &= lanes - 1 {
			lane := bits.TrailingZeros64(lanes) % laneCount
			left := state[i].lane(lane)
			first, second := k.varAt[i][lane][bits.TrailingZeros(left)], k.varAt[i][lane][bits.Len(left)-1]
			a, b := k.impact(state, pairs, first), k.impact(state, pairs, second)
			if score := a * b; score > bestScore {
				best, bestScore = first, score
				if b > a {
					best = second
				}
			}
		}
	}
	return best, true
}

// impact counts the constraints with two variables left that v = 1 would settle.
func (k *kernel) impact(state []block, pairs []uint64, v bilp.Var) int {
	mask := k.mask(v)[:len(state)]
	count := 0
	for i := range state {
		s, m := &state[i].slots, &mask[i].slots
		hit := s[0]&^m[0] | s[1]&^m[1] | s[2]&^m[2] | s[3]&^m[3] | s[4]&^m[4] |
			s[5]&^m[5] | s[6]&^m[6] | s[7]&^m[7] | s[8]&^m[8]
		count += bits.OnesCount64(hit & pairs[i])
	}
	return count
}

func (k *kernel) chooseSmallest(state []block, shuffle *rand.Rand) (bilp.Var, bool) {
	var vars *[slotCount]bilp.Var
	var left uint
	for i := range state {
		for lanes := state[i].open; lanes != 0; lanes &= lanes - 1 {
			lane := bits.TrailingZeros64(lanes)
			if slots := state[i].lane(lane); vars == nil || bits.OnesCount(slots) < bits.OnesCount(left) {
				vars, left = &k.varAt[i][lane], slots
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

// threeOrMore returns the lanes with at least three variables left.
func (b *block) threeOrMore() uint64 {
	var one, two, three uint64
	for _, slot := range &b.slots {
		three |= two & slot
		two |= one & slot
		one |= slot
	}
	return three
}
