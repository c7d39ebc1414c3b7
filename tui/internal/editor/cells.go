package editor

import (
	"fmt"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
)

// editClue changes the clue under the cursor and moves on.
func (e *Editor) editClue(change func(s *history.State, c puzzles.Cell)) {
	if c := e.screen.Cursor(); !e.gridIsFull() {
		e.screen.Edit("the clue in "+c.String(), func(s *history.State) { change(s, c) })
		e.advance(1)
	}
}

func (e *Editor) blank() {
	if e.screen.Board().SetUp {
		e.editClue(moves.EraseClue)
	} else {
		e.player.erase()
	}
}

func (e *Editor) backspace() {
	if !e.screen.Board().SetUp {
		e.blank()
		return
	}
	e.retreat()
	c := e.screen.Cursor()
	e.screen.Edit("the erasing of "+c.String(), func(s *history.State) { moves.EraseClue(s, c) })
}

func (e *Editor) mark(parity puzzles.Parity) {
	at := e.screen.Cursor()
	before := e.screen.Board().History.Now().Square(at)
	if e.screen.Board().SetUp {
		e.editClue(func(s *history.State, c puzzles.Cell) { moves.Toggle(s.Puzzle.Marks, c, parity) })
	} else if e.player.markParity(parity); e.player.selection.several() {
		return
	}
	// Someone who retypes a row means to keep its marks.
	after := e.screen.Board().History.Now().Square(at)
	if before != after && (before.Mark == parity || before.EntryMark == parity) && after.Mark == puzzles.Unmarked && after.EntryMark != parity {
		e.screen.Say(part.Warning, dialog.Sentence(fmt.Sprintf("%s mark taken off %s", parity, at)), "`u` undoes.")
	}
}

func (e *Editor) insertCell() {
	last := puzzles.Cell{Row: e.screen.Size() - 1, Col: e.screen.Size() - 1}
	lost := e.screen.Puzzle().Givens.At(last) != 0 || e.screen.Puzzle().Marks.At(last) != puzzles.Unmarked
	e.screen.Edit("the inserted cell", func(s *history.State) { moves.InsertCell(s, e.screen.Cursor()) })
	e.screen.Say(part.Neutral, "The clues from here moved one cell on.", "Type the one that was skipped.")
	if lost {
		e.screen.Say(part.Warning, "The clue in the last cell fell off the grid.", "`u` brings it back.")
	}
}

func (e *Editor) deleteCell() {
	e.screen.Edit("the deleted cell", func(s *history.State) { moves.DeleteCell(s, e.screen.Cursor()) })
	e.screen.Say(part.Neutral, "The later clues moved one cell back.", "Check the first and the last cell.")
}

func (e *Editor) fillPencil() {
	if !e.screen.Edit("the filling in of pencil marks", moves.FillPencil) {
		e.screen.Say(part.Neutral, "Every empty cell has its marks already.", "`F` then `f` fills them in afresh.")
	}
}

func (e *Editor) erasePencil() {
	e.screen.Edit("the rubbing out of pencil marks", moves.Centre.EraseAll)
}

func (e *Editor) restart() {
	if e.screen.Edit("the fresh start", func(s *history.State) { *s = history.NewState(puzzles.NewGame(s.Puzzle)) }) {
		e.screen.Send(part.ResetTimer{})
		e.screen.Say(part.Neutral, "Your entries are cleared.", "`u` brings them back.")
	}
}

// RefuseClueChange answers a key that would change a clue in play.
func (e *Editor) RefuseClueChange() { refuseClueChange(e.screen) }

func refuseClueChange(screen part.Link) {
	screen.Say(part.Warning, "Play cannot change a clue or a rule.", "`tab` switches to set-up.")
}
