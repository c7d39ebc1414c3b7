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
	e.typeOn(1, func(c puzzles.Cell) {
		e.screen.Edit("the clue in "+c.String(), func(s *history.State) { change(s, c) })
	})
}

// clueIn names the given or else the parity mark of a cell, or is empty.
func (e *Editor) clueIn(c puzzles.Cell) string {
	p := e.screen.Puzzle()
	switch {
	case p.Givens.At(c) != 0:
		return fmt.Sprintf("the %s in %s", p.Givens.At(c), c)
	case p.Marks.At(c) != puzzles.Unmarked:
		return fmt.Sprintf("the %s mark on %s", p.Marks.At(c), c)
	default:
		return ""
	}
}

// stepOver is a blank that erases nothing, so that a second pass can add to the first.
func (e *Editor) stepOver() {
	e.typeOn(1, func(c puzzles.Cell) {
		if clue := e.clueIn(c); clue != "" {
			e.screen.Say(part.Neutral, "Stepped over "+clue+".", "To clear a cell, type `0` on it.")
		}
	})
}

// typeZero clears the cell and moves on.
func (e *Editor) typeZero() { e.typeOn(1, e.eraseClue) }

func (e *Editor) eraseClue(c puzzles.Cell) {
	clue := e.clueIn(c)
	if e.screen.Edit("the erasing of "+c.String(), func(s *history.State) { moves.EraseClue(s, c) }) {
		e.screen.Say(part.Neutral, "Cleared "+clue+".", "`u` brings it back.")
	}
}

// clearClue clears the cell under the cursor, and stays on it.
func (e *Editor) clearClue() {
	c := e.screen.Cursor()
	if e.clueIn(c) == "" {
		e.screen.Say(part.Neutral, c.String()+" is empty already.", "")
	}
	e.eraseClue(c)
}

func (e *Editor) backspace() {
	if !e.takeBack() {
		e.clearClue()
	}
}

func (e *Editor) mark(parity puzzles.Parity) {
	if !e.screen.Board().SetUp {
		e.player.guess(parity)
		return
	}
	at := e.screen.Cursor()
	had := e.screen.Puzzle().Marks.At(at)
	e.editClue(func(s *history.State, c puzzles.Cell) { moves.Toggle(s.Puzzle.Marks, c, parity) })
	// Someone who retypes a row means to keep its marks.
	if had == parity && e.screen.Puzzle().Marks.At(at) == puzzles.Unmarked {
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

func refuseClueChange(screen part.Host) {
	screen.Say(part.Warning, "Play cannot change a clue or a rule.", "`tab` switches to set-up.")
}
