// Package search is the built-in engine. It finds the feasible points of any
// 0-1 linear model, and knows nothing else about it.
//
// The model's constraints choose the search, in plan.go:
//
//	backtrack.go  plain search for small models, on one of three bit-parallel kernels:
//	lanes*.go       if every constraint is exactly-one or at-most-one
//	bands*.go       if they also contain a certain regular pattern
//	domains*.go     if they are tables and sums over exactly-one groups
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
	"slices"

	"oddoku/solver/internal/bilp"
)

// ErrBudget ends a search that has used up [Query.Budget].
var ErrBudget = errors.New("the search ran out of its budget")

// Query is one question about the loaded model.
type Query struct {
	Assume []bilp.Literal
	Limit  int // stop at this many points; 0 for all of them
	// Budget bounds the conflicts of each kind of search; 0 for no bound. Unlike a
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
	plain   backtracker
	lanes   laneKernel
	bands   bandKernel
	domains domainKernel

	vars   int
	plan   plan
	second func() plan // for when the first stalls early; may be nil

	model   *bilp.Model // for clause learning; nil until it has been asked for
	sums    []sum
	tighten func() *bilp.Model
}

// Run searches for the points that meet the query's assumptions. It ignores
// the model's objective. Beside an error, the outcome says how far it got.
func (e *Engine) Run(ctx context.Context, q Query) (Outcome, error) {
	r := run{ctx: ctx, Query: q, err: ctx.Err(), vars: e.vars}
	if r.err != nil {
		return r.Outcome, r.err
	}
	p := e.plan
	stalled := e.begin(&r, p)
	if stalled && r.Count <= 1 && q.Budget == 0 && e.second != nil {
		p, r.searched = e.second(), e.plain.searchedClauses()
		stalled = e.begin(&r, p)
	}
	for turn := p.patience; stalled; {
		trial := 0
		if p.share > 0 && q.Budget == 0 {
			trial = max(turn/p.share, p.least)
		}
		turn *= turnGrowth
		stalled = e.learn(&r, append(e.plain.searchedClauses(), r.searched...), trial) && e.plain.search(&r, turn)
	}
	return r.Outcome, r.err
}

// begin gives a plan's kernel its first turn.
func (e *Engine) begin(r *run, p plan) (stalled bool) {
	e.plain = backtracker{kernel: p.kernel, choices: e.plain.choices[:0], nextRestart: firstRestart}
	if p.kernel == nil {
		return true
	}
	if r.Budget > 0 {
		p.patience = min(p.patience, patience, r.Budget)
	}
	e.plain.more = p.kernel.reset(r.Assume)
	return e.plain.search(r, p.patience)
}

// learn searches what some clauses leave. Unless trial is 0, it gives up after
// so many conflicts.
func (e *Engine) learn(r *run, clauses [][]bilp.Literal, trial int) (gaveUp bool) {
	e.prepareLearning()
	rest, feasible := presolve(e.model, r.Assume)
	if !feasible {
		r.Complete = true
		return false
	}
	return newLearner(rest, e.sums, clauses).search(r, trial)
}

// run is a query under way.
type run struct {
	ctx context.Context
	Query
	Outcome
	err error

	vars     int              // of the kernels' model
	searched [][]bilp.Literal // clauses that exclude what other searches have been through
}

// accept counts a point and reports whether to look for another.
func (r *run) accept(p bilp.Point) bool {
	for _, clause := range r.searched {
		if !slices.ContainsFunc(clause, func(l bilp.Literal) bool { return slices.Contains(p, l.Var()) == l.IsOne() }) {
			return true
		}
	}
	r.Count++
	if r.Found != nil {
		r.Found(p)
	}
	return r.Count != r.Limit
}

// exclude keeps later turns from counting a point again. It declines once there
// are several, since each makes every further point slower to accept.
func (r *run) exclude(p bilp.Point) bool {
	if r.Count > 2 {
		return false
	}
	var clause []bilp.Literal
	for _, v := range p {
		if int(v) < r.vars {
			clause = append(clause, v.Is(false))
		}
	}
	r.searched = append(r.searched, clause)
	return true
}

// checkIn reports progress, and whether the search may go on.
func (r *run) checkIn(ones func() bilp.Point) bool {
	if r.Progress != nil {
		r.Progress(r.Outcome, ones())
	}
	r.err = r.ctx.Err()
	return r.err == nil
}
