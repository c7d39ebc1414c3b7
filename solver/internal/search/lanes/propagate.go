package lanes

import (
	"math/bits"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

// Propagate implements [kernel.Kernel]. It sets all the singles, and turns to the costlier
// locked pairs only when there are no more.
func (k *Kernel) Propagate() bool {
	for {
		if !k.setSingles(k.top) {
			return false
		}
		ruledOut := k.findLockedPairs(k.top)
		if len(ruledOut) == 0 {
			return true
		}
		for _, v := range ruledOut {
			k.setZero(k.top, v)
		}
	}
}

// setSingles is unit propagation. It sets to 1 every variable that is the last one left in
// an open constraint, and returns false if such a constraint has none left. In Sudoku these
// are the naked singles and the hidden singles alike.
func (k *Kernel) setSingles(s *state) bool {
	for {
		// Count every lane, without branching.
		var singles [maxBlocks]uint64
		var blocksWithSingles uint
		var emptyLanes uint64
		for i := range k.blocks {
			b := s.block(i)
			atLeastOne, atLeastTwo, _ := kernel.CountNine(b.slots())
			emptyLanes |= b[openWord] &^ atLeastOne
			lanes := b[openWord] &^ atLeastTwo
			singles[i%maxBlocks] = lanes
			blocksWithSingles |= oneIfNotZero(lanes) << (i % maxBlocks)
		}
		if emptyLanes != 0 {
			return false
		}
		if blocksWithSingles == 0 {
			return true
		}

		// Set them. Each closes its own lane, and may close or empty others that were found.
		for ; blocksWithSingles != 0; blocksWithSingles &= blocksWithSingles - 1 {
			i := bits.TrailingZeros(blocksWithSingles) % maxBlocks
			b := s.block(i)
			for lanes := singles[i] & b[openWord]; lanes != 0; lanes &= b[openWord] {
				lane := bits.TrailingZeros64(lanes) % laneCount
				slots := b.slotsLeft(lane)
				if slots == 0 {
					return false
				}
				k.setOne(s, k.varAt[i][lane][bits.TrailingZeros(slots)])
			}
		}
	}
}

// oneIfNotZero needs no branch: unless x is 0, either it or its negation has the top bit set.
func oneIfNotZero(x uint64) uint {
	const top = 63
	return uint((x | -x) >> top)
}

// findLockedPairs looks at each constraint that has newly come down to two variables. One
// of the two is 1, so any other constraint that holds both has no room for a third:
//
//	a + b = 1  and  a + b + c + d = 1   give   c = d = 0
//
// In Sudoku these are locked candidates: if a box has a digit in just two cells of one row,
// the rest of the row loses it.
//
// It needs a state with no singles, and brings its pairs up to date. It returns the
// variables that must be 0, which are valid until the next call.
func (k *Kernel) findLockedPairs(s *state) []bilp.Var {
	var newPairs [maxBlocks]uint64
	for i := range k.blocks {
		b := s.block(i)
		_, _, atLeastThree := kernel.CountNine(b.slots())
		pairs := b[openWord] &^ atLeastThree
		newPairs[i%maxBlocks] = pairs &^ b[pairsWord]
		b[pairsWord] = pairs
	}
	k.zeros = k.zeros[:0]
	for i := range k.blocks {
		for lanes := newPairs[i%maxBlocks]; lanes != 0; lanes &= lanes - 1 {
			first, second := k.pairIn(s, i, bits.TrailingZeros64(lanes))
			// The two share this lane. Only a second bit in common suggests another.
			shared := k.vars[first].signature & k.vars[second].signature
			if shared&(shared-1) != 0 {
				k.noteThirds(s, first, second)
			}
		}
	}
	return k.zeros
}

// pairIn returns the variables of a lane that has two left.
func (k *Kernel) pairIn(s *state, blockIndex, lane int) (first, second bilp.Var) {
	slots := s.block(blockIndex).slotsLeft(lane)
	vars := &k.varAt[blockIndex%maxBlocks][lane%laneCount]
	return vars[bits.TrailingZeros(slots)], vars[bits.Len(slots)-1]
}

// noteThirds appends to k.zeros the other variables of the lanes that hold both of a pair.
func (k *Kernel) noteThirds(s *state, first, second bilp.Var) {
	for _, a := range k.addressesOf(first) {
		i := a.block()
		lane := int(a.lane % laneCount)
		b := s.block(i)
		hasNoThird := b[pairsWord]>>lane&1 != 0
		if hasNoThird || k.vars[second].signature&signatureOf(i*laneCount+lane) == 0 {
			continue
		}

		// The signature may match by chance. Then what this lane has added is taken back.
		before := len(k.zeros)
		holdsSecond := false
		for slots := b.slotsLeft(lane); slots != 0; slots &= slots - 1 {
			v := k.varAt[i][lane][bits.TrailingZeros(slots)]
			if v == second {
				holdsSecond = true
			} else if v != first {
				k.zeros = append(k.zeros, v)
			}
		}
		if !holdsSecond {
			k.zeros = k.zeros[:before]
		}
	}
}
