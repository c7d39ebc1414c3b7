package search

import (
	"math/bits"
	"slices"

	"oddoku/solver/internal/bilp"
)

// The kernel keeps 64 exactly-one constraints side by side in a block, one in
// each bit position, or lane. Word s has a lane's bit set while the s-th
// variable of that constraint can still be 1:
//
//	            lane 0  1  2  3 … 63
//	slots[0]         1  0  0  1
//	slots[1]         0  0  1  1      lane 1 has nothing left: a dead end
//	  …                              lane 0 has one variable left: it is 1
//	slots[8]         0  0  1  0
//	open             1  1  1  1      not yet satisfied
//
// So a few word operations count the variables left in 64 constraints at once,
// and setting a variable to 1 is an AND with a mask that clears all of its
// rivals in all of their lanes. At-most-one constraints only add to the masks.
type block struct {
	slots [slotCount]uint64
	open  uint64
}

const (
	slotCount = 9
	laneCount = 64
	maxBlocks = 16 // beyond this the masks no longer fit a processor's cache
)

// place is one bit of a state.
type place struct{ block, slot, lane uint8 }

type kernel struct {
	model    *bilp.Model
	columns  *bilp.Columns
	blocks   int // in one state
	patience int // dead ends before it gives up

	varAt  [][laneCount][slotCount]bilp.Var // by block
	places [][]place                        // by variable
	masks  []block                          // a state's worth for each variable
	masked []bool                           // masks are built on first use
	start  []block

	states  []block // one for each depth of the search
	ones    []bilp.Var
	choices []choice
	point   bilp.Point

	placeStorage []place
}

// fitsKernel reports whether a model is small and all exclusive constraints,
// with each variable in an exactly-one constraint that will decide it.
func fitsKernel(m *bilp.Model) bool {
	lanes, decided := 0, make([]bool, m.Vars)
	for i := range m.Constraints {
		c := &m.Constraints[i]
		if !c.Exclusive() || c.IsExactlyOne() && len(c.Vars) > slotCount {
			return false
		}
		if c.IsExactlyOne() {
			lanes++
			for _, v := range c.Vars {
				decided[v] = true
			}
		}
	}
	return 0 < lanes && lanes <= maxBlocks*laneCount && !slices.Contains(decided, false)
}

func (k *kernel) load(m *bilp.Model, columns *bilp.Columns) {
	k.model, k.columns, k.patience = m, columns, kernelPatience
	k.places = resized(k.places, m.Vars)
	k.placeStorage = resized(k.placeStorage, columns.Len())
	storage := k.placeStorage
	for v := range k.places {
		n := len(columns.Of(bilp.Var(v)))
		k.places[v], storage = storage[:0:n], storage[n:]
	}

	k.varAt, k.start = resized(k.varAt, maxBlocks), resized(k.start, maxBlocks)
	clear(k.start)
	lanes := 0
	for i := range m.Constraints {
		if c := &m.Constraints[i]; c.IsExactlyOne() {
			b, lane := lanes/laneCount, lanes%laneCount
			lanes++
			k.start[b].open |= 1 << lane
			for slot, v := range c.Vars {
				k.start[b].slots[slot] |= 1 << lane
				k.varAt[b][lane][slot] = v
				k.places[v] = append(k.places[v], place{uint8(b), uint8(slot), uint8(lane)})
			}
		}
	}
	k.blocks = (lanes + laneCount - 1) / laneCount
	k.start = k.start[:k.blocks]
	k.masks, k.masked = resized(k.masks, m.Vars*k.blocks), resized(k.masked, m.Vars)
	clear(k.masked)
	k.states = resized(k.states, (lanes+2)*k.blocks) // each decision closes a lane
	k.point = resized(k.point, m.Vars)
}

// resized returns a slice of length n, in the memory of s if that is enough.
func resized[S ~[]E, E any](s S, n int) S { return slices.Grow(s[:0], n)[:n] }

// mask is what is left of the starting state once v is 1.
func (k *kernel) mask(v bilp.Var) []block {
	if !k.masked[v] {
		k.buildMask(v)
	}
	return k.masks[int(v)*k.blocks:][:k.blocks]
}

func (k *kernel) buildMask(v bilp.Var) {
	k.masked[v] = true
	mask := k.mask(v)
	copy(mask, k.start)
	for _, row := range k.columns.Of(v) {
		for _, rival := range k.model.Constraints[row].Vars {
			k.setZero(mask, rival)
		}
	}
	for _, p := range k.places[v] {
		mask[p.block].open &^= 1 << p.lane
	}
}

func (k *kernel) setZero(state []block, v bilp.Var) {
	for _, p := range k.places[v] {
		state[p.block].slots[p.slot] &^= 1 << (p.lane % laneCount)
	}
}

func (k *kernel) setOne(state []block, v bilp.Var) {
	k.ones = append(k.ones, v)
	mask := k.mask(v)[:len(state)]
	for i := range state {
		b, m := &state[i], &mask[i]
		// Written out, because the compiler does not unroll loops.
		b.slots[0] &= m.slots[0]
		b.slots[1] &= m.slots[1]
		b.slots[2] &= m.slots[2]
		b.slots[3] &= m.slots[3]
		b.slots[4] &= m.slots[4]
		b.slots[5] &= m.slots[5]
		b.slots[6] &= m.slots[6]
		b.slots[7] &= m.slots[7]
		b.slots[8] &= m.slots[8]
		b.open &= m.open
	}
}

// isFree reports whether v has no value yet.
func (k *kernel) isFree(state []block, v bilp.Var) bool {
	p := k.places[v][0]
	return state[p.block].slots[p.slot]>>p.lane&1 != 0
}

// propagate sets every variable that is the last one left in a constraint. It
// returns false if some constraint has none left.
func (k *kernel) propagate(state []block) bool {
	for i, quiet := 0, 0; quiet < len(state); i++ {
		if i == len(state) {
			i = 0
		}
		b := &state[i]
		some, several := b.count()
		if b.open&^some != 0 {
			return false
		}
		quiet++
		for singles := b.open &^ several; singles != 0; singles &= b.open {
			lane := bits.TrailingZeros64(singles) % laneCount
			left := b.lane(lane)
			if left == 0 {
				return false
			}
			k.setOne(state, k.varAt[i][lane][bits.TrailingZeros(left)])
			quiet = 0
		}
	}
	return true
}

// count returns the lanes with at least one, and with at least two, variables left.
func (b *block) count() (some, several uint64) {
	s := &b.slots
	any0, two0 := s[0]|s[1]|s[2], majority(s[0], s[1], s[2])
	any1, two1 := s[3]|s[4]|s[5], majority(s[3], s[4], s[5])
	any2, two2 := s[6]|s[7]|s[8], majority(s[6], s[7], s[8])
	return any0 | any1 | any2, two0 | two1 | two2 | majority(any0, any1, any2)
}

// majority has the bits that are set in at least two of a, b and c.
func majority(a, b, c uint64) uint64 { return a&b | (a|b)&c }

// lane gathers one constraint's variables: bit s is set if slot s is left.
func (b *block) lane(lane int) uint {
	s, l := &b.slots, lane%laneCount
	return uint(s[0]>>l&1 | s[1]>>l&1<<1 | s[2]>>l&1<<2 | s[3]>>l&1<<3 | s[4]>>l&1<<4 |
		s[5]>>l&1<<5 | s[6]>>l&1<<6 | s[7]>>l&1<<7 | s[8]>>l&1<<8)
}
