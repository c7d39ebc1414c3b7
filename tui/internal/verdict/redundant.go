package verdict

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// redundantClues are those without any one of which the puzzle still has one solution.
type redundantClues struct {
	clues    []solver.Clue
	searched bool // the search has ended
	complete bool // the search tried every clue before its deadline
}

func findRedundant(ctx context.Context, s Solver, p puzzles.Puzzle) redundantClues {
	ctx, cancel := context.WithTimeout(ctx, statusDeadline)
	defer cancel()
	clues, err := s.Redundant(ctx, p)
	return redundantClues{clues: clues, searched: true, complete: err == nil}
}

// showRedundant has the redundant clues worked out after each change, until that is dismissed.
func (v *Verdict) showRedundant() {
	if err := v.screen.Puzzle().Validate(); err != nil {
		v.screen.RefusePuzzle(err)
		return
	}
	if !v.clues.stale && v.clues.Status != solver.Unique {
		v.screen.Say(part.Warning, "Clues are redundant only in a puzzle with one solution.",
			"In set-up, press `a` to work towards that.")
		return
	}
	if !v.screen.Board().SetUp {
		v.screen.Send(part.SwitchMode{})
	}
	v.screen.Send(part.Asking{})
	v.withdrawQuestions()
	v.redundancy.wanted = true
	v.redundancy.solutionBefore = puzzles.Grid[puzzles.Digit]{}
	v.analyseClues()
}

// redundancyView shows the redundant clues of a finding, and lets the setter remove
// them. They go one at a time, since the removal of one may make another necessary.
type redundancyView struct {
	screen part.Host
	clues  *finding

	wanted         bool                        // the setter has asked for the view, and not dismissed it
	turnedTo       int                         // the index of the clue that [ or ] last went to
	solutionBefore puzzles.Grid[puzzles.Digit] // the solution before the last removal, if there was one
}

func (r *redundancyView) isShowing() bool {
	return r.wanted && r.clues.Status == solver.Unique && r.screen.Board().Mode == part.SetUp
}

func (r *redundancyView) isSearching() bool { return r.isShowing() && !r.clues.redundant.searched }

// chosen returns the index of the clue to remove, which the cursor decides.
func (r *redundancyView) chosen() int {
	clues := r.clues.redundant.clues
	cursor := r.screen.Cursor()
	if r.turnedTo < len(clues) && clues[r.turnedTo].Cell == cursor {
		return r.turnedTo // this tells apart several clues that start in one cell
	}
	startsAtCursor := func(c solver.Clue) bool { return c.Cell == cursor }
	coversCursor := func(c solver.Clue) bool { return slices.Contains(c.Cells(), cursor) }
	followsCursor := func(c solver.Clue) bool { return c.Cell.Compare(cursor) > 0 }
	for _, matches := range []func(solver.Clue) bool{startsAtCursor, coversCursor, followsCursor} {
		if at := slices.IndexFunc(clues, matches); at >= 0 {
			return at
		}
	}
	return 0
}

// turn moves the cursor to the next or the previous redundant clue.
func (r *redundancyView) turn(browse part.Browse) {
	if clues := r.clues.redundant.clues; len(clues) > 0 {
		r.turnedTo = browse.Turn(r.chosen(), len(clues))
		r.screen.MoveCursor(clues[r.turnedTo].Cell)
	}
}

func (r *redundancyView) removeChosen() {
	clues := r.clues.redundant.clues
	if len(clues) == 0 {
		r.screen.Say(part.Neutral, "There is no redundant clue to remove.", "")
		return
	}
	clue := clues[r.chosen()]
	name := nameInSentence(r.screen.Puzzle(), clue)
	r.solutionBefore = r.clues.Solution
	r.screen.MoveCursor(clue.Cell)
	r.screen.Edit("removing "+name, func(s *history.State) { s.Puzzle = clue.Dropped(s.Puzzle) })
	r.screen.Say(part.Good, "Removed "+name+".", "`u` puts it back.")
}

func (r *redundancyView) highlight(s *grid.Scene) {
	chosen := r.chosen()
	for i, clue := range r.clues.redundant.clues {
		s.Light(grid.Cause, clue.Cell)
		drawn, isDrawn := drawnClue(s.Game.Puzzle, clue)
		if isDrawn {
			s.LitClues = append(s.LitClues, drawn)
		}
		if i == chosen {
			s.Light(grid.Target, drawn.Cells...)
			s.Light(grid.Target, clue.Cell)
		}
	}
	s.OnlyLit = true
}

// solutionChanged reports whether the last removal led to another solution. That can
// happen under a negative rule, where removing a dot leaves a bare edge that says the opposite.
func (r *redundancyView) solutionChanged() bool {
	return !r.clues.stale && r.solutionBefore.Size() > 0 && !r.solutionBefore.Equal(r.clues.Solution)
}

func (r *redundancyView) story(t *theme.Theme) prose.Section {
	var warning prose.Section
	if r.solutionChanged() {
		warning = prose.Section{t.Warn.Line("The solution is another than before the last removal.")}
	}
	return prose.Join(warning, r.searchResult(t))
}

func (r *redundancyView) searchResult(t *theme.Theme) prose.Section {
	found := r.clues.redundant
	switch {
	case !found.searched:
		spinner := r.screen.Jobs().Job(jobs.Analysing).Spinner(t)
		return prose.Section{{spinner, t.Faint.Span(" Trying each clue…")}}
	case len(found.clues) == 0 && found.complete:
		return prose.Section{
			t.Good.Line("No clue is redundant."),
			prose.Advice(t, "Each is needed for one solution. `esc` stops looking."),
		}
	case len(found.clues) == 0:
		return prose.Section{
			t.Warn.Line("Time ran out before a redundant clue was found."),
			prose.Advice(t, "`esc` stops looking."),
		}
	}
	heading := prose.Count(len(found.clues), "redundant clue")
	if !found.complete {
		heading = "At least " + heading
	}
	name := nameInSentence(r.screen.Puzzle(), found.clues[r.chosen()])
	return prose.Section{
		t.Hint.Line(heading),
		t.Text.Line("Any one of the lit clues can go."),
		append(prose.Advice(t, "Press `a` to remove "), t.Strong.Span(name), t.Text.Span(".")),
		prose.Advice(t, "`]` or the cursor picks another, `esc` stops."),
	}
}
