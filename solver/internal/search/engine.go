// Package search is the built-in engine. It finds the feasible points of any
// 0-1 linear model, and knows nothing else about it.
//
// The model's constraints choose the search:
//
//	backtrack.go  plain search, for small models in which every constraint is
//	              exactly-one or at-most-one, on one of two bit-parallel kernels:
//	lanes*.go       for any such model
//	bands*.go       for one that contains a certain regular pattern
//	learner*.go   conflict-driven clause learning, for every other model, and for
//	              when plain search stalls
//	presolve.go   unit propagation, which first shrinks the model for it
//
// optimize.go puts a linear objective on top of both.
package search

import (
	"context"
	"errors"
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

// ErrBudget ends a search that has used up [Query.Budget].
var ErrBudget = errors.New("the search ran out of its budget")

// Query is one question about the loaded model.
type Query struct {
	Assume []bilp.Literal
	Limit  int // stop at this many points; 0 for all of them
	// Budget bounds the conflicts of clause learning; 0 for no bound. Unlike a
	// deadline, it ends a search at the same place on every machine.
	Budget int
	// Exhaustive says that the work will be mostly ruling things out, and not
	// homing in on a point. It changes only how long the search takes.
	Exhaustive bool
	// Shuffle, if set, makes the search try things in a random order.
	Shuffle *rand.Rand
	// Found gets each point, which is valid only during the call.
	Found func(bilp.Point)
	// Progress is called now and then with the variables proved to be 1.
	Progress func(so Outcome, ones bilp.Point)
}

// Outcome is what a search found, and what that took.
type Outcome struct {
	Count     int
	Complete  bool // Count is all there are
	Decisions int
	Conflicts int
}

// Engine holds a compiled model and the memory to search it. The answer to a
// query never depends on earlier ones. It is not safe for concurrent use.
type Engine struct {
	model *bilp.Model
	sums  []sum
	plain backtracker // its kernel is one of these, or nil:
	lanes laneKernel
	bands bandKernel
}

// Load compiles a model, which must not change while it is loaded.
func (e *Engine) Load(m *bilp.Model) {
	e.model, e.sums = m, nil
	e.plain.kernel, e.plain.patience = nil, patience
	switch {
	case e.bands.load(m):
		e.plain.kernel = &e.bands
	case e.lanes.load(m):
		e.plain.kernel = &e.lanes
	default:
		e.sums = compileSums(m)
	}
}

// Run searches for the points that meet the query's assumptions. It ignores
// the model's objective. Beside an error, the outcome says how far it got.
func (e *Engine) Run(ctx context.Context, q Query) (Outcome, error) {
	r := run{ctx: ctx, Query: q, err: ctx.Err()}
	if r.err != nil {
		return r.Outcome, r.err
	}
	var searched [][]bilp.Literal
	if e.plain.kernel != nil {
		var stalled bool
		if searched, stalled = e.plain.search(&r); !stalled {
			return r.Outcome, r.err
		}
	}
	if rest, feasible := presolve(e.model, q.Assume); feasible {
		newLearner(rest, e.sums, searched).search(&r)
	} else {
		r.Complete = true
	}
	return r.Outcome, r.err
}

// run is a query under way.
type run struct {
	ctx context.Context
	Query
	Outcome
	err error
}

// accept counts a point and reports whether to look for another.
func (r *run) accept(p bilp.Point) bool {
	r.Count++
	if r.Found != nil {
		r.Found(p)
	}
	return r.Count != r.Limit
}

// checkIn reports progress, and whether the search may go on.
func (r *run) checkIn(ones func() bilp.Point) bool {
	if r.Progress != nil {
		r.Progress(r.Outcome, ones())
	}
	r.err = r.ctx.Err()
	return r.err == nil
}
