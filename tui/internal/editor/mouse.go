package editor

import "oddoku/puzzles"

// Place is what the mouse is over.
type Place struct {
	Cell   puzzles.Cell   // the nearest, or a place in the margin
	Around []puzzles.Cell // the two cells of an edge or the four of a corner, in reading order
}

// Click takes a press of the left button.
func (e *Editor) Click(at Place) {
	if e.FinishNumber(); e.tool != nil {
		e.tool.click(at)
	} else if at.Cell.Within(e.screen.Size()) {
		e.screen.MoveCursor(at.Cell)
	}
}

// Drag takes the mouse over a place, with its button held. The lines between
// cells are passed over, so that a drag through a corner is a diagonal step.
func (e *Editor) Drag(to Place) {
	if e.tool == nil || to.Around != nil || !to.Cell.Within(e.screen.Size()) {
		return
	}
	if e.FinishNumber(); to.Cell != e.screen.Cursor() {
		e.tool.drag(to.Cell)
	}
}

// Release takes the end of a click or a drag.
func (e *Editor) Release() {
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
