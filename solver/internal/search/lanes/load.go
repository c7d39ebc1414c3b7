package lanes

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// These limit the exactly-one constraints of a model. At-most-one constraints do not count.
const (
	MaxConstraints       = maxBlocks * laneCount
	MaxVarsPerConstraint = slotCount
	MaxConstraintsPerVar = 8
)

// Load compiles a model, or returns false if it cannot. Every constraint must be
// exclusive, the exactly-one constraints must keep to the limits such as [MaxConstraints],
// and each variable must be in one of those, which is what will decide its value.
func (k *Kernel) Load(m *bilp.Model) bool {
	k.model = m
	k.start = state{}
	k.patches = k.patches[:0]
	k.hasAtMostOne = false
	k.vars = slices.Grow(k.vars[:0], m.Vars)[:m.Vars]
	clear(k.vars)

	lanes := 0
	for i := range m.Constraints {
		c := &m.Constraints[i]
		if !c.Exclusive() {
			return false
		}
		if c.Sense == bilp.AtMost {
			k.hasAtMostOne = true
			continue
		}
		if lanes == MaxConstraints || len(c.Vars) > MaxVarsPerConstraint {
			return false
		}

		// Give the constraint the next lane, and each of its variables a slot there.
		blockIndex, lane := lanes/laneCount, lanes%laneCount
		b := k.start.block(blockIndex)
		b[openWord] |= 1 << lane
		signature := signatureOf(lanes)
		for slot, v := range c.Vars {
			x := &k.vars[v]
			if x.addressCount == MaxConstraintsPerVar {
				return false
			}
			b[slot] |= 1 << lane
			k.varAt[blockIndex][lane][slot] = v
			x.addresses[x.addressCount] = address{word: uint8(blockIndex*blockWords + slot), lane: uint8(lane)}
			x.addressCount++
			x.signature |= signature
		}
		lanes++
	}
	k.blocks = (lanes + laneCount - 1) / laneCount

	isInNoLane := func(x variable) bool { return x.addressCount == 0 }
	return lanes > 0 && !slices.ContainsFunc(k.vars, isInNoLane)
}

// signatureOf hashes a lane, counted through all blocks, to one bit. The signatures of
// two variables then have a bit in common for each lane that they share, unless two of
// those collide. They may also have one by chance.
func signatureOf(lane int) uint64 {
	const prime = 61 // the largest that fits in a word, so that regular strides seldom collide
	return 1 << (uint(lane) % prime)
}
