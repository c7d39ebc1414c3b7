package panel

import (
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
)

// HasStory implements [layout.Text].
func (p *Panel) HasStory() bool { return len(p.story(1)) > 0 }

// story is what the first part with something to tell is telling. A list in it
// has at most so many items.
func (p *Panel) story(listed int) prose.Section {
	for _, teller := range p.Parts {
		if story := teller.Story(p.Theme, listed); len(story) > 0 {
			return story
		}
	}
	return nil
}

// alerts are the warnings that stay until they are dealt with. Only a failed
// autosave is urgent enough to stand beside a hint.
func (p *Panel) alerts() prose.Section {
	t := p.Theme
	var alerts prose.Section
	if p.SaveErr != nil {
		failure := t.Bad.Line("! \tAutosave failed: " + p.SaveErr.Error() + ". ")
		alerts = append(alerts, append(failure, prose.Advice(t, "`W` saves to a file.")...))
	}
	if p.Hint.Showing() {
		return alerts
	}
	for _, alert := range []canvas.Line{p.Library.Alert(t), p.Verdict.Alert(t)} {
		if alert != nil {
			alerts = append(alerts, alert)
		}
	}
	return alerts
}

// Status is the line under the grid: slow work that is under way, or else the
// answer to the last key, or else the legend of a hint.
func (p *Panel) Status() canvas.Line {
	t := p.Theme
	for _, kind := range []jobs.Kind{jobs.DiskWork, jobs.Generating, jobs.Solving, jobs.Hinting} {
		if job := p.Screen.Jobs().Job(kind); job.Slow() {
			working := canvas.Line{job.Spinner(t), t.Text.Span(" " + job.Label + "… ")}
			return append(working, prose.Advice(t, "`esc` cancels.")...)
		}
	}
	if notice := p.Screen.Notice().Line(t); notice != nil {
		return notice
	}
	return p.Hint.Legend(t)
}
