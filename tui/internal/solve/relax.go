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

// relax starts the job that solves the LP relaxation of the clues: the same model,
// with each variable free to lie anywhere from 0 to 1.
func (s *Solve) relax() {
	if !s.screen.ReadyToAsk() {
		return
	}
	const label = "Solving the LP relaxation"
	p := s.screen.Puzzle()
	r := &run{engine: s.engine, objective: s.objective, relaxed: true}
	s.progress = solver.Stats{}
	s.screen.Start(jobs.Solving, label, func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		err := r.relax(ctx, p)
		r.failed = err != nil
		return func() {
			if r.isWorthKeeping() {
				s.lastRun = r
			}
			switch {
			case err != nil:
				s.screen.Fail(err, "")
			case r.point == nil:
				s.screen.SayUnsolvable("Even the relaxation is infeasible: the clues have no solution.")
			default:
				s.screen.ReadyToShow()
				s.relaxation = newRelaxation(r)
			}
		}
	})
}

// relax fills in the run, changing its engine if that solves no linear programs.
func (r *run) relax(ctx context.Context, p puzzles.Puzzle) error {
	engine, err := lpEngine(r.engine)
	if err != nil {
		return err
	}
	r.engine = engine
	model, err := solver.NewModel(p, r.objective)
	if err != nil {
		return err
	}
	answer, err := model.Relax(ctx, engine)
	r.Stats = answer.Stats
	r.point = answer.Point
	return err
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
		return "", fmt.Errorf("the relaxation needs HiGHS (highs.dev) or CBC. %w", err)
	}
	return solver.CBC, nil
}

// relaxation is the point of a relaxed run, as it is drawn on the grid.
type relaxation struct {
	engine     solver.Engine
	point      *solver.Point
	whole      puzzles.Grid[puzzles.Digit]  // the digit of each cell in which one has all the weight
	shared     puzzles.Grid[puzzles.Digits] // the digits that share the weight of each other cell
	fractional int                          // how many variables are neither 0 nor 1
}

func newRelaxation(r *run) *relaxation {
	whole, shared := r.point.Digits()
	return &relaxation{
		engine:     r.engine,
		point:      r.point,
		whole:      whole,
		shared:     shared,
		fractional: len(r.point.Fractional()),
	}
}

// draw puts the point in place of the player's progress, which would hide it.
func (r *relaxation) draw(scene *grid.Scene) {
	scene.Game = puzzles.NewGame(scene.Game.Puzzle)
	scene.Finished = false
	scene.Solved = puzzles.NewGrid[bool](r.whole.Size())
	scene.Proved = r.whole
	scene.Candidates = r.shared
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
		return prose.Section{
			title,
			t.Text.Line("Integral: every variable is 0 or 1, so this is a solution."),
			t.Faint.Line("For a fractional one, open the built-in " + fractionalExample + "."),
			keys,
		}
	}
	summary := "Fractional in " + prose.Count(r.fractional, "further variable") + "."
	if cells := r.shared.Filled(); cells > 0 {
		summary = "Fractional: digits share " + prose.Count(cells, "cell") + "."
	}
	weights := canvas.Line{t.Strong.Span(cursor.String() + " \t")}
	for _, value := range r.point.In(cursor) {
		if value.Weight > 0 {
			digit := t.Strong.Span(" " + value.Digit.String())
			weight := t.Text.Span(":" + canvas.Glue + formatWeight(value.Weight) + " ")
			weights = append(weights, digit, weight)
		}
	}
	return prose.Section{title, t.Text.Line(summary), t.Faint.Line("Weight of each digit in"), weights, keys}
}

func formatWeight(w float64) string { return fmt.Sprintf("%.3g", w) }
