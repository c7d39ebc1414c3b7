package cdcl

import (
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

// vsids chooses the next decision by the VSIDS heuristic. Each variable has an
// activity, which rises when it takes part in a conflict and fades with time. Deciding
// the most active one keeps the search where the trouble is.
//
// A decision always sets a variable to 1, which forces far more than a 0 does. So the
// target phases, which remember the longest assignment without a conflict, do not
// choose the value. They choose which of some rivals gets the 1.
type vsids struct {
	activity  []float64 // indexed by variable
	increment float64   // what the next conflict adds to an activity

	// heap is a binary heap with the most active variable first. It holds all the
	// unassigned variables. Assigned ones leave only when they come to the top.
	heap      []bilp.Var
	heapIndex []int32 // for each variable, where it is in the heap, or notInHeap

	target       []bool // for each variable, whether it was 1 in the latest target that had it
	targetLength int    // the length that a trail must exceed to become the target
}

const (
	notInHeap = -1

	activityDecay = 0.985 // what each conflict leaves of every activity
	activityLimit = 1e100 // where all activities are scaled down, so that none overflows
)

func newVSIDS(vars int) vsids {
	return vsids{
		activity:  make([]float64, vars),
		increment: 1,
		heap:      make([]bilp.Var, 0, vars),
		heapIndex: make([]int32, vars),
		target:    make([]bool, vars),
	}
}

// favour gives a head start to the variables of short clauses, so that the first
// decisions are made in the smallest constraints. It must come before start.
func (o *vsids) favour(clause []bilp.Literal) {
	for _, literal := range clause {
		o.activity[literal.Var()] += 1 / float64(len(clause)*len(clause))
	}
}

// start fills the heap. With a shuffle, it first scales each head start at random.
func (o *vsids) start(shuffle *rand.Rand) {
	for v := range o.activity {
		if shuffle != nil {
			o.activity[v] *= 1 + shuffle.Float64()
		}
		o.push(bilp.Var(v))
	}
}

// next returns a variable to try at 1, or false if every variable has a value. That
// is the most active one, unless the target has an unassigned rival of it at 1.
func (o *vsids) next(value []truth, rivals [][]bilp.Var) (bilp.Var, bool) {
	for len(o.heap) > 0 {
		v := o.heap[0]
		if value[v.Is(true)] != unassigned {
			o.pop()
			continue
		}
		if o.target[v] {
			return v, true
		}
		for _, rival := range rivals[v] {
			if o.target[rival] && value[rival.Is(true)] == unassigned {
				return rival, true
			}
		}
		return v, true
	}
	return 0, false
}

// offerTarget makes a trail without conflicts the target, if it is the longest since
// the target was last released.
func (o *vsids) offerTarget(literals []bilp.Literal) {
	if len(literals) <= o.targetLength {
		return
	}
	o.targetLength = len(literals)
	for _, literal := range literals {
		o.target[literal.Var()] = literal.IsOne()
	}
}

// releaseTarget lets the next trail that is offered become the target, however short it is.
func (o *vsids) releaseTarget() { o.targetLength = 0 }

// reinsert makes a variable that has lost its value available for a decision again.
func (o *vsids) reinsert(v bilp.Var) {
	if o.heapIndex[v] == notInHeap {
		o.push(v)
	}
}

// bump raises the activity of a variable that has taken part in a conflict.
func (o *vsids) bump(v bilp.Var) {
	o.activity[v] += o.increment
	if o.heapIndex[v] != notInHeap {
		o.siftUp(v, o.heapIndex[v])
	}
}

// decay makes later bumps weigh more, which is the same as every activity fading.
func (o *vsids) decay() {
	o.increment /= activityDecay
	if o.increment > activityLimit {
		for v := range o.activity {
			o.activity[v] /= activityLimit
		}
		o.increment /= activityLimit
	}
}

// The heap is written out because container/heap makes an indirect call for each comparison.

func (o *vsids) put(v bilp.Var, at int32) {
	o.heap[at] = v
	o.heapIndex[v] = at
}

func (o *vsids) push(v bilp.Var) {
	o.heap = append(o.heap, v)
	o.siftUp(v, int32(len(o.heap)-1))
}

// siftUp puts v at an index of the heap, or above it as far as its activity earns.
func (o *vsids) siftUp(v bilp.Var, at int32) {
	for at > 0 {
		parent := (at - 1) / 2
		if o.activity[o.heap[parent]] >= o.activity[v] {
			break
		}
		o.put(o.heap[parent], at)
		at = parent
	}
	o.put(v, at)
}

// pop removes the top of the heap, and sifts the last variable down from there.
func (o *vsids) pop() {
	size := int32(len(o.heap) - 1)
	top := o.heap[0]
	last := o.heap[size]
	at := int32(0)
	for child := int32(1); child < size; child = 2*at + 1 {
		if child+1 < size && o.activity[o.heap[child+1]] > o.activity[o.heap[child]] {
			child++
		}
		if o.activity[o.heap[child]] <= o.activity[last] {
			break
		}
		o.put(o.heap[child], at)
		at = child
	}
	o.put(last, at)
	o.heap = o.heap[:size]
	o.heapIndex[top] = notInHeap
}
