package tui

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
)

// offered returns the repair that one key applies.
func (v *verdict) offered() (solver.Repair, bool) {
	if len(v.Repairs) == 0 {
		return solver.Repair{}, false
	}
	return v.Repairs[v.repair], true
}

// rivals returns the places of the repairs that give one solution.
func (v *verdict) rivals() (places []int) {
	for i, repair := range v.Repairs {
		if repair.Unique {
			places = append(places, i)
		}
	}
	return places
}

func (m *model) applyRepair() {
	repair, ok := m.clues.offered()
	if !ok {
		m.say(neutral, "There is no repair on offer.", "One appears when the clues have no solution, or several.")
		return
	}
	if len(repair.Changes) > 0 {
		m.board.Cursor = changedCell(repair.Changes[0])
	}
	m.edit("the repair", func(s *history.State) { s.Puzzle = repair.Apply(s.Puzzle) })
	m.say(good, "Applied: "+dialog.Sentence(repair.String()), "`u` takes it back.")
}

func changedCell(change solver.Change) puzzles.Cell {
	if change.From.String() == "" {
		return change.To.Cell
	}
	return change.From.Cell
}

// repairStory lists, so many at a time, the repairs that give one solution. At
// most one of them undoes the typo, and only the source can tell which.
func (m *model) repairStory(listed int) section {
	t, v := m.theme, &m.clues
	rivals := v.rivals()
	at := slices.Index(rivals, v.repair)
	if len(rivals) < 2 || at < 0 {
		return m.offerStory("Repair")
	}
	story := section{
		t.Hint.Line(fmt.Sprintf("%d repairs each give one solution", len(rivals))),
		t.Text.Line("Compare them with your source:"),
	}
	first := at - at%listed
	end := min(first+listed, len(rivals))
	for _, i := range rivals[first:end] {
		if changes := v.Repairs[i].Summary(); i == v.repair {
			story = append(story, canvas.Line{t.Hint.Span("▸ \t"), t.Strong.Span(changes)})
		} else {
			story = append(story, t.Text.Line("  \t"+changes))
		}
	}
	if end-first < len(rivals) && listed > 1 {
		story = append(story, t.Faint.Line(fmt.Sprintf("  %d–%d of %d", first+1, end, len(rivals))))
	}
	return append(story, m.advice("`]` picks the next, "+m.applyAdvice()))
}

// offerStory tells of the one repair or clue that is on offer.
func (m *model) offerStory(noun string) section {
	t, v := m.theme, &m.clues
	repair, ok := v.offered()
	if !ok {
		return nil
	}
	heading, advice := noun+" on offer", m.applyAdvice()
	if len(v.Repairs) > 1 {
		heading, advice = fmt.Sprintf("%s %d of %d", noun, v.repair+1, len(v.Repairs)), advice+" `]` shows the next."
	}
	return section{t.Hint.Line(heading), t.Text.Line(dialog.Sentence(repair.String())), m.advice(advice)}
}

func (m *model) applyAdvice() string {
	if m.board.SetUp {
		return "`a` applies it."
	}
	return "`tab` then `a` applies it."
}

// slipAdvice is for clues that no one change or slip explains: there may have been two.
func (m *model) slipAdvice() section {
	if repairs := m.clues.Repairs; len(repairs) > 0 && (len(repairs[0].Changes) < 2 || repairs[0].Slip != "") {
		return nil
	}
	return section{m.advice("Skipped or doubled a key? In set-up, `i` inserts a cell and `d` deletes one.")}
}
