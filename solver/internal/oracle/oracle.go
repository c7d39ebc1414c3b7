// Package oracle answers "which solutions does this puzzle have?" with the
// built-in engine. Checking, repairing, hinting and generating are all built on
// asking that many times about slightly different puzzles, in the way that SAT
// tools use a solver as an oracle.
//
// That is cheap because of solving under assumptions. A puzzle has two parts:
//
//	its rules              houses, cages, lines, dots    compiled into the engine once
//	its givens and marks   "r1c1 is 5", "r2c3 is even"   assumed for one search only
//
// So a question about a puzzle that differs from the last one only in givens and
// parity marks builds nothing. Any other change builds the model again.
//
// The engine is not trusted: each point that it finds is checked against the
// model before the caller sees it.
package oracle

import (
	"context"
	"errors"
	"fmt"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/search"
)

// ErrEngine is wrapped by the error for an engine that is missing or failed.
var ErrEngine = errors.New("engine error")

// WrongAnswer returns the error for a point of the named engine that fails the check.
func WrongAnswer(engine string) error {
	return fmt.Errorf("%w: the answer of the %s engine breaks a constraint", ErrEngine, engine)
}

// builtIn is the name of the engine in [WrongAnswer].
const builtIn = "built-in"

// Oracle is the built-in engine, loaded with the rules of the puzzle that it was
// last asked about. The zero value is ready to use. It must not be copied, and it
// is not safe for concurrent use. The puzzles that it is given must be valid.
type Oracle struct {
	loaded  puzzles.Puzzle // the puzzle whose rules these are
	rules   formulation.Formulation
	checker *bilp.Checker

	engine     *search.Engine
	compiled   bool // whether the engine has these rules
	rulesInUse bool // whether an abandoned compile may still be reading the rules' memory

	// The state of the search under way is kept here and not in a closure, because
	// one more allocation for each search would slow a batch of easy puzzles.
	assumed  []bilp.Literal
	found    func(bilp.Point) // the caller's Query.Found
	rejected bool             // whether some point failed the check
	check    func(bilp.Point) // the method value checkPoint
}

// Load makes the rules of p the current ones, and returns their model. Every
// question loads its own puzzle, so call Load only to read the model.
func (o *Oracle) Load(p puzzles.Puzzle) *formulation.Formulation {
	if o.loaded.SameRules(p) {
		return &o.rules
	}
	o.loaded = puzzles.Puzzle{} // A panic below must leave nothing half loaded.
	o.compiled = false
	if o.rulesInUse {
		o.rules = formulation.Formulation{}
		o.rulesInUse = false
	}
	own := p.Clone()
	o.rules.Rebuild(own)
	o.checker = bilp.NewChecker(&o.rules.Model)
	o.loaded = own
	return &o.rules
}

// Rules returns the model that was loaded last. It is overwritten when the oracle
// is asked about a puzzle with other rules.
func (o *Oracle) Rules() *formulation.Formulation { return &o.rules }

// Search puts a query to the engine, with the givens and marks of p added to the
// query's own assumptions.
func (o *Oracle) Search(ctx context.Context, p puzzles.Puzzle, q search.Query) (search.Outcome, error) {
	o.Load(p)
	if err := o.compile(ctx); err != nil {
		return search.Outcome{}, err
	}
	o.assume(q.Assume, p)
	q.Assume = o.assumed
	// A hard killer has many near misses, and aiming at them doubles the time.
	q.Exhaustive = len(o.rules.Sums) > 0

	if o.check == nil {
		o.check = o.checkPoint
	}
	o.found = q.Found
	o.rejected = false
	q.Found = o.check

	outcome, err := o.engine.Run(ctx, q)
	o.found = nil
	if o.rejected {
		return search.Outcome{}, WrongAnswer(builtIn)
	}
	return outcome, err
}

// assume sets the assumptions of the next search: the caller's own, the digits
// that the rules forbid outright, and what the givens and marks of p say.
func (o *Oracle) assume(own []bilp.Literal, p puzzles.Puzzle) {
	o.assumed = append(o.assumed[:0], own...)
	o.assumed = o.rules.Disallowed(o.assumed)
	o.assumed = o.rules.Assume(o.assumed, p)
	o.assumed = o.rules.Pigeonholes(o.assumed, p)
}

// checkPoint stands between the engine and the caller's Query.Found.
func (o *Oracle) checkPoint(point bilp.Point) {
	if !o.checker.Accepts(point, o.assumed) {
		o.rejected = true
	} else if o.found != nil {
		o.found(point)
	}
}

// Optimize returns the solution of p that is best under an objective, or nil if it finds none.
func (o *Oracle) Optimize(
	ctx context.Context, p puzzles.Puzzle, objective bilp.Objective,
) (bilp.Point, search.Outcome, error) {
	model := *o.Load(p).Tightened()
	model.Objective = objective
	o.assume(nil, p)
	best, found, outcome, err := search.Optimize(ctx, &model, o.assumed)
	if !found {
		return nil, outcome, err
	}
	if !o.checker.Accepts(best, o.assumed) {
		return nil, outcome, WrongAnswer(builtIn)
	}
	return best, outcome, nil
}
