package search

import (
	"math/bits"

	"oddoku/solver/internal/bilp"
)

// The loops over slots in this file are written out, since the compiler does
// not unroll them and this is where the time goes.

// setOne only notes the variable. Each block takes its mask when it is next
// visited, which saves loading and storing every block for every variable.
func (k *kernel) setOne(v bilp.Var) {
	k.needMask(v)
	k.ones = append(k.ones, v)
}

func (k *kernel) setZero(state []block, v bilp.Var) {
	for _, p := range k.places[v] {
		state[p.block].slots[p.slot] &^= 1 << (p.lane % laneCount)
	}
}

// propagate sets every variable that is the last one left in a constraint. It
// returns false if some constraint has none left. Two rivals that are both set
// clear each other, so they end in that too.
func (k *kernel) propagate(state []block) bool {
	layouts := k.layouts[:len(state)]
	for i, quiet := 0, 0; quiet < len(state); i++ {
		if i >= len(state) {
			i = 0
		}
		b, l := &state[i], &layouts[i]
		some, several := b.catchUp(l.masks, k.ones)
		if some != l.start.open {
			return false
		}
		quiet++
		singles := b.open &^ several
		if singles == 0 {
			continue
		}
		// Bit j of the slot's number, for each lane that has just one.
		s := &b.slots
		bit0, bit1, bit2 := s[1]|s[3]|s[5]|s[7], s[2]|s[3]|s[6]|s[7], s[4]|s[5]|s[6]|s[7]
		for quiet = 0; singles != 0; {
			lane := bits.TrailingZeros64(singles) % laneCount
			v := l.varAt[lane][bit0>>lane&1|bit1>>lane&1<<1|bit2>>lane&1<<2|s[8]>>lane&1<<3]
			k.setOne(v)
			singles &= l.masks[v].open
		}
	}
	return true
}

// catchUp applies the masks of the ones that are new to the block, and returns
// the lanes with at least one, and with at least two, variables left.
func (b *block) catchUp(masks []lanes, ones bilp.Point) (some, several uint64) {
	s, open := &b.slots, b.open
	s0, s1, s2, s3, s4, s5, s6, s7, s8 := s[0], s[1], s[2], s[3], s[4], s[5], s[6], s[7], s[8]
	fresh := ones[b.applied:]
	b.applied = len(ones)
	for _, v := range fresh {
		m := &masks[v]
		s0, s1, s2 = s0&m.slots[0], s1&m.slots[1], s2&m.slots[2]
		s3, s4, s5 = s3&m.slots[3], s4&m.slots[4], s5&m.slots[5]
		s6, s7, s8 = s6&m.slots[6], s7&m.slots[7], s8&m.slots[8]
		open &= m.open
	}
	s[0], s[1], s[2], s[3], s[4], s[5], s[6], s[7], s[8], b.open = s0, s1, s2, s3, s4, s5, s6, s7, s8, open
	any0, two0 := s0|s1|s2, majority(s0, s1, s2)
	any1, two1 := s3|s4|s5, majority(s3, s4, s5)
	any2, two2 := s6|s7|s8, majority(s6, s7, s8)
	return any0 | any1 | any2, two0 | two1 | two2 | majority(any0, any1, any2)
}

// majority has the bits that are set in at least two of a, b and c.
func majority(a, b, c uint64) uint64 { return a&b | (a|b)&c }

// threeOrMore returns the lanes with at least three variables left.
func (b *lanes) threeOrMore() uint64 {
	s := &b.slots
	odd0, odd1, odd2 := s[0]^s[1]^s[2], s[3]^s[4]^s[5], s[6]^s[7]^s[8]
	two0, two1, two2 := majority(s[0], s[1], s[2]), majority(s[3], s[4], s[5]), majority(s[6], s[7], s[8])
	return majority(two0, two1, two2) | (two0|two1|two2)&(odd0|odd1|odd2) | odd0&odd1&odd2
}

// left gathers one constraint's variables: bit s is set if slot s is left.
func (b *lanes) left(lane int) uint {
	s, l := &b.slots, lane%laneCount
	return uint(s[0]>>l&1 | s[1]>>l&1<<1 | s[2]>>l&1<<2 | s[3]>>l&1<<3 | s[4]>>l&1<<4 |
		s[5]>>l&1<<5 | s[6]>>l&1<<6 | s[7]>>l&1<<7 | s[8]>>l&1<<8)
}

// pair returns the two variables of a lane that has two left.
func (l *layout) pair(b *block, lane int) (first, second bilp.Var) {
	left, vars := b.left(lane), &l.varAt[lane%laneCount]
	return vars[bits.TrailingZeros(left)], vars[bits.Len(left)-1]
}

// lockPairs looks at each constraint that has newly come down to two variables.
// One of them is 1, so any other constraint that holds both has no room for a
// third. It reports whether that set something to 0.
func (k *kernel) lockPairs(state []block) bool {
	var fresh [maxBlocks]uint64
	for i := range state {
		b := &state[i]
		pairs := b.open &^ b.threeOrMore()
		fresh[i%maxBlocks], b.pairs = pairs&^b.pairs&k.layouts[i].overlapping, pairs
	}
	k.zeros = k.zeros[:0]
	for i := range state {
		for todo := fresh[i%maxBlocks]; todo != 0; todo &= todo - 1 {
			first, second := k.layouts[i].pair(&state[i], bits.TrailingZeros64(todo))
			k.needMask(second)
			for _, p := range k.places[first] {
				b, l := &state[p.block], &k.layouts[p.block]
				if (l.masks[second].open|b.pairs)>>(p.lane%laneCount)&1 != 0 {
					continue
				}
				for left := b.left(int(p.lane)); left != 0; left &= left - 1 {
					if v := l.varAt[p.lane%laneCount][bits.TrailingZeros(left)]; v != first && v != second {
						k.zeros = append(k.zeros, v)
					}
				}
			}
		}
	}
	for _, v := range k.zeros {
		k.setZero(state, v)
	}
	return len(k.zeros) > 0
}
