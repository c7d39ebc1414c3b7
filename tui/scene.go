package tui

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
)

// scene gathers all that is drawn on the grid.
func (m *model) scene() grid.Scene {
	s := grid.NewScene(m.game())
	s.Solved, s.Finished, s.Painting = m.board.History.Now().Solved, m.finished, m.tool == regions
	if m.tool != cages {
		s.Typed = m.typedText()
	}
	s.Light(grid.Cursor, m.board.Cursor)
	s.Light(grid.Selected, m.selection...)
	if s.Painting {
		return s
	}
	if m.jobs.current[solving].slow() {
		s.Proved = m.progress.Fixed
	}
	s.Light(grid.Clash, m.wrong...)
	for _, clash := range m.clashes {
		if m.checked != marked { // then red means wrong, and nothing else
			s.Light(grid.Clash, clash.Cells...)
		}
	}
	if m.hint != nil {
		m.lightHint(&s)
		return s
	}
	if v := m.shownVerdict(); v != nil {
		m.lightVerdict(&s, v)
	}
	if !m.finished && m.tool == 0 {
		m.lightAroundCursor(s)
	}
	return s
}

func (m *model) lightAroundCursor(s grid.Scene) {
	for _, house := range m.houses {
		if slices.Contains(house.Cells, m.board.Cursor) {
			s.Light(grid.Peer, house.Cells...)
		}
	}
	if digit := moves.DigitAt(s.Game, m.board.Cursor); digit != 0 {
		for c := range s.Game.Puzzle.Cells() {
			if moves.DigitAt(s.Game, c) == digit {
				s.Light(grid.Same, c)
			}
		}
	}
}

func (m *model) lightHint(s *grid.Scene) {
	step := m.hint.Steps[m.hint.step]
	for _, house := range step.Houses {
		s.Light(grid.Hinted, house.Cells...)
	}
	if !m.hint.explained {
		return
	}
	s.Light(grid.Cause, step.Cells...)
	s.Struck = puzzles.NewGrid[puzzles.Digits](m.size())
	for _, out := range step.Eliminate {
		s.Struck.Set(out.Cell, s.Struck.At(out.Cell)|puzzles.DigitsOf(out.Digit))
	}
	for _, in := range step.Place {
		s.Light(grid.Target, in.Cell)
	}
}

func (m *model) lightVerdict(s *grid.Scene, v *verdict) {
	for _, clue := range v.Conflict {
		s.Light(grid.Clash, clue.Cell)
		if cage, ok := moves.CageAt(s.Game.Puzzle, clue.Cell); ok && clue.Sum != 0 {
			s.Light(grid.Clash, cage.Cells...)
		}
	}
	if v.lightsOpenCells() && len(v.Undetermined) > 0 {
		s.Light(grid.Open, v.Undetermined...)
		s.Candidates = v.Candidates
		if !v.asked {
			s.Candidates = puzzles.NewGrid[puzzles.Digits](m.size())
			for _, c := range v.Undetermined {
				s.Candidates.Set(c, v.Candidates.At(c))
			}
		}
	}
	if repair, ok := v.offered(); ok && v == &m.clues && (v.Status == solver.None || v.lightsOpenCells()) {
		if repair.Slip != "" && len(repair.Changes) > 2 {
			repair.Changes = repair.Changes[:1] // the rest only shift along
		}
		for _, change := range repair.Changes {
			s.Light(grid.Target, changedCell(change))
		}
	}
}
