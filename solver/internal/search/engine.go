package search

import (
	"context"
	"errors"
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/bands"
	"oddoku/solver/internal/search/cdcl"
	"oddoku/solver/internal/search/domains"
	"oddoku/solver/internal/search/lanes"
)

// ErrBudget ends a search that has used up [Query.Budget].
var ErrBudget = errors.New("the search ran out of its budget")

// Query is one question about the loaded model.
type Query struct {
	// Assume holds the literals that every point must meet.
	Assume []bilp.Literal
	// Limit stops the search at this many points. With 0 it finds them all.
	Limit int
	// Budget bounds the conflicts of each kind of search, and 0 sets no bound.
	// Unlike a deadline, it ends a search at the same place on every machine.
	Budget int
	// Exhaustive says that the work will be mostly ruling things out, and not
	// homing in on a point. It changes only how long the search takes.
	Exhaustive bool
	// Shuffle, if set, makes the search try things in a random order.
	Shuffle *rand.Rand
	// Found, if set, gets each point, which is valid only during the call.
	Found func(bilp.Point)
	// Progress, if set, is called now and then with the outcome so far, and with
	// variables that are proved to be 1, if the search can tell any at that moment.
	Progress func(soFar Outcome, ones bilp.Point)
}

// Outcome is what a search found, and what that took.
type Outcome struct {
	Count     int  // the points found
	Complete  bool // whether those are all the points there are
	Decisions int  // the guesses made
	Conflicts int  // the dead ends met
}

// Engine holds a compiled model and the memory to search it. Its zero value is
// ready for [Engine.Load]. The answer to a query never depends on earlier ones. It
// is not safe for concurrent use.
type Engine struct {
	// These keep their memory from one model to the next.
	bands       bands.Kernel
	lanes       lanes.Kernel
	domains     domains.Kernel
	backtracker backtracker

	vars     int // the number of variables in the loaded model
	plan     plan
	fallback func() plan // if not nil, the plan to change to when the first one stalls

	tighten func() *bilp.Model // makes the form of the model that CDCL is given
	problem *cdcl.Problem      // that form, compiled; nil until it is needed
}

// Load compiles a model, which must not change while it is loaded.
func (e *Engine) Load(m *bilp.Model) {
	e.LoadWith(m, func() *bilp.Model { return m })
}

// LoadWith is like Load, but CDCL gets the model that tighten returns. That model
// must start with the variables of m, and have the same points on them under the
// assumptions of every query. Making it may be slow, so tighten is called at most
// once, and perhaps only by a later Run.
func (e *Engine) LoadWith(m *bilp.Model, tighten func() *bilp.Model) {
	e.vars = m.Vars
	e.tighten = tighten
	e.problem = nil
	e.choosePlan(m)
}

// Run searches for the points that meet the query's assumptions. It ignores the
// model's objective. If it returns an error, the outcome says how far it got.
func (e *Engine) Run(ctx context.Context, q Query) (Outcome, error) {
	if err := ctx.Err(); err != nil {
		return Outcome{}, err
	}
	r := run{Query: q, ctx: ctx, kernelVars: e.vars}
	e.takeTurns(&r)
	return r.Outcome, r.err
}

// compileForCDCL makes sure that e.problem is set.
func (e *Engine) compileForCDCL() {
	if e.problem == nil {
		e.problem = cdcl.Compile(e.tighten())
	}
}
