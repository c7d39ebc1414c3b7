package verdict

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
)

// Light implements [part.Part].
func (v *Verdict) Light(s *grid.Scene) {
	if s.Painting {
		return
	}
	s.Light(grid.Clash, v.wrong...)
	if v.checked != marked { // then red means wrong, and nothing else
		for _, clash := range v.screen.Board().Clashes {
			s.Light(grid.Clash, clash.Cells...)
		}
	}
	if v.showsSpares() {
		v.lightSpares(s)
	}
	if f := v.shown(); f != nil {
		v.lightFinding(s, f)
	}
}

// Candidates returns the digits that each cell takes in some solution, or an
// empty grid if those are not being told.
func (v *Verdict) Candidates() (candidates puzzles.Grid[puzzles.Digits]) {
	if f := v.shown(); f != nil {
		candidates = f.Candidates
	}
	return candidates
}

// NeedsRoom reports whether the user has asked to see candidates in the cells.
func (v *Verdict) NeedsRoom() bool {
	return v.clues.asked || v.entries.asked && len(v.entries.Undetermined) > 0
}

// drawnClue finds a clue of a conflict on the board, unless it is just a digit or a mark in a cell.
func drawnClue(p puzzles.Puzzle, clue solver.Clue) (puzzles.Clue, bool) {
	if clue.Digit == 0 && clue.Mark == puzzles.Unmarked {
		cells := clue.Cells()
		for _, c := range p.AllClues() {
			if c.Rule == clue.Rule && slices.Equal(c.Cells, cells) {
				return c, true
			}
		}
	}
	return puzzles.Clue{}, false
}

func (v *Verdict) lightFinding(s *grid.Scene, f *finding) {
	for _, clue := range f.Conflict {
		if clue.IsBareEdge() {
			s.BareEdges = append(s.BareEdges, [2]puzzles.Cell(clue.Cells()))
			continue
		}
		s.Light(grid.Clash, append(clue.Cells(), clue.Cell)...)
		if drawn, ok := drawnClue(s.Game.Puzzle, clue); ok {
			s.LitClues = append(s.LitClues, drawn)
		}
	}
	if f.lightsOpenCells() && len(f.Undetermined) > 0 {
		s.Light(grid.Open, f.Undetermined...)
		s.Candidates = f.Candidates
		if !f.asked {
			s.Candidates = puzzles.NewGrid[puzzles.Digits](v.screen.Size())
			for _, c := range f.Undetermined {
				s.Candidates.Set(c, f.Candidates.At(c))
			}
		}
	}
	if repair, ok := f.offered(); ok && f == &v.clues && (f.Status == solver.None || f.lightsOpenCells()) {
		if repair.Slip != "" && len(repair.Changes) > 2 {
			repair.Changes = repair.Changes[:1] // the rest only shift along
		}
		for _, change := range repair.Changes {
			s.Light(grid.Target, changedCell(change))
			for _, clue := range [...]solver.Clue{change.From, change.To} {
				if clue.Rule.Shape() == puzzles.OnEdge {
					s.Light(grid.Target, clue.Cells()...)
				}
			}
			if f.Status == solver.Multiple && change.To.Rule != "" { // words alone do not say where a new line runs
				s.Draft, _ = drawnClue(repair.Apply(s.Game.Puzzle), change.To)
			}
		}
	}
}
