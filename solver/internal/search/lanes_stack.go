package search

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// reset applies the zeros first, so that a variable assumed both ways is found
// not to be free.
func (k *laneKernel) reset(assume []bilp.Literal) bool {
	k.ones, k.onesAt = k.ones[:0], k.onesAt[:0]
	k.top = k.stateAt(0)
	*k.top = k.start
	for _, l := range assume {
		if !l.IsOne() {
			k.setZero(k.top, l.Var())
		}
	}
	for _, l := range assume {
		switch v := l.Var(); {
		case !l.IsOne():
		case k.isFree(k.top, v):
			k.setOne(k.top, v)
		case !slices.Contains(k.ones, v):
			return false
		}
	}
	return true
}

func (k *laneKernel) try(v bilp.Var) {
	k.onesAt = append(k.onesAt, len(k.ones))
	below := k.top
	k.top = k.stateAt(len(k.onesAt))
	copy(k.top[:k.blocks*blockWords], below[:])
	k.setOne(k.top, v)
}

func (k *laneKernel) refute(v bilp.Var) {
	depth := len(k.onesAt) - 1
	k.ones, k.onesAt, k.top = k.ones[:k.onesAt[depth]], k.onesAt[:depth], k.stateAt(depth)
	k.setZero(k.top, v)
}

func (k *laneKernel) point() bilp.Point { return k.ones }

// stateAt returns the state at a depth. It runs on into the deeper ones, whose
// words it does not use.
func (k *laneKernel) stateAt(depth int) *state {
	start := depth * k.blocks * blockWords
	if len(k.stack) < start+len(state{}) {
		k.stack = append(k.stack, make([]uint64, start+len(state{}))...)
	}
	return (*state)(k.stack[start:])
}
