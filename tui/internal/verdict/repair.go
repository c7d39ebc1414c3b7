package verdict

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// offered returns the repair that one key applies.
func (f *finding) offered() (solver.Repair, bool) {
	if len(f.Repairs) == 0 {
		return solver.Repair{}, false
	}
	return f.Repairs[f.repair], true
}

// rivals returns the places of the repairs that give one solution.
func (f *finding) rivals() (places []int) {
	for i, repair := range f.Repairs {
		if repair.Unique {
			places = append(places, i)
		}
	}
	return places
}

// Offered returns the repair or clue that one key applies, if there is one.
func (v *Verdict) Offered() (solver.Repair, bool) { return v.clues.offered() }

// Rivals returns the places, in the report, of the repairs that the story lists together.
func (v *Verdict) Rivals() []int { return v.clues.rivals() }

func (v *Verdict) applyRepair() {
	if v.showsSpares() {
		v.removeSpare()
		return
	}
	repair, ok := v.Offered()
	if !ok {
		v.screen.Say(part.Neutral, "There is no repair on offer.", "One appears when the clues have no solution, or several.")
		return
	}
	if len(repair.Changes) > 0 {
		v.screen.MoveCursor(changedCell(repair.Changes[0]))
	}
	why := v.kindAdvice()
	v.screen.Edit("the repair", func(s *history.State) { s.Puzzle = repair.Apply(s.Puzzle) })
	v.screen.Say(part.Good, why+"Applied: "+dialog.Sentence(repair.String()), "`u` takes it back.")
}

func changedCell(change solver.Change) puzzles.Cell {
	if change.From.String() == "" {
		return change.To.Cell
	}
	return change.From.Cell
}

// repairStory lists, so many at a time, the repairs that give one solution. At
// most one of them undoes the typo, and only the source can tell which.
func (v *Verdict) repairStory(t *theme.Theme, listed int) prose.Section {
	f := &v.clues
	rivals := f.rivals()
	at := slices.Index(rivals, f.repair)
	if len(rivals) < 2 || at < 0 {
		return v.offerStory(t, "Repair")
	}
	story := prose.Section{
		t.Hint.Line(fmt.Sprintf("%d repairs each give one solution", len(rivals))),
		t.Text.Line("Compare them with your source:"),
	}
	first := at - at%listed
	end := min(first+listed, len(rivals))
	for _, i := range rivals[first:end] {
		if changes := f.Repairs[i].Summary(); i == f.repair {
			story = append(story, canvas.Line{t.Hint.Span("▸ \t"), t.Strong.Span(changes)})
		} else {
			story = append(story, t.Text.Line("  \t"+changes))
		}
	}
	if end-first < len(rivals) && listed > 1 {
		story = append(story, t.Faint.Line(fmt.Sprintf("  %d–%d of %d", first+1, end, len(rivals))))
	}
	return append(story, prose.Advice(t, "`]` picks the next, "+v.applyAdvice()))
}

// offerStory tells of the one repair or clue that is on offer.
func (v *Verdict) offerStory(t *theme.Theme, noun string) prose.Section {
	f := &v.clues
	repair, ok := f.offered()
	if !ok {
		return nil
	}
	heading, advice := noun+" on offer", v.applyAdvice()
	if len(f.Repairs) > 1 {
		heading, advice = fmt.Sprintf("%s %d of %d", noun, f.repair+1, len(f.Repairs)), advice+" `]` shows the next."
	}
	return prose.Section{t.Hint.Line(heading), t.Text.Line(v.kindAdvice() + dialog.Sentence(repair.String())), prose.Advice(t, advice)}
}

func (v *Verdict) applyAdvice() string {
	if v.screen.Board().SetUp {
		return "`a` applies it."
	}
	return "`tab` then `a` applies it."
}

// slipAdvice is for clues that no one change or slip explains: there may have been two.
func (v *Verdict) slipAdvice(t *theme.Theme) prose.Section {
	if repairs := v.clues.Repairs; len(repairs) > 0 && (len(repairs[0].Changes) < 2 || repairs[0].Slip != "") {
		return nil
	}
	return prose.Section{prose.Advice(t, "Skipped or doubled a key? In set-up, `i` inserts a cell and `d` deletes one.")}
}
