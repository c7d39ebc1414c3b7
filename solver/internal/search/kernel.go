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
type lanes struct {
	slots [slotCount]uint64
	open  uint64
}

// block is lanes during a search.
type block struct {
	lanes
	applied int    // how many of the kernel's ones it has been masked with
	pairs   uint64 // the open lanes with two variables left, when last looked at
}

const (
	slotCount = 9
	laneCount = 64
	maxBlocks = 16 // beyond this the masks no longer fit a processor's cache
)

// layout is what the lanes of one block stand for.
type layout struct {
	start       lanes
	overlapping uint64 // the lanes that share two variables with another
	varAt       [laneCount][slotCount]bilp.Var
	masks       []lanes // by variable: what is left once it is 1
}

// place is one bit of a state.
type place struct{ block, slot, lane uint8 }

type kernel struct {
	model    *bilp.Model
	layouts  []layout
	places   [][]place // by variable
	masked   []bool    // by variable: masks are built on first use
	patience int       // dead ends before it gives up

	states  []block // a block for each layout, for each depth of the search
	ones    bilp.Point
	assumed []bool // by variable, so that none is among the ones twice
	zeros   []bilp.Var
	choices []choice

	placeStorage []place
}

// fitsKernel reports whether a model is small and all exclusive constraints,
// with each variable in an exactly-one constraint that will decide it.
func fitsKernel(m *bilp.Model) bool {
	count, decided := 0, make([]bool, m.Vars)
	for i := range m.Constraints {
		c := &m.Constraints[i]
		if !c.Exclusive() || c.IsExactlyOne() && len(c.Vars) > slotCount {
			return false
		}
		if c.IsExactlyOne() {
			count++
			for _, v := range c.Vars {
				decided[v] = true
			}
		}
	}
	return 0 < count && count <= maxBlocks*laneCount && !slices.Contains(decided, false)
}

func (k *kernel) load(m *bilp.Model) {
	k.model, k.patience = m, kernelPatience
	columns := m.Columns()
	k.places, k.placeStorage = resized(k.places, m.Vars), resized(k.placeStorage, columns.Len())
	storage := k.placeStorage
	for v := range k.places {
		n := len(columns.Of(bilp.Var(v)))
		k.places[v], storage = storage[:0:n], storage[n:]
	}

	count := 0
	for i := range m.Constraints {
		c := &m.Constraints[i]
		if !c.IsExactlyOne() {
			continue
		}
		b, lane := count/laneCount, count%laneCount
		if count++; lane == 0 {
			k.layouts = resized(k.layouts, b+1)
			k.layouts[b].start, k.layouts[b].masks = lanes{}, resized(k.layouts[b].masks, m.Vars)
		}
		l := &k.layouts[b]
		l.start.open |= 1 << lane
		for slot, v := range c.Vars {
			l.start.slots[slot] |= 1 << lane
			l.varAt[lane][slot] = v
			k.places[v] = append(k.places[v], place{uint8(b), uint8(slot), uint8(lane)})
		}
	}
	k.findOverlaps()
	k.masked, k.assumed = resized(k.masked, m.Vars), resized(k.assumed, m.Vars)
	clear(k.masked)
}

func (k *kernel) findOverlaps() {
	var metBy [maxBlocks * laneCount]uint16 // by lane: the last lane that met it, from 1
	for b := range k.layouts {
		l := &k.layouts[b]
		l.overlapping = 0
		for open := l.start.open; open != 0; open &= open - 1 {
			lane := bits.TrailingZeros64(open)
			own := b*laneCount + lane
		vars:
			for _, v := range l.varAt[lane][:bits.Len(l.start.left(lane))] {
				for _, p := range k.places[v] {
					other := int(p.block)*laneCount + int(p.lane)
					if other != own && metBy[other] == uint16(own+1) {
						l.overlapping |= 1 << lane
						break vars
					}
					metBy[other] = uint16(own + 1)
				}
			}
		}
	}
}

// resized returns a slice of length n, in the memory of s as far as that goes.
func resized[S ~[]E, E any](s S, n int) S { return slices.Grow(s[:0], n)[:n] }

// needMask makes sure that the masks of v exist. A jigsaw has a model of its
// own, and an easy one needs only a tenth of them.
func (k *kernel) needMask(v bilp.Var) {
	if !k.masked[v] {
		k.buildMask(v)
	}
}

func (k *kernel) buildMask(v bilp.Var) {
	var cleared [maxBlocks][16]uint64 // sized so that indexing needs no checks
	for _, row := range k.model.Columns().Of(v) {
		for _, rival := range k.model.Constraints[row].Vars {
			if rival == v {
				continue
			}
			for _, p := range k.places[rival] {
				cleared[p.block%maxBlocks][p.slot%16] |= 1 << (p.lane % laneCount)
			}
		}
	}
	for b := range k.layouts {
		l := &k.layouts[b]
		mask := &l.masks[v]
		for s := range slotCount {
			mask.slots[s] = ^cleared[b%maxBlocks][s]
		}
		mask.open = l.start.open
	}
	for _, p := range k.places[v] {
		k.layouts[p.block].masks[v].open &^= 1 << p.lane
	}
	k.masked[v] = true
}
