package editor

import "oddoku/puzzles"

// Place is what the mouse is over.
type Place struct {
	Cell   puzzles.Cell   // the nearest, or a place in the margin
	Around []puzzles.Cell // the two cells of an edge or the four of a corner, in reading order
	Adding bool           // Ctrl, Alt or Shift is held
}

// Click takes a press of the left button.
func (e *Editor) Click(at Place) {
	e.FinishNumber()
	switch {
	case e.tool != nil:
		e.tool.click(at)
	case !at.Cell.Within(e.screen.Size()):
	case e.screen.Board().SetUp:
		e.screen.MoveCursor(at.Cell)
	default:
		e.player.selection.click(at)
	}
}

// Drag takes the mouse over a place, with its button held. The lines between
// cells are passed over, so that a drag through a corner is a diagonal step.
func (e *Editor) Drag(to Place) {
	if e.tool == nil && !e.player.selection.dragging || to.Around != nil || !to.Cell.Within(e.screen.Size()) {
		return
	}
	e.FinishNumber()
	switch {
	case to.Cell == e.screen.Cursor():
	case e.tool != nil:
		e.tool.drag(to.Cell)
	default:
		e.player.selection.drag(to.Cell)
	}
}

// Release takes the end of a click or a drag.
func (e *Editor) Release() {
	e.player.selection.dragging = false
	if e.tool == e.clues {
		e.clues.pen.release()
	}
}

// RightClick removes a clue of the tool in hand.
func (e *Editor) RightClick(at Place) {
	if e.tool == e.clues && !e.clues.dismiss() && e.clues.pen.aim(at) {
		e.clues.remove()
	}
}
