package lanes

import (
	"math/bits"

	"oddoku/solver/internal/bilp"
)

// patchWords is how many words one patch changes. It is fixed so that applying a patch
// needs no loop.
const patchWords = 8

// patch clears some bits of a state: each word keeps only the bits of its mask.
type patch struct {
	word [patchWords]uint8
	keep [patchWords]uint64
}

func (s *state) apply(patches []patch) {
	for i := range patches {
		p := &patches[i]
		s[p.word[0]] &= p.keep[0]
		s[p.word[1]] &= p.keep[1]
		s[p.word[2]] &= p.keep[2]
		s[p.word[3]] &= p.keep[3]
		s[p.word[4]] &= p.keep[4]
		s[p.word[5]] &= p.keep[5]
		s[p.word[6]] &= p.keep[6]
		s[p.word[7]] &= p.keep[7]
	}
}

// setZero clears a variable from all its lanes.
func (k *Kernel) setZero(s *state, v bilp.Var) {
	for _, a := range k.addressesOf(v) {
		s[a.word] &^= 1 << (a.lane % laneCount)
	}
}

// setOne closes the lanes of a free variable, and sets its rivals to 0.
//
// Patches pay only if they are used again, and a model that is solved once without a
// guess sets each variable once. So the first time it finds the rivals in the lanes,
// unless there are at-most-one constraints, whose rivals only the patches have.
func (k *Kernel) setOne(s *state, v bilp.Var) {
	k.ones = append(k.ones, v)
	if k.vars[v].wasSet || k.hasAtMostOne {
		s.apply(k.patchesOf(v))
		return
	}
	k.vars[v].wasSet = true
	for _, a := range k.addressesOf(v) {
		i := a.block()
		lane := int(a.lane % laneCount)
		for slots := s.block(i).slotsLeft(lane); slots != 0; slots &= slots - 1 {
			k.setZero(s, k.varAt[i][lane][bits.TrailingZeros(slots)])
		}
		s.block(i)[openWord] &^= 1 << lane
	}
}

// patchesOf returns the patches that set v to 1, and builds them if they are new.
func (k *Kernel) patchesOf(v bilp.Var) []patch {
	x := &k.vars[v]
	if x.patchCount == 0 {
		k.buildPatches(v)
	}
	return k.patches[x.firstPatch:][:x.patchCount]
}

func (k *Kernel) buildPatches(v bilp.Var) {
	// Draw all the bits to be cleared on a blank state.
	var cleared state
	for _, row := range k.model.Columns().Of(v) {
		for _, rival := range k.model.Constraints[row].Vars {
			for _, a := range k.addressesOf(rival) {
				cleared[a.word] |= 1 << (a.lane % laneCount)
			}
		}
	}
	for _, a := range k.addressesOf(v) {
		cleared.block(a.block())[openWord] |= 1 << a.lane
	}

	first := len(k.patches)
	k.patches = appendPatches(k.patches, &cleared, k.blocks)
	k.vars[v].firstPatch = int32(first)
	k.vars[v].patchCount = uint8(len(k.patches) - first)
}

// appendPatches appends patches that clear the bits which are set in some blocks of a state.
func appendPatches(patches []patch, cleared *state, blocks int) []patch {
	var next patch
	filled := 0
	for i := range blocks {
		b := cleared.block(i)
		for w, mask := range b[:pairsWord] {
			if w != openWord {
				mask &^= b[openWord] // The slots of a lane that is being closed need not be kept up.
			}
			// Every word is written, which saves a branch. An empty one is then overwritten.
			next.word[filled%patchWords] = uint8(i*blockWords + w)
			next.keep[filled%patchWords] = ^mask
			if mask != 0 {
				filled++
			}
			if filled == patchWords {
				patches = append(patches, next)
				filled = 0
			}
		}
	}
	if filled == 0 {
		return patches
	}
	// Pad the last patch with masks that keep everything. Each goes to a word of its own,
	// so that the processor need not wait for one before the next.
	for ; filled < patchWords; filled++ {
		next.word[filled] = uint8(stateWords - 1 - filled)
		next.keep[filled] = ^uint64(0)
	}
	return append(patches, next)
}
