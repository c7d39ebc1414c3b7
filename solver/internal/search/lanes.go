package search

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// laneKernel takes any small model of exclusive constraints. Setting a variable
// to 1 applies its patches, which close its own lanes and clear its rivals from all
// others. At-most-one constraints have no lanes, and only add to the patches.
type laneKernel struct {
	model        *bilp.Model
	blocks       int
	start        state
	varAt        [maxBlocks][laneCount][slotCount]bilp.Var
	vars         []variable
	patches      []patch
	hasAtMostOne bool

	stack  []uint64 // a state for each depth of the search
	ones   bilp.Point
	zeros  []bilp.Var
	onesAt []int // how many ones there were before each decision
	top    *state
}

// maxPlaces is the most exactly-one constraints that a variable can be in.
const maxPlaces = 8

type variable struct {
	places     [maxPlaces]place
	signature  uint64 // a bit for each of its lanes, folded into one word
	firstPatch int32
	patchCount uint8 // 0 until they are needed
	setBefore  bool
	placeCount uint8
}

// signatureOf folds a lane's number into a word. Two variables whose signatures
// share only one bit are very likely to share only one lane.
func signatureOf(lane int) uint64 { return 1 << (uint(lane) % 61) }

// place is one bit of a state.
type place struct{ word, lane uint8 }

func (p place) block() int { return int(p.word) / blockWords }

// load compiles a model if it is small and all exclusive constraints, with each
// variable in an exactly-one constraint that will decide it.
func (k *laneKernel) load(m *bilp.Model) bool {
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
		if c.Sense != bilp.Equal {
			k.hasAtMostOne = true
			continue
		}
		if len(c.Vars) > slotCount || lanes == maxBlocks*laneCount {
			return false
		}
		b, lane := lanes/laneCount, lanes%laneCount
		start := k.start.block(b)
		signature := signatureOf(lanes)
		start[openWord] |= 1 << lane
		for slot, v := range c.Vars {
			x := &k.vars[v]
			if x.placeCount == maxPlaces {
				return false
			}
			start[slot] |= 1 << lane
			k.varAt[b][lane][slot] = v
			x.places[x.placeCount] = place{uint8(b*blockWords + slot), uint8(lane)}
			x.placeCount++
			x.signature |= signature
		}
		lanes++
	}
	k.blocks = (lanes + laneCount - 1) / laneCount
	return lanes > 0 && !slices.ContainsFunc(k.vars, func(x variable) bool { return x.placeCount == 0 })
}

func (k *laneKernel) placesOf(v bilp.Var) []place { return k.vars[v].places[:k.vars[v].placeCount] }

func (k *laneKernel) patchesOf(v bilp.Var) []patch {
	x := &k.vars[v]
	if x.patchCount == 0 {
		k.buildPatches(v)
	}
	return k.patches[x.firstPatch:][:x.patchCount]
}

func (k *laneKernel) buildPatches(v bilp.Var) {
	var cleared state
	for _, row := range k.model.Columns().Of(v) {
		for _, rival := range k.model.Constraints[row].Vars {
			for _, p := range k.placesOf(rival) {
				cleared[p.word] |= 1 << (p.lane % laneCount)
			}
		}
	}
	for _, p := range k.placesOf(v) {
		cleared.block(p.block())[openWord] |= 1 << p.lane
	}

	first := len(k.patches)
	filled := 0
	var next patch
	for i := range k.blocks {
		b := cleared.block(i)
		for w, bits := range b[:pairsWord] {
			if w != openWord {
				bits &^= b[openWord] // a closed lane need not be kept up
			}
			next.word[filled%8] = uint8(i*blockWords + w)
			next.keep[filled%8] = ^bits
			if bits != 0 {
				filled++
			}
			if filled == len(next.word) {
				k.patches = append(k.patches, next)
				filled = 0
			}
		}
	}
	if filled > 0 {
		for ; filled < len(next.word); filled++ {
			next.word[filled], next.keep[filled] = uint8(255-filled), ^uint64(0) // each to a word of its own, so that none waits
		}
		k.patches = append(k.patches, next)
	}
	k.vars[v].firstPatch, k.vars[v].patchCount = int32(first), uint8(len(k.patches)-first)
}
