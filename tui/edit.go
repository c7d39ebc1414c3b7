package tui

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
)

// edit makes a change as one undoable step, and reports whether anything
// changed. A change that would not leave a puzzle is refused with the reason.
func (m *model) edit(label string, change func(*history.State)) bool {
	before, next := m.puzzle(), m.board.History.Now().Clone()
	change(&next)
	if err := next.Puzzle.Validate(); err != nil && !errors.Is(err, puzzles.ErrUnfinished) {
		m.fail(err, "Nothing was changed.")
		return false
	}
	if !sameClues(before, next.Puzzle) {
		// The solver's digits were the answer to other clues.
		for c, solved := range next.Solved.All() {
			if solved {
				next.Entries.Set(c, 0)
			}
		}
	}
	moves.Tidy(&next)
	if !m.board.History.Record(next, label, m.board.Cursor) {
		return false
	}
	m.redos = nil
	m.changed(before)
	return true
}

func sameClues(p, q puzzles.Puzzle) bool {
	return p.SameRules(q) && p.Givens.Equal(q.Givens) && p.Marks.Equal(q.Marks)
}

// changed drops all that was known of the board before, and works it out anew.
func (m *model) changed(before puzzles.Puzzle) {
	m.revision++
	m.unsaved, m.hint, m.storyTop, m.arrived = true, nil, 0, arrival{}
	m.cancel(solving, hinting)

	p := m.puzzle()
	m.houses, m.clashes = p.AllHouses(), moves.Clashes(m.game())
	m.finished = isFinished(m.game())
	if m.tool == regions && !p.IsJigsaw() {
		m.tool = 0
	}
	if !sameClues(before, p) {
		m.judgeClues()
		m.wrong = nil
	}
	m.keepUnmended()
	m.judgeEntries(false)
}

func (m *model) undo() {
	before := m.puzzle()
	e := m.board.History.Undo()
	if e == nil {
		m.returnToEarlierBoard()
		return
	}
	m.redos = append(m.redos, nil)
	m.board.Cursor = e.Cursor
	m.changed(before)
	m.say(neutral, "Undid "+e.Label+".", "`ctrl+r` redoes it.")
}

func (m *model) redo() {
	if last := len(m.redos) - 1; last >= 0 {
		left := m.redos[last]
		if m.redos = m.redos[:last]; left != nil {
			m.earlier = append(m.earlier, m.board)
			m.switchTo(*left)
			return
		}
	}
	before := m.puzzle()
	e := m.board.History.Redo()
	if e == nil {
		m.say(neutral, "There is nothing to redo.", "")
		return
	}
	m.board.Cursor = e.Cursor
	m.changed(before)
	m.say(neutral, "Redid "+e.Label+".", "")
}

func (m *model) switchMode() {
	m.finishNumber()
	m.setMode(!m.board.SetUp)
}

func (m *model) setMode(toSetUp bool) {
	if m.board.SetUp == toSetUp {
		return
	}
	if m.arrival().pastEnd {
		m.board.Cursor = puzzles.Cell{}
	}
	m.board.SetUp, m.unsaved, m.arrived = toSetUp, true, arrival{}
	m.tool, m.selection, m.typed, m.pencil, m.hint = 0, nil, 0, false, nil
	m.cancel(hinting)
	m.withdrawQuestions()
}

// neighbour returns the cell that an arrow key leads to, wrapping at the edges.
func (m *model) neighbour(key string) puzzles.Cell {
	c, n := m.board.Cursor, m.size()
	switch strings.TrimPrefix(key, "shift+") {
	case "up", "k":
		c.Row--
	case "down", "j":
		c.Row++
	case "left", "h":
		c.Col--
	default:
		c.Col++
	}
	return puzzles.Cell{Row: (c.Row + n) % n, Col: (c.Col + n) % n}
}

func (m *model) move(key string) {
	switch key = strings.TrimPrefix(key, "shift+"); {
	case m.typesInOrder() && (key == "right" || key == "l"):
		m.advance(1)
	case m.typesInOrder() && (key == "left" || key == "h"):
		m.retreat()
	default:
		m.board.Cursor, m.arrived = m.neighbour(key), arrival{}
	}
}

// editClue changes the clue under the cursor and moves on.
func (m *model) editClue(change func(s *history.State, c puzzles.Cell)) {
	if c := m.board.Cursor; !m.gridIsFull() {
		m.edit("the clue in "+c.String(), func(s *history.State) { change(s, c) })
		m.advance(1)
	}
}

// editEntry changes what the player has in the cell under the cursor.
func (m *model) editEntry(change func(s *history.State, c puzzles.Cell)) {
	c := m.board.Cursor
	if m.puzzle().Givens.At(c) != 0 {
		m.refuseClueChange()
		return
	}
	m.edit("the entry in "+c.String(), func(s *history.State) { change(s, c) })
}

// startNumber takes a figure. One that can start a larger number waits for the rest.
func (m *model) startNumber(key string) {
	figure, _ := strconv.Atoi(key) // only figures are bound to this
	if m.typed = figure; figure*10 > m.size() {
		m.finishNumber()
	}
}

// continueNumber offers a key to the number being typed, and reports whether
// that used it up. Any key but a figure ends the number.
func (m *model) continueNumber(key string) bool {
	figure, err := strconv.Atoi(key)
	switch {
	case key == "esc" || key == "backspace":
		m.typed = 0
		return true
	case m.tool == cages:
		return false // a sum stays until its cage is made
	case err == nil && m.typed*10+figure <= m.size():
		m.typed = m.typed*10 + figure
		m.finishNumber()
		return true
	case err == nil && m.mode() == play:
		m.say(warning, fmt.Sprintf("%d%d is too large.", m.typed, figure), fmt.Sprintf("Type a number from 1 to %d.", m.size()))
		m.typed = 0
		return true
	default:
		m.finishNumber()
		return key == "enter"
	}
}

func (m *model) finishNumber() {
	if m.typed == 0 || m.tool == cages {
		return
	}
	d := puzzles.Digit(m.typed)
	m.typed = 0
	switch {
	case int(d) > m.size():
		m.say(warning, fmt.Sprintf("%d is too large.", d), fmt.Sprintf("Type a number from 1 to %d.", m.size()))
	case m.tool == regions:
		m.brush = puzzles.Region(d)
		m.paint(m.brush)
	case m.board.SetUp:
		m.editClue(func(s *history.State, c puzzles.Cell) { s.Puzzle.Givens.Set(c, d) })
	case m.pencil && m.game().Entries.At(m.board.Cursor) != 0:
		m.say(warning, "This cell has a digit.", "`space` clears it for pencil marks.")
	case m.pencil:
		m.editEntry(func(s *history.State, c puzzles.Cell) { moves.TogglePencil(s, c, d) })
	default:
		m.editEntry(func(s *history.State, c puzzles.Cell) { moves.Enter(s, c, d) })
	}
}

func (m *model) blank() {
	if m.board.SetUp {
		m.editClue(moves.EraseClue)
		return
	}
	revision := m.revision
	m.editEntry(moves.Erase)
	if m.revision == revision && m.puzzle().Marks.At(m.board.Cursor) != puzzles.Unmarked {
		m.refuseClueChange()
	}
}

func (m *model) backspace() {
	if !m.board.SetUp {
		m.blank()
		return
	}
	m.retreat()
	c := m.board.Cursor
	if m.tool == regions {
		m.setRegion(c, 0)
	} else {
		m.edit("the erasing of "+c.String(), func(s *history.State) { moves.EraseClue(s, c) })
	}
}

func (m *model) mark(parity puzzles.Parity) {
	at := m.board.Cursor
	before := m.board.History.Now().Square(at)
	switch {
	case m.board.SetUp:
		m.editClue(func(s *history.State, c puzzles.Cell) { moves.Toggle(s.Puzzle.Marks, c, parity) })
	case before.Mark != puzzles.Unmarked:
		m.refuseClueChange()
	default:
		m.editEntry(func(s *history.State, c puzzles.Cell) { moves.Toggle(s.EntryMarks, c, parity) })
	}
	// Someone who retypes a row means to keep its marks.
	after := m.board.History.Now().Square(at)
	if before != after && (before.Mark == parity || before.EntryMark == parity) && after.Mark == puzzles.Unmarked && after.EntryMark != parity {
		m.say(warning, dialog.Sentence(fmt.Sprintf("%s mark taken off %s", parity, at)), "`u` undoes.")
	}
}

func (m *model) insertCell() {
	last := puzzles.Cell{Row: m.size() - 1, Col: m.size() - 1}
	lost := m.puzzle().Givens.At(last) != 0 || m.puzzle().Marks.At(last) != puzzles.Unmarked
	m.edit("the inserted cell", func(s *history.State) { moves.InsertCell(s, m.board.Cursor) })
	m.say(neutral, "The clues from here moved one cell on.", "Type the one that was skipped.")
	if lost {
		m.say(warning, "The clue in the last cell fell off the grid.", "`u` brings it back.")
	}
}

func (m *model) deleteCell() {
	m.edit("the deleted cell", func(s *history.State) { moves.DeleteCell(s, m.board.Cursor) })
	m.say(neutral, "The later clues moved one cell back.", "Check the first and the last cell.")
}

func (m *model) togglePencil() { m.pencil = !m.pencil }

func (m *model) fillPencil() {
	if !m.edit("the filling in of pencil marks", moves.FillPencil) {
		m.say(neutral, "Every empty cell has its marks already.", "`F` then `f` fills them in afresh.")
	}
}

func (m *model) erasePencil() {
	m.edit("the rubbing out of pencil marks", moves.ErasePencil)
}

func (m *model) restart() {
	if m.edit("the fresh start", func(s *history.State) { *s = history.NewState(puzzles.NewGame(s.Puzzle)) }) {
		m.board.Elapsed = 0
		m.say(neutral, "Your entries are cleared.", "`u` brings them back.")
	}
}

func (m *model) toggleTimer() { m.board.HideTimer, m.unsaved = !m.board.HideTimer, true }
