package lanes

import (
	"slices"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

// Kernel is the lane kernel. Once [Kernel.Load] has taken a model, it is a
// [kernel.Kernel]. It keeps its memory from one model to the next.
type Kernel struct {
	// The compiled model.
	model        *bilp.Model
	blocks       int // how many are in use
	start        state
	varAt        [maxBlocks][laneCount][slotCount]bilp.Var
	vars         []variable
	patches      []patch // those of all variables, in the order in which they were needed
	hasAtMostOne bool

	// The search.
	stack      []uint64 // a state for each depth, each only as long as the blocks in use
	top        *state
	ones       bilp.Point // the variables that are 1, in the order in which they were set
	onesBefore []int      // for each decision, how many ones there were before it
	zeros      []bilp.Var // the memory for what locked pairs rule out
}

var _ kernel.Kernel = (*Kernel)(nil)

// variable is what the kernel has compiled of one variable.
type variable struct {
	addresses    [MaxConstraintsPerVar]address // one for each of its exactly-one constraints
	signature    uint64                        // the signatures of those lanes, ORed together
	firstPatch   int32
	patchCount   uint8 // 0 until its patches are built
	wasSet       bool  // whether it has been set to 1 since the model was loaded
	addressCount uint8
}

func (k *Kernel) addressesOf(v bilp.Var) []address {
	return k.vars[v].addresses[:k.vars[v].addressCount]
}

// Reset implements [kernel.Kernel].
func (k *Kernel) Reset(assume []bilp.Literal) bool {
	k.ones = k.ones[:0]
	k.onesBefore = k.onesBefore[:0]
	k.top = k.stateAt(0)
	*k.top = k.start

	// The zeros go first, so that a variable assumed both ways is found not to be free.
	for _, literal := range assume {
		if !literal.IsOne() {
			k.setZero(k.top, literal.Var())
		}
	}
	for _, literal := range assume {
		if !literal.IsOne() {
			continue
		}
		if v := literal.Var(); k.isFree(k.top, v) {
			k.setOne(k.top, v)
		} else if !slices.Contains(k.ones, v) {
			return false
		}
	}
	return true
}

// isFree reports whether v has no value yet. Any one of its lanes can tell.
func (k *Kernel) isFree(s *state, v bilp.Var) bool {
	a := k.vars[v].addresses[0]
	leftAndOpen := s[a.word] & s.block(a.block())[openWord]
	return leftAndOpen>>a.lane&1 != 0
}

// Try implements [kernel.Kernel].
func (k *Kernel) Try(v bilp.Var) {
	k.onesBefore = append(k.onesBefore, len(k.ones))
	below := k.top
	k.top = k.stateAt(len(k.onesBefore))
	copy(k.top[:k.blocks*blockWords], below[:])
	k.setOne(k.top, v)
}

// Refute implements [kernel.Kernel].
func (k *Kernel) Refute(v bilp.Var) {
	depth := len(k.onesBefore) - 1
	k.ones = k.ones[:k.onesBefore[depth]]
	k.onesBefore = k.onesBefore[:depth]
	k.top = k.stateAt(depth)
	k.setZero(k.top, v)
}

// Point implements [kernel.Kernel].
func (k *Kernel) Point() bilp.Point { return k.ones }

// stateAt returns the state at a depth. The states are packed closely, so the words
// beyond its blocks belong to deeper ones.
func (k *Kernel) stateAt(depth int) *state {
	start := depth * k.blocks * blockWords
	if end := start + stateWords; len(k.stack) < end {
		k.stack = append(k.stack, make([]uint64, end)...)
	}
	return (*state)(k.stack[start:])
}
