package library

import (
	"context"
	"fmt"
	"slices"
	"time"

	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// candidatesWarning is for a file whose candidates were read as pencil marks, but may be clues.
const candidatesWarning = "the givens alone have several solutions"

// Alert is the first of the warnings, or nil.
func (l *Library) Alert(t *theme.Theme) canvas.Line {
	if len(l.warnings) == 0 {
		return nil
	}
	first := l.warnings[0]
	more := len(l.warnings) - 1
	advice := " `esc` dismisses."
	if more > 0 {
		advice = fmt.Sprintf(" Press `I` for %d more, `esc` to dismiss.", more)
	}
	if first == candidatesWarning {
		advice = " Press `:` and choose “" + takeCandidatesName + "”." + advice
	}
	return slices.Concat(t.Warn.Line("! \t"), t.Text.Line(dialog.Sentence(first)), prose.Advice(t, advice))
}

// DismissWarnings forgets the warnings.
func (l *Library) DismissWarnings() { l.warnings = nil }

// lookForMissingClues starts a job that warns if the puzzle that was read seems to be
// less than its author meant. Only an import or a file with candidates can be.
func (l *Library) lookForMissingClues(item format.Item) {
	if !item.Imported && !item.HasCandidates {
		return
	}
	s := l.solver
	l.screen.Start(jobs.CheckingImport, "", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		warning := missingCluesWarning(ctx, s, item)
		if warning == "" {
			return nil
		}
		return func() { l.warnings = append(l.warnings, warning) }
	})
}

func missingCluesWarning(ctx context.Context, s Solver, item format.Item) string {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	if item.Imported { // it may have a rule that is told only in its text
		return s.Vet(ctx, item.Game.Puzzle, item.Solution)
	}
	upToTwo, err := s.Count(ctx, item.Game.Puzzle, 2, solver.Options{})
	if err != nil || upToTwo.Count < 2 {
		return ""
	}
	return candidatesWarning
}
