package tui

import (
	"oddoku/puzzles"
	"oddoku/solver"
)

// checkStage is how much v has given away about the entries of a puzzle with one solution.
type checkStage uint8

const (
	unchecked checkStage = iota
	counted
	marked
)

// wrongEntries returns the cells in which the player's digit or parity mark is not the solution's.
func wrongEntries(g puzzles.Game, solution puzzles.Grid[puzzles.Digit]) (cells []puzzles.Cell) {
	for c, digit := range solution.All() {
		entry, mark := g.Entries.At(c), g.EntryMarks.At(c)
		if entry != 0 && entry != digit || mark != puzzles.Unmarked && mark != digit.Parity() {
			cells = append(cells, c)
		}
	}
	return cells
}

func (m *model) knowsSolution() bool { return !m.clues.stale && m.clues.Status == solver.Unique }

// checkEntries first counts the wrong entries, then marks them, then lets them be.
func (m *model) checkEntries() {
	if m.checked == marked || m.checked == counted && wrongEntries(m.game(), m.clues.Solution) == nil {
		m.checked, m.wrong = unchecked, nil
		return
	}
	if m.checked++; m.checked == marked {
		m.wrong, m.checkedGame = wrongEntries(m.game(), m.clues.Solution), m.game()
	}
}

// keepUnmended leaves the marks on the wrong entries that a move did not touch.
// It judges no new entry, which would give the solution away.
func (m *model) keepUnmended() {
	var still []puzzles.Cell
	for _, c := range m.wrong {
		if now, then := m.game(), m.checkedGame; now.Entries.At(c) == then.Entries.At(c) && now.EntryMarks.At(c) == then.EntryMarks.At(c) {
			still = append(still, c)
		}
	}
	m.checked, m.wrong = unchecked, still
}

func (m *model) checkStory() section {
	t, wrong, advice := m.theme, len(m.wrong), "`esc` stops showing which."
	if m.checked == counted {
		wrong, advice = len(wrongEntries(m.game(), m.clues.Solution)), "`v` again shows which."
	}
	switch wrong {
	case 0:
		return section{t.Good.Line("Every entry so far is right.")}
	case 1:
		return section{t.Bad.Line("1 entry is wrong."), m.advice(advice)}
	default:
		return section{t.Bad.Line(grouped(wrong) + " entries are wrong."), m.advice(advice)}
	}
}
