package hint

import (
	"fmt"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Story implements [part.Part].
func (h *Hint) Story(t *theme.Theme, _ int) prose.Section {
	shown := h.shown
	if shown == nil {
		return nil
	}
	step := shown.Steps[shown.step]
	if !shown.explained {
		return prose.Section{
			{t.Hint.Span("Hint"), t.Faint.Span(" · where to look")},
			t.Text.Line(step.Look),
			prose.Advice(t, "`H` says why, `esc` dismisses."),
		}
	}
	story := prose.Section{{t.Hint.Span("Hint"), t.Faint.Span(" · why · "), t.Strong.Span(string(step.Technique))}}
	if len(shown.Steps) == 1 {
		return append(story, t.Text.Line(step.Text), prose.Advice(t, "`H` makes the move, `esc` dismisses."))
	}
	story = append(story,
		canvas.Line{t.Faint.Span(fmt.Sprintf("Step %d of %d. ", shown.step+1, len(shown.Steps))), t.Text.Span(step.Text)},
		prose.Advice(t, "`]` next step, `[` back, `H` makes them all."))
	for i, later := range shown.Steps[shown.step+1 : min(shown.step+1+stepsAhead, len(shown.Steps))] {
		story = append(story, nil, t.Faint.Line(fmt.Sprintf("Step %d, %s. %s", shown.step+i+2, later.Technique, later.Text)))
	}
	return story
}

// Light implements [part.Part].
func (h *Hint) Light(s *grid.Scene) {
	if h.shown == nil {
		return
	}
	step := h.shown.Steps[h.shown.step]
	for _, house := range step.Houses {
		s.Light(grid.Hinted, house.Cells...)
	}
	if !h.shown.explained {
		return
	}
	s.Light(grid.Cause, step.Cells...)
	s.Struck = puzzles.NewGrid[puzzles.Digits](h.screen.Size())
	for _, out := range step.Eliminate {
		s.Struck.Set(out.Cell, s.Struck.At(out.Cell)|puzzles.DigitsOf(out.Digit))
	}
	for _, in := range step.Place {
		s.Light(grid.Target, in.Cell)
	}
}
