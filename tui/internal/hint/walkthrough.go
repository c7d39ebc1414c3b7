package hint

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
)

// walkthrough is a hint, and how much of it has been given away.
type walkthrough struct {
	solver.Hint
	about           *puzzles.Cell // the cell that it was asked for, or nil
	start           history.State // the board before the first step
	showsCandidates bool          // some step needs cells that are wide enough for candidates

	made int   // how many steps are on the board
	at   place // the page that is showing, which may be of an earlier or a later step

	picture      picture // of that page
	replacesGame bool    // the picture's game is not the one on the board, so it is drawn instead
}

func newWalkthrough(found solver.Hint, about *puzzles.Cell, start history.State) *walkthrough {
	return &walkthrough{
		Hint:            found,
		about:           about,
		start:           start,
		showsCandidates: slices.ContainsFunc(found.Steps, speaksOfCandidates),
	}
}

// step returns the step whose page is showing.
func (w *walkthrough) step() solver.Step { return w.Steps[w.at.step] }

func (w *walkthrough) isAbout(c puzzles.Cell) bool { return w.about != nil && *w.about == c }

// turnTo goes to a page and makes its picture.
//
// A player's pencil marks may be partial, and then they are not the candidates that
// the solver reasoned from. So the cells that the step speaks of show the solver's
// reading of the marks, and the other cells show the player's own.
func (w *walkthrough) turnTo(at place, onBoard puzzles.Game) {
	w.at = at
	earlierSteps := w.Steps[:at.step]

	asRead := w.start.Clone()
	if w.Pencil.Size() != 0 {
		asRead.Pencil = w.Pencil.Clone()
	}
	moves.Follow(&asRead, earlierSteps...)
	w.picture = newPicture(asRead.Game, w.step(), at.page)

	asWritten := w.start.Clone()
	moves.Follow(&asWritten, earlierSteps...)
	drawn := w.picture.game.Pencil
	for c, marks := range asWritten.Pencil.All() {
		if drawn.At(c) == 0 {
			drawn.Set(c, marks)
		}
	}
	w.replacesGame = at.step != w.made || at.page.isLink() || !drawn.Equal(onBoard.Pencil)
}

// focus returns the cell that the page is about. The page for where to look has
// none, since that would give the answer away.
func (w *walkthrough) focus() (puzzles.Cell, bool) {
	switch {
	case w.at.page == lookPage:
		return puzzles.Cell{}, false
	case w.at.page.isLink():
		return w.step().Links[w.at.page].Cell, true
	default:
		return targetOf(w.step())
	}
}

// targetOf returns the first cell that a step changes, or else the first that it speaks of.
func targetOf(step solver.Step) (puzzles.Cell, bool) {
	switch {
	case len(step.Place) > 0:
		return step.Place[0].Cell, true
	case len(step.Eliminate) > 0:
		return step.Eliminate[0].Cell, true
	case len(step.Cells) > 0:
		return step.Cells[0], true
	default:
		return puzzles.Cell{}, false
	}
}
