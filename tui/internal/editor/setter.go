package editor

import (
	"fmt"

	"oddoku/internal/cluename"
	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/editor/typing"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
)

// setter takes the keys of set-up while no tool is in hand. Givens and parity marks are typed in reading
// order, one key to a cell, as they are copied from a page.
type setter struct {
	screen part.Host
	run    *typing.Run
}

func (s setter) commands() []part.Command {
	const topic, mode = part.InSetUp, part.SetUp
	stepOver := func(string) { s.run.Type(s.noteSteppedOver) }
	clearAndMoveOn := func() { s.run.Type(s.erase) }
	goHome := func() { s.screen.MoveCursor(puzzles.Cell{}) }
	return []part.Command{
		topic.Keys(mode, ". space", "step over the cell, and leave it as it is", stepOver, ".", ",", "space").
			Briefly("skip"),
		topic.Key(mode, "0", "clear the cell and move on", clearAndMoveOn),
		topic.Key(mode, "delete", "clear the cell", s.clearAndStay),
		topic.Key(mode, "backspace", "take back the cell just typed; after a move, clear this one", s.backspace),
		topic.Key(mode, "enter", "go to the start of the next row", s.run.EndRow),
		topic.Key(mode|part.Regions, "home", "go to r1c1, for a second pass", goHome),
		topic.Key(mode, "i", "insert a cell here, to mend a skipped key", s.insertCell, "insert").
			Named("insert a skipped cell").
			FoundBy("shift"),
		topic.Key(mode, "d", "delete this cell, to mend a doubled key", s.deleteCell).
			Named("delete a doubled cell").
			FoundBy("shift"),
	}
}

func (s setter) typeGiven(d puzzles.Digit) {
	s.typeClue(func(p *puzzles.Puzzle, c puzzles.Cell) { p.Givens.Set(c, d) })
}

// typeParity marks the cell even or odd, or takes that mark off. Someone who retypes a row means to keep its
// marks, so taking one off gives a warning.
func (s setter) typeParity(parity puzzles.Parity) {
	at := s.screen.Cursor()
	before := s.screen.Puzzle().Marks.At(at)
	s.typeClue(func(p *puzzles.Puzzle, c puzzles.Cell) { moves.Toggle(p.Marks, c, parity) })
	after := s.screen.Puzzle().Marks.At(at)
	if before == parity && after == puzzles.Unmarked {
		text := dialog.Sentence(fmt.Sprintf("%s mark taken off %s", parity, at))
		s.screen.Say(part.Warning, text, "`u` undoes.")
	}
}

// typeClue changes the clue under the cursor, and moves on.
func (s setter) typeClue(change func(*puzzles.Puzzle, puzzles.Cell)) {
	s.run.Type(func(c puzzles.Cell) {
		s.screen.Edit("the clue in "+c.String(), func(next *history.State) { change(&next.Puzzle, c) })
	})
}

// noteSteppedOver says so if a blank was typed on a clue. A blank erases nothing, so that a second pass can
// add to the first.
func (s setter) noteSteppedOver(c puzzles.Cell) {
	if name, found := nameClueIn(s.screen.Puzzle(), c); found {
		s.screen.Say(part.Neutral, "Stepped over "+name+".", "To clear a cell, type `0` on it.")
	}
}

func (s setter) erase(c puzzles.Cell) {
	name, _ := nameClueIn(s.screen.Puzzle(), c)
	erased := s.screen.Edit("the erasing of "+c.String(), func(next *history.State) { moves.EraseClue(next, c) })
	if erased {
		s.screen.Say(part.Neutral, "Cleared "+name+".", "`u` brings it back.")
	}
}

func (s setter) clearAndStay() {
	c := s.screen.Cursor()
	if _, found := nameClueIn(s.screen.Puzzle(), c); !found {
		s.screen.Say(part.Neutral, c.String()+" is empty already.", "")
	}
	s.erase(c)
}

func (s setter) backspace() {
	tookBack := s.run.TakeBack()
	if !tookBack {
		s.clearAndStay()
	}
}

func (s setter) insertCell() {
	last := puzzles.Cell{Row: s.screen.Size() - 1, Col: s.screen.Size() - 1}
	_, losesClue := nameClueIn(s.screen.Puzzle(), last)
	s.screen.Edit("the inserted cell", func(next *history.State) { moves.InsertCell(next, s.screen.Cursor()) })
	s.screen.Say(part.Neutral, "The clues from here moved one cell on.", "Type the one that was skipped.")
	if losesClue {
		s.screen.Say(part.Warning, "The clue in the last cell fell off the grid.", "`u` brings it back.")
	}
}

func (s setter) deleteCell() {
	s.screen.Edit("the deleted cell", func(next *history.State) { moves.DeleteCell(next, s.screen.Cursor()) })
	s.screen.Say(part.Neutral, "The later clues moved one cell back.", "Check the first and the last cell.")
}

// nameClueIn names the given of a cell or else its parity mark, and reports whether it has either.
func nameClueIn(p puzzles.Puzzle, c puzzles.Cell) (string, bool) {
	switch {
	case p.Givens.At(c) != 0:
		return cluename.Given(c, p.Givens.At(c)), true
	case p.Marks.At(c) != puzzles.Unmarked:
		return cluename.Mark(c, p.Marks.At(c)), true
	default:
		return "", false
	}
}
