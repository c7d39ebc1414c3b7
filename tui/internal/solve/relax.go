package solve

import (
	"context"
	"fmt"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// fractionalExample is a built-in puzzle on which both engines find a fractional point.
const fractionalExample = "classic-hard"

// relaxation is a relaxed point as it is drawn on the grid.
type relaxation struct {
	*record
	whole      puzzles.Grid[puzzles.Digit]
	shared     puzzles.Grid[puzzles.Digits]
	fractional int // variables
}

// lpEngine returns the chosen engine if it solves linear programs, else one that does and is installed.
func lpEngine(chosen solver.Engine) (solver.Engine, error) {
	if chosen != solver.Builtin {
		return chosen, nil
	}
	if solver.HiGHS.Find() == nil {
		return solver.HiGHS, nil
	}
	if err := solver.CBC.Find(); err != nil {
		return chosen, fmt.Errorf("the relaxation needs HiGHS (highs.dev) or CBC. %w", err)
	}
	return solver.CBC, nil
}

func (s *Solve) relax() {
	if !s.screen.ReadyToAsk() {
		return
	}
	p := s.screen.Puzzle()
	run := &record{engine: s.engine, objective: s.objective, relaxed: true}
	s.progress = solver.Stats{}
	s.screen.Start(jobs.Solving, "Solving the LP relaxation", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		err := run.relax(ctx, p)
		return func() {
			if err != nil {
				s.keepFailure(run)
				s.screen.Fail(err, "")
				return
			}
			s.last = run
			if run.point == nil {
				s.screen.SayUnsolvable("Even the relaxation is infeasible: the clues have no solution.")
				return
			}
			s.screen.ReadyToShow()
			whole, shared := run.point.Digits()
			s.drawn = &relaxation{run, whole, shared, len(run.point.Fractional())}
		}
	})
}

func (r *record) relax(ctx context.Context, p puzzles.Puzzle) (err error) {
	r.engine, err = lpEngine(r.engine)
	if err != nil {
		return err
	}
	model, err := solver.NewModel(p, r.objective)
	if err != nil {
		return err
	}
	answer, err := model.Relax(ctx, r.engine)
	r.Stats, r.point = answer.Stats, answer.Point
	return err
}

// Covers reports whether the relaxation is on the grid.
func (s *Solve) Covers() bool { return s.drawn != nil }

// Dismiss takes the relaxation off the grid.
func (s *Solve) Dismiss() bool {
	was := s.Covers()
	s.drawn = nil
	return was
}

// light draws the point in place of the player's progress, which would hide it.
func (r *relaxation) light(scene *grid.Scene) {
	scene.Game = puzzles.NewGame(scene.Game.Puzzle)
	scene.Finished = false
	scene.Solved = puzzles.NewGrid[bool](r.whole.Size())
	scene.Proved, scene.Candidates = r.whole, r.shared
	for c, digits := range r.shared.All() {
		if digits != 0 {
			scene.Light(grid.Open, c)
		}
	}
}

func (r *relaxation) story(t *theme.Theme, cursor puzzles.Cell) prose.Section {
	title := canvas.Line{t.Accent.Span("LP relaxation"), t.Faint.Span(" · " + r.engine.Title())}
	keys := prose.Advice(t, "`m` has all values and the log.\n`esc` brings the game back.")
	if r.fractional == 0 {
		return prose.Section{title, t.Text.Line("Integral: every variable is 0 or 1, so this is a solution."),
			t.Faint.Line("For a fractional one, open the built-in " + fractionalExample + "."), keys}
	}
	cells := r.shared.Filled()
	summary := "Fractional: digits share " + prose.Count(cells, "cell") + "."
	if cells == 0 {
		summary = "Fractional in " + prose.Count(r.fractional, "further variable") + "."
	}
	weights := canvas.Line{t.Strong.Span(cursor.String() + " \t")}
	for _, v := range r.point.In(cursor) {
		if v.Weight > 0 {
			weights = append(weights, t.Strong.Span(" "+v.Digit.String()), t.Text.Span(":"+canvas.Glue+weight(v.Weight)+" "))
		}
	}
	return prose.Section{title, t.Text.Line(summary), t.Faint.Line("Weight of each digit in"), weights, keys}
}

func weight(w float64) string { return fmt.Sprintf("%.3g", w) }
