package search

import (
	"math/bits"

	"oddoku/solver/internal/bilp"
)

func (k *laneKernel) setOne(s *state, v bilp.Var) {
	k.ones = append(k.ones, v)
	if k.vars[v].setBefore || k.hasAtMostOne {
		s.apply(k.patchesOf(v))
		return
	}
	// Patches pay only if they are used again, and a model that is solved once
	// without a guess sets each variable once.
	k.vars[v].setBefore = true
	for _, p := range k.placesOf(v) {
		i := p.block()
		lane := int(p.lane % laneCount)
		for left := s.block(i).left(lane); left != 0; left &= left - 1 {
			k.setZero(s, k.varAt[i][lane][bits.TrailingZeros(left)])
		}
		s.block(i)[openWord] &^= 1 << lane
	}
}

func (k *laneKernel) setZero(s *state, v bilp.Var) {
	for _, p := range k.placesOf(v) {
		s[p.word] &^= 1 << (p.lane % laneCount)
	}
}

// isFree reports whether v has no value yet.
func (k *laneKernel) isFree(s *state, v bilp.Var) bool {
	p := k.vars[v].places[0]
	return (s[p.word]&s.block(p.block())[openWord])>>p.lane&1 != 0
}

func (k *laneKernel) propagate() bool {
	for k.setSingles(k.top) {
		if !k.lockPairs(k.top) {
			return true
		}
	}
	return false
}

// setSingles sets every variable that is the last one left in a constraint. It
// returns false if some constraint has none left.
func (k *laneKernel) setSingles(s *state) bool {
	for {
		var singles [maxBlocks]uint64
		var busy uint // the blocks that have some
		var dead uint64
		for i := range k.blocks {
			b := s.block(i)
			some, several, _ := countNine(b.slots())
			dead |= b[openWord] &^ some
			lanes := b[openWord] &^ several
			singles[i%maxBlocks] = lanes
			busy |= uint((lanes|-lanes)>>63) << (i % maxBlocks)
		}
		if dead != 0 || busy == 0 {
			return dead == 0
		}
		for ; busy != 0; busy &= busy - 1 {
			i := bits.TrailingZeros(busy) % maxBlocks
			b := s.block(i)
			for lanes := singles[i] & b[openWord]; lanes != 0; lanes &= b[openWord] {
				lane := bits.TrailingZeros64(lanes) % laneCount
				left := b.left(lane)
				if left == 0 {
					return false
				}
				k.setOne(s, k.varAt[i][lane][bits.TrailingZeros(left)])
			}
		}
	}
}

// pair returns the variables of a lane that has two left.
func (k *laneKernel) pair(s *state, i, lane int) (first, second bilp.Var) {
	left := s.block(i).left(lane)
	vars := &k.varAt[i%maxBlocks][lane%laneCount]
	return vars[bits.TrailingZeros(left)], vars[bits.Len(left)-1]
}

// lockPairs looks at each constraint that has newly come down to two variables.
// One of them is 1, so any other constraint that holds both has no room for a
// third. It reports whether that set something to 0.
func (k *laneKernel) lockPairs(s *state) bool {
	var fresh [maxBlocks]uint64
	for i := range k.blocks {
		b := s.block(i)
		_, _, many := countNine(b.slots())
		pairs := b[openWord] &^ many
		fresh[i%maxBlocks] = pairs &^ b[pairsWord]
		b[pairsWord] = pairs
	}
	k.zeros = k.zeros[:0]
	for i := range k.blocks {
		for lanes := fresh[i%maxBlocks]; lanes != 0; lanes &= lanes - 1 {
			first, second := k.pair(s, i, bits.TrailingZeros64(lanes))
			if shared := k.vars[first].signature & k.vars[second].signature; shared&(shared-1) != 0 {
				k.noteThirds(s, first, second)
			}
		}
	}
	for _, v := range k.zeros {
		k.setZero(s, v)
	}
	return len(k.zeros) > 0
}

// noteThirds adds to k.zeros the other variables of the lanes that hold both of a pair.
func (k *laneKernel) noteThirds(s *state, first, second bilp.Var) {
	for _, p := range k.placesOf(first) {
		i := p.block()
		lane := int(p.lane % laneCount)
		b := s.block(i)
		if b[pairsWord]>>lane&1 != 0 || k.vars[second].signature&signatureOf(i*laneCount+lane) == 0 {
			continue
		}
		noted := len(k.zeros)
		holdsBoth := false
		for left := b.left(lane); left != 0; left &= left - 1 {
			if v := k.varAt[i][lane][bits.TrailingZeros(left)]; v == second {
				holdsBoth = true
			} else if v != first {
				k.zeros = append(k.zeros, v)
			}
		}
		if !holdsBoth {
			k.zeros = k.zeros[:noted]
		}
	}
}
