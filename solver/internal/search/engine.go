// Package search is the built-in engine. It finds the feasible points of any
// 0-1 linear model, and knows nothing else about it.
//
// The model's constraints choose the search:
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
	"sync"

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

	plan   plan
	second func() plan // for when the first stalls early; may be nil

	model   *bilp.Model // for clause learning; nil until it has been asked for
	sums    []sum
	tighten func() *bilp.Model
}

// plan is how plain search and clause learning share the work. The first is
// usually ahead, but now and then far behind, so they take turns that grow.
type plan struct {
	kernel   kernel // nil for clause learning alone
	patience int    // the dead ends in a row that end the kernel's first turn
	share    int    // the learner gets a conflict for so many of them; 0 if it takes over for good
}

const (
	// patience is a millisecond or so, and more than nearly any proper 9×9 puzzle needs.
	patience       = 1000
	domainPatience = 16_000
	turnGrowth     = 4
	leastTurn      = 500 // conflicts, below which setting up the learner is not worth it

	// A conflict costs the learner much more than a dead end costs a kernel.
	domainShare, laneShare = 16, 64

	mostBandRows   = 600 // beyond which those outside the pattern take all the time
	mostDomainVars = 10_000
)

// Load compiles a model, which must not change while it is loaded.
func (e *Engine) Load(m *bilp.Model) { e.LoadWith(m, func() *bilp.Model { return m }) }

// LoadWith is Load with another form of the model for clause learning, which
// may be asked for only when it comes to that. Its first variables are those of m.
func (e *Engine) LoadWith(m *bilp.Model, tighten func() *bilp.Model) {
	e.model, e.tighten, e.second = nil, tighten, nil
	if len(m.Constraints) <= mostBandRows && e.bands.load(m) {
		e.plan = plan{kernel: &e.bands, patience: patience}
		e.second = sync.OnceValue(func() plan { return e.onLanes(m) })
		return
	}
	mixed := slices.ContainsFunc(m.Constraints, func(c bilp.Constraint) bool { return !c.IsExactlyOne() })
	if !mixed || m.Vars > mostDomainVars || !e.domains.load(m) {
		e.plan = e.onLanes(m)
	} else if e.plan = (plan{kernel: &e.domains, patience: patience}); e.domains.small() {
		e.plan.patience, e.plan.share = domainPatience, domainShare
	}
	if e.plan.share == 0 {
		e.prepareLearning()
	}
}

func (e *Engine) onLanes(m *bilp.Model) plan {
	if !e.lanes.load(m) {
		return plan{}
	}
	return plan{&e.lanes, patience, laneShare}
}

func (e *Engine) prepareLearning() {
	if e.model == nil {
		e.model = e.tighten()
		e.sums = compileSums(e.model)
	}
}

// Run searches for the points that meet the query's assumptions. It ignores
// the model's objective. Beside an error, the outcome says how far it got.
func (e *Engine) Run(ctx context.Context, q Query) (Outcome, error) {
	r := run{ctx: ctx, Query: q, err: ctx.Err()}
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
			trial = max(turn/p.share, leastTurn)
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
		p.patience = min(p.patience, r.Budget)
	}
	e.plain.more = p.kernel.reset(r.Assume)
	return e.plain.search(r, p.patience)
}

// learn searches what some clauses leave. Unless trial is 0, it gives up after
// so many conflicts without a point.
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

	searched [][]bilp.Literal // clauses that exclude what an earlier kernel has been through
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

// checkIn reports progress, and whether the search may go on.
func (r *run) checkIn(ones func() bilp.Point) bool {
	if r.Progress != nil {
		r.Progress(r.Outcome, ones())
	}
	r.err = r.ctx.Err()
	return r.err == nil
}
