package solver

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/search"
)

// Solver answers questions about puzzles. It keeps the compiled rules of recent
// puzzles, so reuse one. It is safe for concurrent use.
//
// Its methods return the error of [puzzles.Puzzle.Validate] for an invalid
// puzzle, and the context's error when that ends first.
type Solver struct {
	mu   sync.Mutex
	idle []*workspace

	last atomic.Pointer[proof]
}

// New returns a solver.
func New() *Solver { return new(Solver) }

// workspace is the built-in engine, loaded with the rules of one puzzle.
// Puzzles that differ only in givens and marks share it with no rebuilding.
type workspace struct {
	layout  puzzles.Puzzle // the puzzle whose rules are loaded
	rules   formulation.Formulation
	engine  *search.Engine
	checker *bilp.Checker
	assume  []bilp.Literal

	// The call under way is kept here, since allocating it anew would slow a batch of easy puzzles.
	job         solve
	found       func(bilp.Point) // gets the points that pass the check
	wrong       bool             // one did not
	check, take func(bilp.Point) // checkPoint and job.takePoint, bound once

	compiled bool // the engine has these rules
	shared   bool // their memory is still in use by a compile that was given up
}

// borrow returns a workspace for the caller alone, until it is given back.
func (s *Solver) borrow() *workspace {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.idle) == 0 {
		return new(workspace)
	}
	w := s.idle[len(s.idle)-1]
	s.idle = s.idle[:len(s.idle)-1]
	return w
}

func (s *Solver) giveBack(w *workspace) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.idle = append(s.idle, w)
}

// load builds the rules of p. The first search compiles them.
func (w *workspace) load(p puzzles.Puzzle) {
	if w.layout.SameRules(p) {
		return
	}
	w.layout = puzzles.Puzzle{} // so that a panic below leaves nothing half loaded
	layout := p.Clone()
	w.compiled = false
	if w.shared {
		w.rules = formulation.Formulation{}
		w.shared = false
	}
	w.rules.Rebuild(layout)
	w.checker = bilp.NewChecker(&w.rules.Model)
	w.layout = layout
}

// assumptions returns some literals and the clues of p, until the next call.
func (w *workspace) assumptions(literals []bilp.Literal, p puzzles.Puzzle) []bilp.Literal {
	w.assume = w.rules.Disallowed(append(w.assume[:0], literals...))
	w.assume = w.rules.Pigeonholes(w.rules.Assume(w.assume, p), p)
	return w.assume
}

// search puts a query to the engine, with the clues of p added to its
// assumptions. Each point is checked against the model before q.Found sees it.
func (w *workspace) search(ctx context.Context, p puzzles.Puzzle, q search.Query) (search.Outcome, error) {
	w.load(p)
	if err := w.compile(ctx); err != nil {
		return search.Outcome{}, err
	}
	q.Assume = w.assumptions(q.Assume, p)
	q.Exhaustive = len(w.rules.Sums) > 0 // a hard killer has many near misses, and aiming at them doubles the time
	if w.check == nil {
		w.check = w.checkPoint
	}
	w.found, w.wrong, q.Found = q.Found, false, w.check
	outcome, err := w.engine.Run(ctx, q)
	w.found = nil
	if w.wrong {
		return search.Outcome{}, wrongAnswer(Builtin)
	}
	return outcome, err
}

func (w *workspace) checkPoint(point bilp.Point) {
	if !w.checker.Accepts(point, w.assume) {
		w.wrong = true
	} else if w.found != nil {
		w.found(point)
	}
}

// solutions returns the points of a search as grids.
func (w *workspace) solutions(ctx context.Context, p puzzles.Puzzle, q search.Query) ([]puzzles.Grid[puzzles.Digit], error) {
	var grids []puzzles.Grid[puzzles.Digit]
	q.Found = func(point bilp.Point) { grids = append(grids, w.rules.Grid(point)) }
	_, err := w.search(ctx, p, q)
	return grids, err
}

// status says whether p has one solution, several or none.
func (w *workspace) status(ctx context.Context, p puzzles.Puzzle) (Status, error) {
	outcome, err := w.search(ctx, p, search.Query{Limit: 2})
	return statusOf(outcome.Count), err
}

func (w *workspace) solvable(ctx context.Context, p puzzles.Puzzle) (bool, error) {
	outcome, err := w.search(ctx, p, search.Query{Limit: 1})
	return outcome.Count > 0, err
}

func wrongAnswer(e Engine) error {
	return fmt.Errorf("%w: the answer of the %s engine breaks a constraint", ErrEngine, e.Title())
}
