package solve

import (
	"fmt"

	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Story tells how a slow solve is getting on, or what the relaxation on the grid is.
func (s *Solve) Story(t *theme.Theme, _ int) prose.Section {
	if s.drawn != nil {
		return s.drawn.story(t, s.screen.Cursor())
	}
	job := s.screen.Jobs().Job(jobs.Solving)
	stats := s.progress
	if !job.Slow() || stats.Variables == 0 {
		return nil
	}
	// The external engines report nothing until they end.
	elapsed := max(stats.Elapsed, job.Age())
	story := prose.Section{{t.Accent.Span("Solving"), t.Faint.Span(" · " + prose.Duration(elapsed))}, t.Text.Line("Model built: " + prose.ModelSize(stats))}
	if s.engine == solver.Builtin {
		story = append(story,
			t.Text.Line(fmt.Sprintf("%d of %d cells fixed", stats.Fixed.Filled(), s.screen.Size()*s.screen.Size())),
			t.Text.Line(searchFigures(stats)))
	}
	return story
}

// Light shows the digits that a slow solve has proved, or the relaxation.
func (s *Solve) Light(scene *grid.Scene) {
	if s.drawn != nil {
		s.drawn.light(scene)
	} else if s.screen.Jobs().Job(jobs.Solving).Slow() && !scene.Painting {
		scene.Proved = s.progress.Fixed
	}
}

// Figures gives the size of a model, the engine, and the time of its last solve.
func (s *Solve) Figures(t *theme.Theme, model solver.Stats) prose.Section {
	if model.Variables == 0 {
		return nil
	}
	engine := s.engine.Title() + " engine"
	if s.last != nil && s.last.engine == s.engine && !s.last.relaxed && !s.last.failed {
		engine += " · " + prose.Duration(s.last.Elapsed)
	}
	return prose.Section{t.Faint.Line("Model"), t.Text.Line(prose.ModelSize(model)), t.Text.Line(engine)}
}
