package solver

import (
	"context"
	"fmt"
	"time"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/external"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

const progressInterval = 50 * time.Millisecond

// Result is what a solve found. Beside an error, it is what was found until then.
type Result struct {
	Solution puzzles.Grid[puzzles.Digit] // the first one; the zero Grid if Count is 0
	Count    int
	Complete bool // the search ended before its limit, so Count is all there are
	Stats    Stats
}

// Solve finds one solution, the best under the objective. A puzzle with none
// has a Count of 0, and is no error.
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
	job := &w.job
	*job = solve{puzzle: p, limit: limit, opts: opts, started: time.Now()}
	var err error
	switch opts.Engine {
	case Builtin, "":
		err = job.onBuiltin(ctx, s, w)
	case HiGHS:
		err = job.onExternal(ctx, external.HiGHS())
	case CBC:
		err = job.onExternal(ctx, external.CBC())
	default:
		err = fmt.Errorf("there is no engine %q: choose builtin, highs or cbc", opts.Engine)
	}
	job.Stats.Elapsed = time.Since(job.started)
	result := job.Result
	job.opts = Options{} // lets go of the caller's functions
	s.giveBack(w)
	return result, err
}

// solve is one call of Count.
type solve struct {
	Result
	puzzle     puzzles.Puzzle
	limit      int
	opts       Options
	model      *formulation.Formulation
	optimized  bool // the first solution is the optimum
	started    time.Time
	lastReport time.Time
}

func (s *solve) onBuiltin(ctx context.Context, keeper *Solver, w *workspace) error {
	o := w.oracle
	o.Load(s.puzzle)
	s.modelBuilt(o.Rules(), s.puzzle.Givens.Filled()+s.puzzle.Marks.Filled())
	err := s.optimum(ctx, o)
	if err != nil || s.atLimit() {
		return err
	}
	if w.take == nil {
		w.take = w.job.takePoint
	}
	q := search.Query{Limit: s.limit, Found: w.take}
	if s.opts.Progress != nil {
		q.Progress = s.searching
	}
	var outcome search.Outcome
	if s.limit == 2 && len(o.Rules().Meanings) > 0 { // without clues, keeping a proof costs as much as making it
		outcome, err = keeper.prove(ctx, o, s.puzzle, q)
	} else {
		outcome, err = o.Search(ctx, s.puzzle, q)
	}
	s.Complete = outcome.Complete
	s.Stats.Decisions += outcome.Decisions
	s.Stats.Conflicts += outcome.Conflicts
	return err
}

// takePoint records a point, unless the optimum has taken its place.
func (s *solve) takePoint(point bilp.Point) {
	if again := s.optimized && s.Solution.Equal(s.model.Grid(point)); !again && !s.atLimit() {
		s.record(point)
	}
}

// optimum records the best point, if there is an objective.
func (s *solve) optimum(ctx context.Context, o *oracle.Oracle) error {
	objective, err := s.opts.Objective.over(s.model)
	if err != nil || objective.Vars == nil {
		return err
	}
	best, outcome, err := o.Optimize(ctx, s.puzzle, objective)
	s.Stats.Decisions, s.Stats.Conflicts = outcome.Decisions, outcome.Conflicts
	if best == nil {
		return err
	}
	s.record(best)
	s.optimized = true
	return nil
}

func (s *solve) atLimit() bool { return s.limit > 0 && s.Count == s.limit }

func (s *solve) record(point bilp.Point) {
	s.Count++
	if s.Count == 1 {
		s.Solution = s.model.Grid(point)
	}
	if s.opts.Found != nil {
		s.opts.Found(s.model.Grid(point))
	}
}

// modelBuilt counts the clues that the model takes as assumptions among its constraints.
func (s *solve) modelBuilt(model *formulation.Formulation, assumedClues int) {
	s.model = model
	s.Stats.Variables = model.Vars
	s.Stats.Constraints = len(model.Constraints) + assumedClues
	if s.opts.Progress != nil {
		s.report(s.Stats, s.puzzle.Givens.Clone())
	}
}

func (s *solve) searching(so search.Outcome, ones bilp.Point) {
	if time.Since(s.lastReport) < progressInterval {
		return
	}
	if so.Count > 0 { // what is proved then holds only for the other solutions
		ones = nil
	}
	fixed := s.model.Grid(ones)
	for c, given := range s.puzzle.Givens.All() {
		fixed.Set(c, max(given, fixed.At(c)))
	}
	stats := s.Stats
	stats.Decisions += so.Decisions
	stats.Conflicts += so.Conflicts
	s.report(stats, fixed)
}

func (s *solve) report(stats Stats, fixed puzzles.Grid[puzzles.Digit]) {
	s.lastReport = time.Now()
	stats.Fixed, stats.Elapsed = fixed, s.lastReport.Sub(s.started)
	s.opts.Progress(stats)
}
