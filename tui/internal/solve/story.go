package solve

import (
	"fmt"

	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Story implements [part.Part]. It tells what the relaxation on the grid is, or
// how a slow solve is getting on.
func (s *Solve) Story(t *theme.Theme, _ int) prose.Section {
	if s.relaxation != nil {
		return s.relaxation.story(t, s.screen.Cursor())
	}
	job := s.screen.Jobs().Job(jobs.Solving)
	stats := s.progress
	if !job.Slow() || stats.Variables == 0 {
		return nil
	}
	// The external engines report nothing until they end, so the job's age stands in.
	elapsed := max(stats.Elapsed, job.Age())
	story := prose.Section{
		{t.Accent.Span("Solving"), t.Faint.Span(" · " + prose.Duration(elapsed))},
		t.Text.Line("Model built: " + prose.ModelSize(stats)),
	}
	if s.engine == solver.Builtin {
		n := s.screen.Size()
		fixed := fmt.Sprintf("%d of %d cells fixed", stats.Fixed.Filled(), n*n)
		story = append(story, t.Text.Line(fixed), t.Text.Line(searchFigures(stats)))
	}
	return story
}

// Light implements [part.Part]. It shows the relaxation, or the digits that a slow solve has proved.
func (s *Solve) Light(scene *grid.Scene) {
	if s.relaxation != nil {
		s.relaxation.draw(scene)
	} else if s.screen.Jobs().Job(jobs.Solving).Slow() && !scene.Painting {
		scene.Proved = s.progress.Fixed
	}
}

// Figures gives the size of a model, the chosen engine, and the time of that engine's last solve.
func (s *Solve) Figures(t *theme.Theme, model solver.Stats) prose.Section {
	if model.Variables == 0 {
		return nil
	}
	engine := s.engine.Title() + " engine"
	if last := s.lastRun; last != nil && last.engine == s.engine && !last.relaxed && !last.failed {
		engine += " · " + prose.Duration(last.Elapsed)
	}
	return prose.Section{t.Faint.Line("Model"), t.Text.Line(prose.ModelSize(model)), t.Text.Line(engine)}
}
