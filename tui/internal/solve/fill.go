package solve

import (
	"context"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// askToSolve guards a game in progress against a stray key.
func (s *Solve) askToSolve() {
	s.confirming = s.screen.Game().Started() && !s.screen.Board().Finished
	if s.confirming {
		s.screen.Say(part.Warning, "Show the whole solution?", "`y` shows it; any other key plays on.")
	} else {
		s.solve()
	}
}

// solve starts the job that finds a solution which keeps the player's entries.
func (s *Solve) solve() {
	if !s.screen.ReadyToAsk() {
		return
	}
	ask := s.solver
	g := s.screen.Game()
	options := solver.Options{Engine: s.engine, Objective: s.objective}
	s.progress = solver.Stats{}
	label := "Solving on " + engineName(s.engine)
	s.screen.Start(jobs.Solving, label, func(ctx context.Context, report func(jobs.Update)) jobs.Update {
		options.Progress = func(stats solver.Stats) {
			stats.Fixed = stats.Fixed.Clone() // the screen keeps it, while the solve goes on
			report(func() { s.progress = stats })
		}
		answer := solveGame(ctx, ask, g, options)
		return func() { s.showAnswer(g, answer) }
	})
}

// answer is how the solve of a game ended.
type answer struct {
	run            *run
	solved         bool
	entriesToBlame bool // the clues alone have a solution, but none that keeps the entries
	err            error
}

// solveGame solves the clues and entries. If they have no solution, it solves the clues
// alone too, to learn which are to blame.
func solveGame(ctx context.Context, ask Solver, g puzzles.Game, options solver.Options) answer {
	withEntries := g.WithEntries()
	result, err := ask.Solve(ctx, withEntries, options)
	r := &run{
		Stats:       result.Stats,
		engine:      options.Engine,
		objective:   options.Objective,
		withEntries: !part.SameClues(withEntries, g.Puzzle),
		solution:    result.Solution,
	}
	a := answer{run: r, solved: result.Count > 0, err: err}
	if a.err == nil && !a.solved && r.withEntries {
		ofClues, err := ask.Solve(ctx, g.Puzzle, options)
		a.entriesToBlame = ofClues.Count > 0
		a.err = err
	}
	r.failed = a.err != nil
	return a
}

func (s *Solve) showAnswer(g puzzles.Game, a answer) {
	if a.run.isWorthKeeping() {
		s.lastRun = a.run
	}
	switch {
	case a.err != nil:
		s.screen.Fail(a.err, "`ctrl+e` switches engine.")
	case a.solved:
		s.screen.ReadyToShow()
		s.screen.Edit(part.SolveLabel, func(next *history.State) { moves.FillIn(next, a.run.solution) })
		s.lookForAnotherSolution(g.Puzzle)
	case a.entriesToBlame:
		s.screen.Say(part.Bad, "Your "+prose.Entries(g)+" rule out every solution.", "`H` finds the wrong one.")
	default:
		s.screen.SayUnsolvable("No solution: the clues are to blame.")
	}
}

// lookForAnotherSolution follows a solve. Proving that there is no other solution
// can take far longer than finding one, so the first is on the board already.
func (s *Solve) lookForAnotherSolution(p puzzles.Puzzle) {
	const label = "Solved. Looking for another solution"
	ask := s.solver
	engine := s.engine
	s.progress = solver.Stats{}
	s.screen.Start(jobs.Solving, label, func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		upToTwo, err := ask.Count(ctx, p, 2, solver.Options{Engine: engine})
		return func() {
			switch {
			case err != nil:
				text := "Solved, but it is not known whether there is another solution: " + err.Error() + "."
				s.screen.Say(part.Warning, text, "")
			case upToTwo.Count == 1:
				text := "Solved on " + engineName(engine) + ". This is the only solution."
				s.screen.Say(part.Good, text, "`u` takes it back.")
			default:
				s.screen.Say(part.Warning, "Solved, but this is one of several solutions.", "`u` takes it back.")
			}
		}
	})
}
