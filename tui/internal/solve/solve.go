// Package solve is the part of the screen that solves the puzzle on the chosen
// engine, shows the model that the engine is given, and draws its LP relaxation.
package solve

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// Solver is what the part asks its questions of.
type Solver interface {
	Solve(context.Context, puzzles.Puzzle, solver.Options) (solver.Result, error)
	Count(context.Context, puzzles.Puzzle, int, solver.Options) (solver.Result, error)
}

// Solve is the part.
type Solve struct {
	part.Quiet
	screen part.Host
	solver Solver

	engine     solver.Engine
	objective  solver.Objective
	confirming bool // it has asked whether to solve
	progress   solver.Stats
	last       *record // of these clues
	drawn      *relaxation
}

// record is what a solve found, and what that cost.
type record struct {
	solver.Stats
	engine                       solver.Engine
	objective                    solver.Objective
	relaxed, withEntries, failed bool

	solution puzzles.Grid[puzzles.Digit]
	point    *solver.Point // of a relaxation
}

// New returns the part. With no engine named, it uses the built-in one.
func New(screen part.Screen, s Solver, engine solver.Engine) *Solve {
	return &Solve{screen: part.Host{Screen: screen}, solver: s, engine: cmp.Or(engine, solver.Builtin), objective: solver.Zero}
}

// Commands implements [part.Part].
func (s *Solve) Commands() []part.Command {
	return []part.Command{
		part.Questions.Key(part.AnyMode, "S", "fill in the whole solution", s.solve).
			Briefly("solve").Named("solve").FoundBy("answer reveal give up finish").Ranked(part.Everyday),
		part.Questions.Key(part.AnyMode, "s", "solve, but ask first once you have entered something", s.askToSolve),
		part.Questions.Key(part.AnyMode, "m", "show the integer program; there `r` draws its LP relaxation", s.showModel).
			Named("show the model").FoundBy("bilp ilp mip constraints").Ranked(part.Specialist),
		part.Questions.Key(part.AnyMode, "ctrl+e", "switch engine: built-in, HiGHS, CBC", s.switchEngine).
			Named("switch engine").FoundBy("solver").Ranked(part.Specialist),
		specialist("draw the LP relaxation", s.relax).
			Explained("let each variable lie between 0 and 1, with HiGHS or CBC; try it on " + fractionalExample),
		specialist("switch objective", s.switchObjective).Explained("choose what the model minimizes or maximizes"),
		specialist("show the variables' values", func() { s.showPage(valuesPage) }),
		specialist("show the engine's log", func() { s.showPage(workPage) }),
	}
}

func specialist(name string, run func()) part.Command {
	return part.Questions.Keyless(part.AnyMode, name, run).Ranked(part.Specialist)
}

// Update implements [part.Part].
func (s *Solve) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed:
		s.screen.Jobs().Cancel(jobs.Solving)
		s.confirming, s.drawn = false, nil
		if msg.Cause == part.Opened || !part.SameClues(msg.Before, s.screen.Puzzle()) {
			s.last = nil
		}
	case part.Asking, part.SwitchMode:
		s.drawn = nil
	case part.MoveCursor:
		s.confirming = false
	}
}

// Progress is what the running solve has reported so far.
func (s *Solve) Progress() solver.Stats { return s.progress }

func (s *Solve) switchEngine() {
	engines := []solver.Engine{solver.Builtin, solver.HiGHS, solver.CBC}
	s.screen.Jobs().Cancel(jobs.Solving)
	s.engine = engines[(slices.Index(engines, s.engine)+1)%len(engines)]
	engine := s.engine
	s.screen.Start(jobs.Errand, "Looking for "+engine.Title(), func(context.Context, func(jobs.Update)) jobs.Update {
		err := engine.Find()
		return func() {
			if err != nil {
				s.screen.Say(part.Warning, "Engine: "+err.Error()+".", "`ctrl+e` tries the next.")
			} else {
				s.screen.Say(part.Neutral, "Engine: "+engine.Title()+".", "`S` solves on it.")
			}
		}
	})
}

func (s *Solve) switchObjective() {
	objectives := []solver.Objective{solver.Zero, solver.Ones, solver.First}
	s.screen.Jobs().Cancel(jobs.Solving)
	s.objective = objectives[(slices.Index(objectives, s.objective)+1)%len(objectives)]
	s.drawn = nil
	s.screen.Send(part.SetObjective{To: s.objective})
	s.screen.Say(part.Neutral, "Objective: "+formula(s.objective)+".", effect(s.objective))
}

// keepFailure keeps a failed run if its log may say why.
func (s *Solve) keepFailure(run *record) {
	if run.Log != "" {
		run.failed, s.last = true, run
	}
}

// askToSolve guards a game against a stray key.
func (s *Solve) askToSolve() {
	s.confirming = s.screen.Game().Started() && !s.screen.Board().Finished
	if s.confirming {
		s.screen.Say(part.Warning, "Show the whole solution?", "`y` shows it; any other key plays on.")
	} else {
		s.solve()
	}
}

// Intercept takes the answer to whether to solve.
func (s *Solve) Intercept(key string) bool {
	if !s.confirming {
		return false
	}
	s.confirming = false
	if key == "y" || key == "Y" || key == "enter" {
		s.solve()
		return true
	}
	return key == "n" || key == "N" || key == "esc"
}

func (s *Solve) solve() {
	if !s.screen.ReadyToAsk() {
		return
	}
	ask := s.solver
	engine := s.engine
	objective := s.objective
	g := s.screen.Game()
	s.progress = solver.Stats{}
	s.screen.Start(jobs.Solving, "Solving on "+engineName(engine), func(ctx context.Context, report func(jobs.Update)) jobs.Update {
		options := solver.Options{Engine: engine, Objective: objective, Progress: func(stats solver.Stats) {
			stats.Fixed = stats.Fixed.Clone()
			report(func() { s.progress = stats })
		}}
		full := g.WithEntries()
		result, err := ask.Solve(ctx, full, options)
		run := &record{Stats: result.Stats, engine: engine, objective: objective, solution: result.Solution, withEntries: !part.SameClues(full, g.Puzzle)}
		entriesToBlame := false
		if err == nil && result.Count == 0 && run.withEntries {
			var ofClues solver.Result
			ofClues, err = ask.Solve(ctx, g.Puzzle, options)
			entriesToBlame = ofClues.Count > 0
		}
		return func() {
			if err != nil {
				s.keepFailure(run)
				s.screen.Fail(err, "`ctrl+e` switches engine.")
				return
			}
			s.last = run
			switch {
			case result.Count > 0:
				s.screen.ReadyToShow()
				s.screen.Edit("the solve", func(next *history.State) { moves.FillIn(next, result.Solution) })
				s.askIfOnlySolution(g.Puzzle)
			case entriesToBlame:
				s.screen.Say(part.Bad, "Your "+prose.Entries(g)+" rule out every solution.", "`H` finds the wrong one.")
			default:
				s.screen.SayUnsolvable("No solution: the clues are to blame.")
			}
		}
	})
}

// askIfOnlySolution follows a solve. Proving that there is no other solution
// can take far longer than finding one, so the first is on the board already.
func (s *Solve) askIfOnlySolution(p puzzles.Puzzle) {
	ask, engine := s.solver, s.engine
	s.progress = solver.Stats{}
	s.screen.Start(jobs.Solving, "Solved. Looking for another solution", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		result, err := ask.Count(ctx, p, 2, solver.Options{Engine: engine})
		return func() {
			switch {
			case err != nil:
				s.screen.Say(part.Warning, "Solved, but it is not known whether there is another solution: "+err.Error()+".", "")
			case result.Count == 1:
				s.screen.Say(part.Good, "Solved on "+engineName(engine)+". This is the only solution.", "`u` takes it back.")
			default:
				s.screen.Say(part.Warning, "Solved, but this is one of several solutions.", "`u` takes it back.")
			}
		}
	})
}

func engineName(e solver.Engine) string {
	if e == solver.Builtin {
		return "the built-in engine"
	}
	return e.Title()
}

// searchFigures says how much guessing the built-in engine did.
func searchFigures(stats solver.Stats) string {
	return fmt.Sprintf("%s · %s", prose.Count(stats.Decisions, "decision"), prose.Count(stats.Conflicts, "conflict"))
}
