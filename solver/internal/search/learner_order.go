package search

import (
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

// order decides what to try next: the variable most active in recent
// conflicts, from a binary heap.
type order struct {
	activity  []float64
	increment float64
	heap      []bilp.Var
	position  []int32 // in the heap, or absent

	target       []bool // by variable: whether it was 1 when the search got furthest
	targetLength int
}

const (
	absent        = -1
	activityDecay = 0.985
	activityLimit = 1e100
)

func newOrder(vars int) order {
	return order{
		activity:  make([]float64, vars),
		increment: 1,
		heap:      make([]bilp.Var, 0, vars),
		position:  make([]int32, vars),
		target:    make([]bool, vars),
	}
}

// favour gives a head start to the variables of short clauses, so that the
// first decisions are made in the smallest constraints.
func (o *order) favour(clause []bilp.Literal) {
	for _, literal := range clause {
		o.activity[literal.Var()] += 1 / float64(len(clause)*len(clause))
	}
}

func (o *order) start(shuffle *rand.Rand) {
	for v := range o.activity {
		if shuffle != nil {
			o.activity[v] *= 1 + shuffle.Float64()
		}
		o.push(bilp.Var(v))
	}
}

// next returns a variable to try at 1, or false if every variable has a value.
// That is the most active one, unless the target has a rival of it at 1.
func (o *order) next(value []truth, rivals [][]bilp.Var) (bilp.Var, bool) {
	for len(o.heap) > 0 {
		v := o.heap[0]
		if value[v.Is(true)] != unknown {
			o.pop()
			continue
		}
		if !o.target[v] {
			for _, rival := range rivals[v] {
				if o.target[rival] && value[rival.Is(true)] == unknown {
					return rival, true
				}
			}
		}
		return v, true
	}
	return 0, false
}

// aimAt makes a trail without conflicts the target, if it is the longest lately.
func (o *order) aimAt(literals []bilp.Literal) {
	if len(literals) > o.targetLength {
		o.targetLength = len(literals)
		for _, literal := range literals {
			o.target[literal.Var()] = literal.IsOne()
		}
	}
}

// release makes a variable that has lost its value a candidate again.
func (o *order) release(v bilp.Var) {
	if o.position[v] == absent {
		o.push(v)
	}
}

func (o *order) bump(v bilp.Var) {
	o.activity[v] += o.increment
	if o.position[v] != absent {
		o.rise(v, o.position[v])
	}
}

// decay makes later bumps weigh more, which is the same as all activity fading.
func (o *order) decay() {
	o.increment /= activityDecay
	if o.increment > activityLimit {
		for v := range o.activity {
			o.activity[v] /= activityLimit
		}
		o.increment /= activityLimit
	}
}

func (o *order) push(v bilp.Var) {
	o.heap = append(o.heap, v)
	o.rise(v, int32(len(o.heap)-1))
}

func (o *order) put(v bilp.Var, at int32) { o.heap[at], o.position[v] = v, at }

func (o *order) rise(v bilp.Var, at int32) {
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

func (o *order) pop() {
	size := int32(len(o.heap) - 1)
	top, last := o.heap[0], o.heap[size]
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
	o.heap, o.position[top] = o.heap[:size], absent
}
