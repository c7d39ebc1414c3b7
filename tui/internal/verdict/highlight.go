package verdict

import (
	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
)

// Light implements [part.Part]. It highlights on the grid what the story speaks of.
func (v *Verdict) Light(s *grid.Scene) {
	if s.Painting {
		return
	}
	s.Light(grid.Clash, v.mistakes.wrong...)
	// While wrong entries are marked, red must mean wrong. A clash has a right entry in it too.
	if v.mistakes.stage != marked {
		for _, clash := range v.screen.Board().Clashes {
			s.Light(grid.Clash, clash.Cells...)
		}
	}
	if v.redundancy.isShowing() {
		v.redundancy.highlight(s)
	}
	shown := v.shown()
	if shown == nil {
		return
	}
	highlightConflict(s, shown.Conflict)
	if shown.showsOpenCells() {
		highlightOpenCells(s, shown)
	}
	if shown == &v.clues && (shown.Status == solver.None || shown.showsOpenCells()) {
		highlightOffer(s, shown)
	}
}

// Candidates returns the digits that each cell takes in some solution, or an
// empty grid if those are not being shown.
func (v *Verdict) Candidates() (candidates puzzles.Grid[puzzles.Digits]) {
	if shown := v.shown(); shown != nil {
		candidates = shown.Candidates
	}
	return candidates
}

// NeedsRoom reports whether the user has asked to see candidates in the cells.
func (v *Verdict) NeedsRoom() bool {
	return v.clues.asked || (v.entries.asked && len(v.entries.Undetermined) > 0)
}

func highlightConflict(s *grid.Scene, conflict []solver.Clue) {
	for _, clue := range conflict {
		if clue.IsBareEdge() {
			s.BareEdges = append(s.BareEdges, [2]puzzles.Cell(clue.Cells()))
			continue
		}
		s.Light(grid.Clash, clue.Cells()...)
		s.Light(grid.Clash, clue.Cell)
		if drawn, isDrawn := drawnClue(s.Game.Puzzle, clue); isDrawn {
			s.LitClues = append(s.LitClues, drawn)
		}
	}
}

// highlightOpenCells shows the digits of the cells in which the solutions differ. The
// other cells would give the solution away, so their digits show only if asked for.
func highlightOpenCells(s *grid.Scene, f *finding) {
	if len(f.Undetermined) == 0 {
		return
	}
	s.Light(grid.Open, f.Undetermined...)
	if f.asked {
		s.Candidates = f.Candidates
		return
	}
	s.Candidates = puzzles.NewGrid[puzzles.Digits](s.Game.Puzzle.Size())
	for _, c := range f.Undetermined {
		s.Candidates.Set(c, f.Candidates.At(c))
	}
}

// highlightOffer shows where the repair or clue on offer would change the puzzle.
func highlightOffer(s *grid.Scene, f *finding) {
	repair, ok := f.offered()
	if !ok {
		return
	}
	// A slip that changes more cells than a swap does is a shift, and only its start matters.
	const cellsOfSwap = 2
	if repair.Slip != "" && len(repair.Changes) > cellsOfSwap {
		repair.Changes = repair.Changes[:1]
	}
	for _, change := range repair.Changes {
		s.Light(grid.Target, changedCell(change))
		for _, clue := range [...]solver.Clue{change.From, change.To} {
			if clue.Rule.Shape() == puzzles.OnEdge {
				s.Light(grid.Target, clue.Cells()...)
			}
		}
		// Words alone do not say where a new line runs, so it is drawn as a draft.
		if f.Status == solver.Multiple && change.To.Rule != "" {
			s.Draft, _ = drawnClue(repair.Apply(s.Game.Puzzle), change.To)
		}
	}
}
