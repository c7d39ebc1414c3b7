package editor

import "oddoku/tui/internal/editor/nav"

// Place is what the mouse is over.
type Place = nav.Place

// Click takes a press of the left button. Only a tool has a use for one in the margin.
func (e *Editor) Click(at Place) {
	e.number.Finish()
	if inHand := e.tools.InHand(); inHand != nil {
		inHand.Click(at)
		return
	}
	if !at.Cell.Within(e.screen.Size()) {
		return
	}
	if e.screen.Board().SetUp {
		e.screen.MoveCursor(at.Cell)
	} else {
		e.player.Selection.Click(at)
	}
}

// Drag takes the mouse over a place, with its button held. The grid lines are passed over, so that a drag
// through a corner is a diagonal step.
func (e *Editor) Drag(to Place) {
	inHand := e.tools.InHand()
	isWanted := inHand != nil || e.player.Selection.IsDragging()
	isInCell := to.Around == nil && to.Cell.Within(e.screen.Size())
	if !isWanted || !isInCell {
		return
	}
	e.number.Finish()
	if to.Cell == e.screen.Cursor() {
		return
	}
	if inHand != nil {
		inHand.Drag(to.Cell)
	} else {
		e.player.Selection.Drag(to.Cell)
	}
}

// Release takes the end of a click or a drag.
func (e *Editor) Release() {
	e.player.Selection.Release()
	if inHand := e.tools.InHand(); inHand != nil {
		inHand.Release()
	}
}

// RightClick removes a clue of the tool in hand.
func (e *Editor) RightClick(at Place) {
	if inHand := e.tools.InHand(); inHand != nil {
		inHand.RightClick(at)
	}
}
