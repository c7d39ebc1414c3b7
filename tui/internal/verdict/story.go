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

// Story implements [part.Part]. It explains the verdict, and says what can be done about it.
func (v *Verdict) Story(t *theme.Theme, listed int) prose.Section {
	switch {
	case v.clues.err != nil:
		return failureStory(t, v.clues.err)
	case v.mistakes.isShowing():
		return v.mistakes.story(t, v.screen.Game(), v.clues.Solution)
	case v.redundancy.isShowing():
		return v.redundancy.story(t)
	}
	shown := v.shown()
	if shown == nil {
		return nil
	}
	e := explainer{finding: shown, t: t, puzzle: v.screen.Puzzle(), setUp: v.screen.Board().SetUp}
	switch {
	case shown == &v.entries:
		return e.entries()
	case !shown.explained:
		return e.waiting(v.screen.Jobs().Job(jobs.Analysing))
	case shown.Status == solver.None:
		return e.noSolution(listed)
	default:
		return e.severalSolutions()
	}
}

// Unprompted reports whether the story is one that nobody asked for, and that a
// small window can do without.
func (v *Verdict) Unprompted() bool {
	shown := v.shown()
	return shown != nil && !shown.asked && shown.Status != solver.None
}

func failureStory(t *theme.Theme, err error) prose.Section {
	advice := "`S` solves with no time limit."
	if errors.Is(err, puzzles.ErrUnfinished) {
		advice = "In set-up, `g` paints them."
	}
	return prose.Section{t.Text.Line(dialog.Sentence(err.Error())), prose.Advice(t, advice)}
}

// explainer puts a finding into words for one frame. It changes nothing.
type explainer struct {
	*finding
	t      *theme.Theme
	puzzle puzzles.Puzzle
	setUp  bool
}

// waiting shows a spinner, if the explanation is slow and somebody is waiting for it.
func (e explainer) waiting(job *jobs.Job) prose.Section {
	isAwaited := e.asked || e.Status == solver.None
	if !isAwaited || !job.Slow() {
		return nil
	}
	return prose.Section{{job.Spinner(e.t), e.t.Faint.Span(" Looking closer…")}}
}

func (e explainer) noSolution(listed int) prose.Section {
	if len(e.Conflict) == 0 && len(e.Repairs) == 0 {
		return prose.Section{
			e.t.Text.Line("No clue was found to blame: the rules alone may have no solution."),
			prose.Advice(e.t, "In set-up, `r` changes them."),
		}
	}
	conflict := prose.Section{conflictLine(e.t, e.puzzle, e.Conflict, "clues")}
	return prose.Join(e.repairs(listed), e.suspectsAdvice(), e.slipAdvice(), conflict)
}

func (e explainer) severalSolutions() prose.Section {
	oneClueWillDo := len(e.Repairs) > 0 && e.Repairs[0].Unique
	switch {
	case e.showsOpenCells():
		return prose.Join(e.missingClueAdvice(), e.singleOffer("Clue"), prose.Section{e.openCellsLine()})
	case oneClueWillDo:
		return prose.Join(e.missingClueAdvice(), e.singleOffer("Clue"))
	default: // most likely the puzzle is still being typed in
		return e.typingAdvice()
	}
}

// entries explains the finding about the clues and entries.
func (e explainer) entries() prose.Section {
	switch e.Status {
	case solver.Unique:
		return prose.Section{e.t.Text.Line("Every entry so far is right.")}
	case solver.None:
		return prose.Section{
			conflictLine(e.t, e.puzzle, e.Conflict, "clues and entries"),
			prose.Advice(e.t, "An entry is wrong: `H` finds it."),
		}
	case solver.Multiple:
		return prose.Section{e.openCellsLine()}
	default:
		return nil
	}
}

func (e explainer) openCellsLine() canvas.Line {
	if len(e.Undetermined) == 0 {
		return nil
	}
	cells := prose.Count(len(e.Undetermined), "cell")
	return e.t.Text.Line(cells + " can go more than one way, with the small digits shown.")
}
