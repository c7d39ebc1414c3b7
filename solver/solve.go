package solver

import (
	"context"
	"fmt"
	"time"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// progressInterval is the least time between two calls of [Options.Progress].
const progressInterval = 50 * time.Millisecond

// Result is what a solve found. Beside an error, it is what was found until then.
type Result struct {
	Solution puzzles.Grid[puzzles.Digit] // the first one; the zero Grid if Count is 0
	Count    int
	Complete bool // whether the search ended before its limit, so that Count is all there are
	Stats    Stats
}

// Solve finds one solution, the best under the objective. For a puzzle with no
// solution the result has a Count of 0, and there is no error.
func (s *Solver) Solve(ctx context.Context, p puzzles.Puzzle, opts Options) (Result, error) {
	return s.Count(ctx, p, 1, opts)
}

// Count finds up to limit different solutions, or all of them if limit is 0.
// A limit of 2 tells whether a solution is the only one.
func (s *Solver) Count(ctx context.Context, p puzzles.Puzzle, limit int, opts Options) (Result, error) {
	if err := p.Validate(); err != nil {
		return Result{}, err
	}
	if limit < 0 {
		return Result{}, fmt.Errorf("the limit is %d: it must be 0, for none, or more", limit)
	}
	w := s.borrow()
	c := &w.counter
	*c = counter{puzzle: p, limit: limit, opts: opts, started: time.Now()}
	var err error
	if opts.Engine == Builtin || opts.Engine == "" {
		err = s.countOnBuiltin(ctx, w)
	} else {
		err = c.countOnExternal(ctx)
	}
	c.Stats.Elapsed = time.Since(c.started)
	result := c.Result
	c.opts = Options{} // An idle workspace must not keep the caller's functions alive.
	s.giveBack(w)
	return result, err
}

// A counter is the state of one call of [Solver.Count]. It collects the points
// that an engine finds, and reports progress.
type counter struct {
	Result
	puzzle puzzles.Puzzle
	limit  int
	opts   Options
	model  *formulation.Formulation

	optimized  bool // whether the first solution came from optimizing the objective
	started    time.Time
	lastReport time.Time
}

// countOnBuiltin finds the optimum, if there is an objective, and then any other solutions.
func (s *Solver) countOnBuiltin(ctx context.Context, w *workspace) error {
	c := &w.counter
	// This engine takes the givens and marks as assumptions, but they count as constraints.
	c.modelBuilt(w.oracle.Load(c.puzzle), c.puzzle.Givens.Filled()+c.puzzle.Marks.Filled())
	err := c.findOptimum(ctx, w.oracle)
	if err != nil || c.atLimit() {
		return err
	}

	q := search.Query{Limit: c.limit, Found: w.takePoint}
	if c.opts.Progress != nil {
		q.Progress = c.searching
	}
	// With only houses, keeping a test of uniqueness costs as much as repeating it.
	isWorthKeeping := c.limit == 2 && len(c.model.Meanings) > 0
	var outcome search.Outcome
	if isWorthKeeping {
		outcome, err = s.testUniqueness(ctx, w.oracle, c.puzzle, q)
	} else {
		outcome, err = w.oracle.Search(ctx, c.puzzle, q)
	}
	c.Complete = outcome.Complete
	c.Stats.addSearch(outcome)
	return err
}

// findOptimum records the best point, if there is an objective.
func (c *counter) findOptimum(ctx context.Context, o *oracle.Oracle) error {
	objective, err := c.opts.Objective.over(c.model)
	if err != nil || objective.Vars == nil {
		return err
	}
	best, outcome, err := o.Optimize(ctx, c.puzzle, objective)
	c.Stats.addSearch(outcome)
	if best == nil {
		return err
	}
	c.record(best)
	c.optimized = true
	return nil
}

// takePoint records a point of the search. That search knows nothing of an optimum
// that was recorded before it, so it may find that again, or find one point too many.
func (c *counter) takePoint(point bilp.Point) {
	isOptimumAgain := c.optimized && c.Solution.Equal(c.model.Grid(point))
	if !isOptimumAgain && !c.atLimit() {
		c.record(point)
	}
}

func (c *counter) atLimit() bool { return c.limit > 0 && c.Count == c.limit }

func (c *counter) record(point bilp.Point) {
	c.Count++
	if c.Count == 1 {
		c.Solution = c.model.Grid(point)
	}
	if c.opts.Found != nil {
		c.opts.Found(c.model.Grid(point))
	}
}

// modelBuilt notes the size of the model, with some constraints that it does not
// hold itself, and makes the first report of progress.
func (c *counter) modelBuilt(model *formulation.Formulation, moreConstraints int) {
	c.model = model
	c.Stats.Variables = model.Vars
	c.Stats.Constraints = len(model.Constraints) + moreConstraints
	if c.opts.Progress != nil {
		c.report(c.Stats, c.puzzle.Givens.Clone())
	}
}

// searching passes on the engine's progress: its work so far, and the variables that it has proved to be 1.
func (c *counter) searching(soFar search.Outcome, ones bilp.Point) {
	if time.Since(c.lastReport) < progressInterval {
		return
	}
	if soFar.Count > 0 {
		ones = nil // What is proved after a solution holds only for the other solutions.
	}
	fixed := c.model.Grid(ones)
	for cell, given := range c.puzzle.Givens.All() {
		fixed.Set(cell, max(given, fixed.At(cell)))
	}
	stats := c.Stats
	stats.addSearch(soFar)
	c.report(stats, fixed)
}

func (c *counter) report(stats Stats, fixed puzzles.Grid[puzzles.Digit]) {
	c.lastReport = time.Now()
	stats.Fixed = fixed
	stats.Elapsed = c.lastReport.Sub(c.started)
	c.opts.Progress(stats)
}
