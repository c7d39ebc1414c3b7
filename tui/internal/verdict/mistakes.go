package verdict

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// mistakeCheck compares the player's entries with the only solution. Each press of v
// gives away a little more. The zero value shows nothing.
type mistakeCheck struct {
	stage      checkStage
	wrong      []puzzles.Cell // the entries that are marked in red
	markedGame puzzles.Game   // the game at the time of marking
}

type checkStage uint8

const (
	unchecked checkStage = iota
	counted              // the story says how many entries are wrong
	marked               // and the grid shows which
)

func (m *mistakeCheck) isShowing() bool { return m.stage != unchecked || m.wrong != nil }

// advance goes to the next stage. After the last, or with nothing to mark, it ends the check.
func (m *mistakeCheck) advance(g puzzles.Game, solution puzzles.Grid[puzzles.Digit]) {
	wrong := wrongEntries(g, solution)
	switch {
	case m.stage == unchecked:
		m.stage = counted
	case m.stage == counted && len(wrong) > 0:
		*m = mistakeCheck{stage: marked, wrong: wrong, markedGame: g}
	default:
		*m = mistakeCheck{}
	}
}

// afterMove leaves the marks on the wrong entries that the move did not touch.
// It checks no new entry, since that would give the solution away.
func (m *mistakeCheck) afterMove(g puzzles.Game) {
	var untouched []puzzles.Cell
	for _, c := range m.wrong {
		sameDigit := g.Entries.At(c) == m.markedGame.Entries.At(c)
		sameMark := g.EntryMarks.At(c) == m.markedGame.EntryMarks.At(c)
		if sameDigit && sameMark {
			untouched = append(untouched, c)
		}
	}
	m.stage = unchecked
	m.wrong = untouched
}

func (m *mistakeCheck) story(t *theme.Theme, g puzzles.Game, solution puzzles.Grid[puzzles.Digit]) prose.Section {
	count := len(m.wrong)
	advice := "`esc` stops showing which."
	if m.stage == counted {
		count = len(wrongEntries(g, solution))
		advice = "`v` again shows which."
	}
	switch count {
	case 0:
		return prose.Section{t.Good.Line("Every entry so far is right.")}
	case 1:
		return prose.Section{t.Bad.Line("1 entry is wrong."), prose.Advice(t, advice)}
	default:
		return prose.Section{t.Bad.Line(prose.Grouped(count) + " entries are wrong."), prose.Advice(t, advice)}
	}
}

// wrongEntries returns the cells in which the player's digit or parity mark is not the solution's.
func wrongEntries(g puzzles.Game, solution puzzles.Grid[puzzles.Digit]) (cells []puzzles.Cell) {
	for c, digit := range solution.All() {
		entry, mark := g.Entries.At(c), g.EntryMarks.At(c)
		wrongDigit := entry != 0 && entry != digit
		wrongMark := mark != puzzles.Unmarked && mark != digit.Parity()
		if wrongDigit || wrongMark {
			cells = append(cells, c)
		}
	}
	return cells
}
