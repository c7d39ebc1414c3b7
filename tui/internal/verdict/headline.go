package verdict

import (
	"errors"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Headline is the verdict on the clues in a few words.
func (v *Verdict) Headline(t *theme.Theme) canvas.Line {
	return headline(t, &v.clues, v.screen.Jobs().Job(jobs.Analysing))
}

// Summary is the headline that matters most, where there is room for only one.
func (v *Verdict) Summary(t *theme.Theme) canvas.Line {
	if v.entries.asked {
		return entriesHeadline(t, &v.entries, v.screen)
	}
	return v.Headline(t)
}

// OfEntries is the verdict on the clues and entries, if there is one.
func (v *Verdict) OfEntries(t *theme.Theme) prose.Section {
	if !v.entries.asked && v.entries.Status == "" {
		return nil
	}
	return prose.Section{entriesHeadline(t, &v.entries, v.screen)}
}

// headline puts a finding in a few words. The job is the one that is filling it in, or nil.
func headline(t *theme.Theme, f *finding, job *jobs.Job) canvas.Line {
	switch {
	case errors.Is(f.err, puzzles.ErrUnfinished):
		return t.Warn.Line("○ Regions unfinished")
	case f.err != nil:
		return t.Warn.Line("? No verdict")
	case f.Status == "", f.stale && job.Slow():
		return canvas.Line{job.Spinner(t), t.Faint.Span(" Checking…")}
	case f.Status == solver.None:
		return t.Bad.Line("✗ No solution")
	case f.Status == solver.Unique && f.level != "":
		return canvas.Line{t.Good.Span("✓ One solution"), t.Faint.Span(" · " + string(f.level))}
	case f.Status == solver.Unique:
		return t.Good.Line("✓ One solution")
	case f.countIsExact:
		return t.Warn.Line("? " + prose.Count(f.count, "solution"))
	case f.count > 2:
		return canvas.Line{t.Warn.Span("? Several solutions"), t.Faint.Span(" · " + prose.Grouped(f.count) + "+")}
	default:
		return t.Warn.Line("? Several solutions")
	}
}

// entriesHeadline stands below the headline of the clues. It has words of its own,
// because "Several solutions" above "No solution" would read as a contradiction.
func entriesHeadline(t *theme.Theme, f *finding, screen part.Host) canvas.Line {
	yours := "Your " + prose.Entries(screen.Game())
	switch {
	case f.err != nil || f.Status == "":
		return headline(t, f, screen.Jobs().Job(jobs.CheckingEntries))
	case f.Status == solver.None:
		return t.Bad.Line("✗ \t" + yours + " rule out every solution")
	case f.Status == solver.Unique:
		return t.Good.Line("✓ \t" + yours + " leave one way to finish")
	case f.countIsExact:
		return t.Warn.Line("? \t" + yours + " leave " + prose.Count(f.count, "way") + " to finish")
	default:
		return t.Warn.Line("? \t" + yours + " leave several ways to finish")
	}
}
