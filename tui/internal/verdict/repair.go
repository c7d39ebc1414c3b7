package verdict

import (
	"fmt"
	"regexp"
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

// rivals returns the places of the repairs that give one solution, and of one that
// takes back the last edit. A rule that was just switched on may only have brought
// an older slip to light, so that repair must not hide the others.
func (f *finding) rivals() (places []int) {
	for i, repair := range f.Repairs {
		if repair.Unique || i == 0 && f.cause != nil {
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
	apply := repair.Apply
	if v.clues.offersTakeBack() {
		apply = v.clues.cause.takenBack
	}
	v.screen.Edit("the repair", func(s *history.State) { s.Puzzle = apply(s.Puzzle) })
	told := "Applied: " + dialog.Sentence(repair.String())
	if isList(repair) {
		told = fmt.Sprintf("Applied %d changes, which %s.", len(repair.Changes), outcome(repair))
	}
	v.screen.Say(part.Good, why+told, "`u` takes it back.")
}

func (f *finding) offersTakeBack() bool { return f.cause != nil && f.repair == 0 }

// isList reports whether a repair is told change by change. A slip is one thing, however many cells it moves.
func isList(r solver.Repair) bool { return r.Slip == "" && len(r.Changes) > 1 }

func outcome(r solver.Repair) string {
	if r.Unique {
		return "give one solution"
	}
	return "leave several solutions"
}

// keptTogether keeps the two cells of an edge on one row.
func keptTogether(text string) string {
	return edgeCells.ReplaceAllString(text, "$1"+canvas.Glue+"and"+canvas.Glue+"$2")
}

var edgeCells = regexp.MustCompile(`(r\d+c\d+) and (r\d+c\d+)`)

// changeRows gives each change of a repair a paragraph with a hanging indent.
// The first stands after a bullet, and the others after a plus.
func changeRows(t *theme.Theme, r solver.Repair, bullet canvas.Span, style canvas.Style) prose.Section {
	const mostListed = 6
	bullet.Text += " \t"
	if !isList(r) {
		return prose.Section{{bullet, style.Span(keptTogether(r.Summary()))}}
	}
	var rows prose.Section
	for i, change := range r.Changes {
		if i == mostListed-1 && len(r.Changes) > mostListed {
			return append(rows, canvas.Line{bullet, style.Span(fmt.Sprintf("%d more, lit on the board", len(r.Changes)-i))})
		}
		rows = append(rows, canvas.Line{bullet, style.Span(keptTogether(change.String()))})
		bullet = t.Faint.Span("+ \t")
	}
	return rows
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
	var story prose.Section
	if f.cause != nil {
		story = prose.Section{t.Text.Line("This came with your last edit.")}
	}
	if len(rivals) < 2 || at < 0 {
		return append(story, v.offerStory(t, "Repair")...)
	}
	heading := fmt.Sprintf("%d repairs each give one solution", len(rivals))
	if !f.Repairs[0].Unique {
		heading = "Take it back, or mend another clue"
	}
	story = append(story, t.Hint.Line(heading), t.Text.Line("Compare them with your source:"))
	first := at - at%listed
	end := min(first+listed, len(rivals))
	for _, i := range rivals[first:end] {
		if i == f.repair {
			story = append(story, changeRows(t, f.Repairs[i], t.Hint.Span("▸"), t.Strong)...)
		} else {
			story = append(story, changeRows(t, f.Repairs[i], t.Faint.Span("○"), t.Text)...)
		}
	}
	switch {
	case end-first == len(rivals):
	case end-first == 1:
		story = append(story, t.Faint.Line(fmt.Sprintf("  %d of %d", end, len(rivals))))
	default:
		story = append(story, t.Faint.Line(fmt.Sprintf("  %d–%d of %d", first+1, end, len(rivals))))
	}
	return append(story, prose.Advice(t, v.applyAdvice()+", `]` for the next."))
}

// offerStory tells of the one repair or clue that is on offer.
func (v *Verdict) offerStory(t *theme.Theme, noun string) prose.Section {
	f := &v.clues
	repair, ok := f.offered()
	if !ok {
		return nil
	}
	heading, advice := noun+" on offer", v.applyAdvice()+"."
	if len(f.Repairs) > 1 {
		heading = fmt.Sprintf("%s %d of %d", noun, f.repair+1, len(f.Repairs))
		advice = v.applyAdvice() + ", `]` for the next."
	}
	told := prose.Section{t.Text.Line(v.kindAdvice() + dialog.Sentence(repair.String()))}
	if isList(repair) {
		lead := t.Text.Line(fmt.Sprintf("These %d changes %s:", len(repair.Changes), outcome(repair)))
		told = append(prose.Section{lead}, changeRows(t, repair, t.Hint.Span("▸"), t.Strong)...)
	}
	return slices.Concat(prose.Section{t.Hint.Line(heading)}, told, prose.Section{prose.Advice(t, advice)})
}

func (v *Verdict) applyAdvice() string {
	if v.screen.Board().SetUp {
		return "Press `a` to apply it"
	}
	return "Press `tab` then `a` to apply it"
}
