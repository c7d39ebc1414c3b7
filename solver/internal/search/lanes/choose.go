package lanes

import (
	"math/bits"
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

const (
	// pairsCompared is how many constraints are compared for a branch. Looking at more
	// finds smaller trees, but not by enough to pay for the looking.
	pairsCompared = 8

	// wordsSampled is how many words of a variable's patches go into the estimate of its rivals.
	wordsSampled = 2
)

// Choose implements [kernel.Kernel]. It branches in a constraint with as few variables left
// as possible. Among those with two it prefers one whose variables both have many rivals,
// so that either branch rules out much. With a shuffle it takes the first that has two.
func (k *Kernel) Choose(shuffle *rand.Rand) (bilp.Var, bool) {
	s := k.top
	var best bilp.Var
	bestScore := 0
	compared := 0
	for i := range k.blocks {
		for pairs := s.block(i)[pairsWord]; pairs != 0 && compared < pairsCompared; pairs &= pairs - 1 {
			first, second := k.pairIn(s, i, bits.TrailingZeros64(pairs))
			if shuffle != nil {
				pair := [...]bilp.Var{first, second}
				return pair[shuffle.IntN(len(pair))], true
			}
			compared++
			score := k.estimateRivals(s, first) * k.estimateRivals(s, second)
			if score > bestScore {
				best = first
				bestScore = score
			}
		}
	}
	if compared == 0 {
		return k.chooseWithoutPairs(s, shuffle)
	}
	return best, true
}

// estimateRivals returns a number, at least 1, that grows with the rivals that v has left.
// It counts the bits that the first words of v's patches would clear in open lanes.
func (k *Kernel) estimateRivals(s *state, v bilp.Var) int {
	p := &k.patchesOf(v)[0]
	estimate := 1
	for i, word := range p.word[:wordsSampled] {
		open := s[word/blockWords*blockWords+openWord]
		estimate += bits.OnesCount64(s[word] &^ p.keep[i] & open)
	}
	return estimate
}

// chooseWithoutPairs branches in the first open constraint with the fewest variables left.
// It returns false if no constraint is open.
func (k *Kernel) chooseWithoutPairs(s *state, shuffle *rand.Rand) (bilp.Var, bool) {
	const fewestPossible = 3 // There are no singles and no pairs.
	var bestVars *[slotCount]bilp.Var
	var bestSlots uint
	for i := range k.blocks {
		open := s.block(i)[openWord]
		for ; open != 0 && bits.OnesCount(bestSlots) != fewestPossible; open &= open - 1 {
			lane := bits.TrailingZeros64(open)
			slots := s.block(i).slotsLeft(lane)
			if bestVars == nil || bits.OnesCount(slots) < bits.OnesCount(bestSlots) {
				bestVars = &k.varAt[i][lane]
				bestSlots = slots
			}
		}
	}
	if bestVars == nil {
		return 0, false
	}
	return bestVars[kernel.PickBit(bestSlots, shuffle)], true
}
