package verdict

import (
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// spares are the redundant clues of a puzzle with one solution.
type spares struct {
	clues    []solver.Clue
	known    bool // the search is over,
	complete bool // and tried every clue
}

func findSpares(ctx context.Context, s Solver, p puzzles.Puzzle) spares {
	clues, err := within(ctx, verdictDeadline, func(ctx context.Context) ([]solver.Clue, error) { return s.Redundant(ctx, p) })
	return spares{clues: clues, known: true, complete: err == nil}
}

// startTrimming has the redundant clues worked out after each change, until it is dismissed.
func (v *Verdict) startTrimming() {
	if err := v.screen.Puzzle().Validate(); err != nil {
		v.screen.RefusePuzzle(err)
		return
	}
	if !v.clues.stale && v.clues.Status != solver.Unique {
		v.screen.Say(part.Warning, "Clues are redundant only in a puzzle with one solution.", "In set-up, press `a` to work towards that.")
		return
	}
	if !v.screen.Board().SetUp {
		v.screen.Send(part.SwitchMode{})
	}
	v.screen.Send(part.Asking{})
	v.withdrawQuestions()
	v.trimming = true
	v.untrimmed = puzzles.Grid[puzzles.Digit]{}
	v.judgeClues()
}

// showsSpares reports whether the redundant clues are what the part is telling of.
func (v *Verdict) showsSpares() bool {
	return v.trimming && v.clues.Status == solver.Unique && v.screen.Board().Mode == part.SetUp
}

// chosenSpare returns the place of the clue to remove: the one under the cursor, or else the next after it.
func (v *Verdict) chosenSpare() int {
	clues := v.clues.spares.clues
	cursor := v.screen.Cursor()
	if v.spare < len(clues) && clues[v.spare].Cell == cursor {
		return v.spare // of several that start in one cell
	}
	for _, matches := range []func(solver.Clue) bool{
		func(c solver.Clue) bool { return c.Cell == cursor },
		func(c solver.Clue) bool { return slices.Contains(c.Cells(), cursor) },
		func(c solver.Clue) bool { return c.Cell.Compare(cursor) > 0 },
	} {
		if at := slices.IndexFunc(clues, matches); at >= 0 {
			return at
		}
	}
	return 0
}

func (v *Verdict) leafSpares(leaf part.Leaf) {
	if clues := v.clues.spares.clues; len(clues) > 0 {
		v.spare = leaf.Turn(v.chosenSpare(), len(clues))
		v.screen.MoveCursor(clues[v.spare].Cell)
	}
}

func (v *Verdict) removeSpare() {
	if len(v.clues.spares.clues) == 0 {
		v.screen.Say(part.Neutral, "There is no redundant clue to remove.", "")
		return
	}
	clue := v.clues.spares.clues[v.chosenSpare()]
	name := spareName(v.screen.Puzzle(), clue)
	v.untrimmed = v.clues.Solution
	v.screen.MoveCursor(clue.Cell)
	v.screen.Edit("removing "+name, func(s *history.State) { s.Puzzle = clue.Dropped(s.Puzzle) })
	v.screen.Say(part.Good, "Removed "+name+".", "`u` puts it back.")
}

func spareName(p puzzles.Puzzle, clue solver.Clue) string {
	if drawn, ok := drawnClue(p, clue); ok {
		return drawn.Name()
	}
	if clue.Digit != 0 {
		return fmt.Sprintf("the %s in %s", clue, clue.Cell)
	}
	return fmt.Sprintf("the %s mark on %s", clue, clue.Cell)
}

func (v *Verdict) lightSpares(s *grid.Scene) {
	chosen := v.chosenSpare()
	for i, clue := range v.clues.spares.clues {
		s.Light(grid.Cause, clue.Cell)
		drawn, isDrawn := drawnClue(s.Game.Puzzle, clue)
		if isDrawn {
			s.LitClues = append(s.LitClues, drawn)
		}
		if i == chosen {
			s.Light(grid.Target, append(drawn.Clone().Cells, clue.Cell)...)
		}
	}
	s.OnlyLit = true
}

// driftStory warns of what a negative rule can do where a clue was.
func (v *Verdict) driftStory(t *theme.Theme) prose.Section {
	if v.clues.stale || v.untrimmed.Size() == 0 || v.untrimmed.Equal(v.clues.Solution) {
		return nil
	}
	return prose.Section{t.Warn.Line("The solution is another than before the last removal.")}
}

func (v *Verdict) sparesStory(t *theme.Theme) prose.Section {
	found := v.clues.spares
	count := prose.Count(len(found.clues), "redundant clue")
	switch {
	case !found.known:
		return prose.Section{{v.screen.Jobs().Job(jobs.Judging).Spinner(t), t.Faint.Span(" Trying each clue…")}}
	case len(found.clues) == 0 && found.complete:
		return prose.Section{t.Good.Line("No clue is redundant."), prose.Advice(t, "Each is needed for one solution. `esc` stops looking.")}
	case len(found.clues) == 0:
		return prose.Section{t.Warn.Line("Time ran out before a redundant clue was found."), prose.Advice(t, "`esc` stops looking.")}
	case !found.complete:
		count = "At least " + count
	}
	return prose.Section{
		t.Hint.Line(count),
		t.Text.Line("Any one of the lit clues can go."),
		slices.Concat(prose.Advice(t, "Press `a` to remove "), canvas.Line{t.Strong.Span(spareName(v.screen.Puzzle(), found.clues[v.chosenSpare()])), t.Text.Span(".")}),
		prose.Advice(t, "`]` or the cursor picks another, `esc` stops."),
	}
}
