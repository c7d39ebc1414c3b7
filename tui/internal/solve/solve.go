package solve

import (
	"cmp"
	"context"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

// Solver is the subset of [solver.Solver] that the part calls.
type Solver interface {
	Solve(context.Context, puzzles.Puzzle, solver.Options) (solver.Result, error)
	Count(context.Context, puzzles.Puzzle, int, solver.Options) (solver.Result, error)
}

// Solve is the part.
type Solve struct {
	part.Quiet
	screen part.Host
	solver Solver

	engine    solver.Engine
	objective solver.Objective

	confirming bool         // the user has been asked whether to solve, and the next key answers
	progress   solver.Stats // what the running solve has reported so far
	lastRun    *run         // nil if no engine has run on these clues
	relaxation *relaxation  // nil unless one is drawn on the grid
}

// New returns the part. With no engine named, it uses the built-in one.
func New(screen part.Screen, s Solver, engine solver.Engine) *Solve {
	return &Solve{
		screen:    part.Host{Screen: screen},
		solver:    s,
		engine:    cmp.Or(engine, solver.Builtin),
		objective: solver.Zero,
	}
}

// Commands implements [part.Part].
func (s *Solve) Commands() []part.Command {
	onKey := func(key, help string, run func()) part.Command {
		return part.Questions.Key(part.AnyMode, key, help, run)
	}
	keyless := func(name string, run func()) part.Command {
		return part.Questions.Keyless(part.AnyMode, name, run).Ranked(part.Specialist)
	}
	return []part.Command{
		onKey("S", "fill in the whole solution", s.solve).
			Briefly("solve").
			Named("solve").
			FoundBy("answer reveal give up finish").
			Ranked(part.Everyday),
		onKey("s", "solve, but ask first once you have entered something", s.askToSolve),
		onKey("m", "show the integer program; there `r` draws its LP relaxation", s.showModel).
			Named("show the model").
			FoundBy("bilp ilp mip constraints").
			Ranked(part.Specialist),
		onKey("ctrl+e", "switch engine: built-in, HiGHS, CBC", s.switchEngine).
			Named("switch engine").
			FoundBy("solver").
			Ranked(part.Specialist),
		keyless("draw the LP relaxation", s.relax).
			Explained("let each variable lie between 0 and 1, with HiGHS or CBC; try it on " + fractionalExample),
		keyless("switch objective", s.switchObjective).
			Explained("choose what the model minimizes or maximizes"),
		keyless("show the variables' values", func() { s.showModelAt(valuesPage) }),
		keyless("show the engine's log", func() { s.showModelAt(workPage) }),
	}
}

// Update implements [part.Part].
func (s *Solve) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		s.screen.Jobs().Cancel(jobs.Solving)
		s.confirming = false
		s.relaxation = nil
		if msg.Cause == part.Opened || !part.SameClues(msg.Before, s.screen.Puzzle()) {
			s.lastRun = nil
		}
	case part.Asking, part.SwitchMode:
		s.relaxation = nil
	case part.MoveCursor:
		s.confirming = false
	}
}

// Intercept implements [part.Part]. It takes the answer to whether to solve.
// A key that is neither yes nor no drops the question, and then does its usual work.
func (s *Solve) Intercept(key string) bool {
	if !s.confirming {
		return false
	}
	s.confirming = false
	switch key {
	case "y", "Y", "enter":
		s.solve()
		return true
	case "n", "N", "esc":
		return true
	default:
		return false
	}
}

// Dismiss implements [part.Part]. It takes the relaxation off the grid.
func (s *Solve) Dismiss() bool {
	wasDrawn := s.Covers()
	s.relaxation = nil
	return wasDrawn
}

// Covers reports whether the relaxation is on the grid, in place of the player's progress.
func (s *Solve) Covers() bool { return s.relaxation != nil }

// Progress is what the running solve has reported so far.
func (s *Solve) Progress() solver.Stats { return s.progress }
