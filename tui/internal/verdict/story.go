package verdict

import (
	"errors"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Headline is the verdict on the clues in a few words.
func (v *Verdict) Headline(t *theme.Theme) canvas.Line { return v.headline(t, &v.clues, jobs.Judging) }

// Summary is the headline that matters most, where there is room for only one.
func (v *Verdict) Summary(t *theme.Theme) canvas.Line {
	if v.entries.asked {
		return v.entriesLine(t)
	}
	return v.Headline(t)
}

// OfEntries is the verdict on the clues and entries, if there is one.
func (v *Verdict) OfEntries(t *theme.Theme) prose.Section {
	if !v.entries.asked && v.entries.Status == "" {
		return nil
	}
	return prose.Section{v.entriesLine(t)}
}

// entriesLine is not worded as the headline is, or the two would seem to contradict each other.
func (v *Verdict) entriesLine(t *theme.Theme) canvas.Line {
	f := &v.entries
	yours := "Your " + prose.Entries(v.screen.Game())
	switch {
	case f.err != nil || f.Status == "":
		return v.headline(t, f, jobs.JudgingEntries)
	case f.Status == solver.None:
		return t.Bad.Line("✗ \t" + yours + " rule out every solution")
	case f.Status == solver.Unique:
		return t.Good.Line("✓ \t" + yours + " leave one way to finish")
	case f.complete:
		return t.Warn.Line("? \t" + yours + " leave " + prose.Count(f.count, "way") + " to finish")
	default:
		return t.Warn.Line("? \t" + yours + " leave several ways to finish")
	}
}

// Unprompted reports whether the story is one that nobody asked for, and that a small window can do without.
func (v *Verdict) Unprompted() bool {
	f := v.shown()
	return f != nil && !f.asked && f.Status != solver.None
}

// headline is a finding in a few words.
func (v *Verdict) headline(t *theme.Theme, f *finding, kind jobs.Kind) canvas.Line {
	j := v.screen.Jobs().Job(kind)
	switch {
	case errors.Is(f.err, puzzles.ErrUnfinished):
		return t.Warn.Line("○ Regions unfinished")
	case f.err != nil:
		return t.Warn.Line("? No verdict")
	case j.Slow() && f.stale, f.Status == "":
		return canvas.Line{j.Spinner(t), t.Faint.Span(" Checking…")}
	case f.Status == solver.None:
		return t.Bad.Line("✗ No solution")
	case f.Status == solver.Unique && f.level != "":
		return canvas.Line{t.Good.Span("✓ One solution"), t.Faint.Span(" · " + string(f.level))}
	case f.Status == solver.Unique:
		return t.Good.Line("✓ One solution")
	case f.complete:
		return t.Warn.Line("? " + prose.Count(f.count, "solution"))
	case f.count > 2:
		return canvas.Line{t.Warn.Span("? Several solutions"), t.Faint.Span(" · " + prose.Grouped(f.count) + "+")}
	default:
		return t.Warn.Line("? Several solutions")
	}
}

// Story explains the verdict, and says what can be done about it.
func (v *Verdict) Story(t *theme.Theme, listed int) prose.Section {
	f := v.shown()
	switch err := v.clues.err; {
	case errors.Is(err, puzzles.ErrUnfinished):
		return prose.Section{t.Text.Line(dialog.Sentence(err.Error())), prose.Advice(t, "In set-up, `g` paints them.")}
	case err != nil:
		return prose.Section{t.Text.Line(dialog.Sentence(err.Error())), prose.Advice(t, "`S` solves with no time limit.")}
	case v.checked != unchecked || v.wrong != nil:
		return v.checkStory(t)
	case v.showsSpares():
		return prose.Join(v.driftStory(t), v.sparesStory(t))
	case f == nil:
		return nil
	case f == &v.entries:
		return v.entriesStory(t)
	case !f.explained:
		if j := v.screen.Jobs().Job(jobs.Judging); j.Slow() && (f.asked || f.Status == solver.None) {
			return prose.Section{{j.Spinner(t), t.Faint.Span(" Looking closer…")}}
		}
		return nil
	case f.Status == solver.None && len(f.Conflict) == 0 && len(f.Repairs) == 0:
		return prose.Section{t.Text.Line("No clue was found to blame: the rules alone may have no solution."), prose.Advice(t, "In set-up, `r` changes them.")}
	case f.Status == solver.None:
		conflict := prose.Section{v.conflictLine(t, f.Conflict, "clues")}
		return prose.Join(v.repairStory(t, listed), v.suspectsAdvice(t), v.slipAdvice(t), conflict)
	case f.lightsOpenCells():
		return prose.Join(v.copyingAdvice(t), v.offerStory(t, "Clue"), prose.Section{openCellsLine(t, f)})
	case len(f.Repairs) > 0 && f.Repairs[0].Unique:
		return prose.Join(v.copyingAdvice(t), v.offerStory(t, "Clue"))
	default: // most likely a puzzle that is still being typed in
		return v.typingAdvice(t)
	}
}

func (v *Verdict) entriesStory(t *theme.Theme) prose.Section {
	f := &v.entries
	switch f.Status {
	case solver.Unique:
		return prose.Section{t.Text.Line("Every entry so far is right.")}
	case solver.None:
		return prose.Section{v.conflictLine(t, f.Conflict, "clues and entries"), prose.Advice(t, "An entry is wrong: `H` finds it.")}
	case solver.Multiple:
		return prose.Section{openCellsLine(t, f)}
	default:
		return nil
	}
}

func openCellsLine(t *theme.Theme, f *finding) canvas.Line {
	if len(f.Undetermined) == 0 {
		return nil
	}
	return t.Text.Line(prose.Count(len(f.Undetermined), "cell") + " can go more than one way, with the small digits shown.")
}
