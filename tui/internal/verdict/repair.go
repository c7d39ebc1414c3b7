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

// applyOffer answers the key a. It applies the repair or adds the clue on offer, or
// removes a redundant clue while those are shown.
func (v *Verdict) applyOffer() {
	if v.redundancy.isShowing() {
		v.redundancy.removeChosen()
		return
	}
	repair, ok := v.clues.offered()
	if !ok {
		v.screen.Say(part.Neutral, "There is no repair on offer.",
			"One appears when the clues have no solution, or several.")
		return
	}
	// The edit replaces the finding, so all that is needed of it is read first.
	told := v.clues.whyAnotherKind() + appliedSentence(repair)
	apply := repair.Apply
	if v.clues.takesBack(v.clues.offer) {
		apply = v.clues.culprit.takeBack
	}

	if len(repair.Changes) > 0 {
		v.screen.MoveCursor(changedCell(repair.Changes[0]))
	}
	v.screen.Edit("the repair", func(s *history.State) { s.Puzzle = apply(s.Puzzle) })
	v.screen.Say(part.Good, told, "`u` takes it back.")
}

func appliedSentence(r solver.Repair) string {
	if isListOfChanges(r) {
		return fmt.Sprintf("Applied %d changes, which %s.", len(r.Changes), effectOf(r))
	}
	return "Applied: " + dialog.Sentence(r.String())
}

// isListOfChanges reports whether a repair is told change by change. Undoing a slip
// is told as one thing, however many cells it moves.
func isListOfChanges(r solver.Repair) bool { return r.Slip == "" && len(r.Changes) > 1 }

func effectOf(r solver.Repair) string {
	if r.Unique {
		return "give one solution"
	}
	return "leave several solutions"
}

func addsClue(change solver.Change) bool { return change.From.String() == "" }

func changedCell(change solver.Change) puzzles.Cell {
	if addsClue(change) {
		return change.To.Cell
	}
	return change.From.Cell
}

// repairs tells of the repair on offer, among its rivals if it has any.
func (e explainer) repairs(listed int) prose.Section {
	var story prose.Section
	if e.culprit != nil {
		story = prose.Section{e.t.Text.Line("This came with your last edit.")}
	}
	if rivals := e.rivals(); len(rivals) > 1 && slices.Contains(rivals, e.offer) {
		return append(story, e.rivalOffers(rivals, listed)...)
	}
	return append(story, e.singleOffer("Repair")...)
}

// rivalOffers lists the rival repairs, a page of so many at a time. At most one of
// them undoes the typo, and only the puzzle's source can tell which.
func (e explainer) rivalOffers(rivals []int, perPage int) prose.Section {
	t := e.t
	heading := fmt.Sprintf("%d repairs each give one solution", len(rivals))
	if !e.Repairs[0].Unique {
		heading = "Take it back, or mend another clue"
	}
	story := prose.Section{t.Hint.Line(heading), t.Text.Line("Compare them with your source:")}

	at := slices.Index(rivals, e.offer)
	start := at - at%perPage
	end := min(start+perPage, len(rivals))
	for _, i := range rivals[start:end] {
		if i == e.offer {
			story = append(story, changeRows(t, e.Repairs[i], t.Hint.Span("▸"), t.Strong)...)
		} else {
			story = append(story, changeRows(t, e.Repairs[i], t.Faint.Span("○"), t.Text)...)
		}
	}
	switch onPage := end - start; onPage {
	case len(rivals):
		// A single page needs no page number.
	case 1:
		story = append(story, t.Faint.Line(fmt.Sprintf("  %d of %d", end, len(rivals))))
	default:
		story = append(story, t.Faint.Line(fmt.Sprintf("  %d–%d of %d", start+1, end, len(rivals))))
	}
	return append(story, e.applyAdvice())
}

// singleOffer tells of the one repair or clue that is on offer. The noun heads it.
func (e explainer) singleOffer(noun string) prose.Section {
	repair, ok := e.offered()
	if !ok {
		return nil
	}
	t := e.t
	heading := noun + " on offer"
	if len(e.Repairs) > 1 {
		heading = fmt.Sprintf("%s %d of %d", noun, e.offer+1, len(e.Repairs))
	}
	story := prose.Section{t.Hint.Line(heading)}
	if isListOfChanges(repair) {
		lead := fmt.Sprintf("These %d changes %s:", len(repair.Changes), effectOf(repair))
		story = append(story, t.Text.Line(lead))
		story = append(story, changeRows(t, repair, t.Hint.Span("▸"), t.Strong)...)
	} else {
		story = append(story, t.Text.Line(e.whyAnotherKind()+dialog.Sentence(repair.String())))
	}
	return append(story, e.applyAdvice())
}

func (e explainer) applyAdvice() canvas.Line {
	advice := "Press `tab` then `a` to apply it"
	if e.setUp {
		advice = "Press `a` to apply it"
	}
	if len(e.Repairs) > 1 {
		advice += ", `]` for the next"
	}
	return prose.Advice(e.t, advice+".")
}

// changeRows gives each change of a repair a paragraph with a hanging indent.
// The first stands after the bullet, and the others after a plus.
func changeRows(t *theme.Theme, r solver.Repair, bullet canvas.Span, style canvas.Style) prose.Section {
	const mostRows = 6
	var texts []string
	if isListOfChanges(r) {
		for i, change := range r.Changes {
			if i == mostRows-1 && len(r.Changes) > mostRows {
				texts = append(texts, fmt.Sprintf("%d more, lit on the board", len(r.Changes)-i))
				break
			}
			texts = append(texts, change.String())
		}
	} else {
		texts = []string{r.Summary()}
	}

	var rows prose.Section
	bullet.Text += " \t"
	for _, text := range texts {
		rows = append(rows, canvas.Line{bullet, style.Span(glueEdges(text))})
		bullet = t.Faint.Span("+ \t")
	}
	return rows
}

var edgeCells = regexp.MustCompile(`(r\d+c\d+) and (r\d+c\d+)`)

// glueEdges keeps the two cells of each edge, as in "r1c1 and r1c2", on one row.
func glueEdges(text string) string {
	return edgeCells.ReplaceAllString(text, "$1"+canvas.Glue+"and"+canvas.Glue+"$2")
}
