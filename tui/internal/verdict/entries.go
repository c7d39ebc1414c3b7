package verdict

import (
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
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

func (v *Verdict) knowsSolution() bool { return !v.clues.stale && v.clues.Status == solver.Unique }

// checkEntries first counts the wrong entries, then marks them, then lets them be.
func (v *Verdict) checkEntries() {
	if v.checked == marked || v.checked == counted && wrongEntries(v.screen.Game(), v.clues.Solution) == nil {
		v.checked, v.wrong = unchecked, nil
		return
	}
	v.checked++
	if v.checked == marked {
		v.wrong, v.checkedGame = wrongEntries(v.screen.Game(), v.clues.Solution), v.screen.Game()
	}
}

// keepUnmended leaves the marks on the wrong entries that a move did not touch.
// It judges no new entry, which would give the solution away.
func (v *Verdict) keepUnmended() {
	var still []puzzles.Cell
	for _, c := range v.wrong {
		if now, then := v.screen.Game(), v.checkedGame; now.Entries.At(c) == then.Entries.At(c) && now.EntryMarks.At(c) == then.EntryMarks.At(c) {
			still = append(still, c)
		}
	}
	v.checked, v.wrong = unchecked, still
}

func (v *Verdict) checkStory(t *theme.Theme) prose.Section {
	wrong := len(v.wrong)
	advice := "`esc` stops showing which."
	if v.checked == counted {
		wrong = len(wrongEntries(v.screen.Game(), v.clues.Solution))
		advice = "`v` again shows which."
	}
	switch wrong {
	case 0:
		return prose.Section{t.Good.Line("Every entry so far is right.")}
	case 1:
		return prose.Section{t.Bad.Line("1 entry is wrong."), prose.Advice(t, advice)}
	default:
		return prose.Section{t.Bad.Line(prose.Grouped(wrong) + " entries are wrong."), prose.Advice(t, advice)}
	}
}
