package editor

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
)

// typing is what typing in reading order has done since anything else moved the
// cursor or changed the board.
type typing struct {
	at      puzzles.Cell // where it left the cursor
	newRow  bool         // it ran off the end of the row before
	pastEnd bool         // it ran off the end of the grid, and waits on the last cell
	strokes []stroke     // that Backspace can take back, the latest last
}

// stroke is a key that was typed on a cell, with the board as it was before.
type stroke struct {
	cell   puzzles.Cell
	before history.State
}

func (e *Editor) typing() typing {
	if e.run.at != e.screen.Cursor() {
		return typing{}
	}
	return e.run
}

// typesInOrder reports whether the cursor follows reading order.
func (e *Editor) typesInOrder() bool { return e.screen.Board().Mode&(part.SetUp|part.Regions) != 0 }

// typeOn lets write change the cell under the cursor, and then passes over some cells.
func (e *Editor) typeOn(cells int, write func(puzzles.Cell)) {
	if e.refusePastEnd() {
		return
	}
	c := e.screen.Cursor()
	strokes := e.typing().strokes
	strokes = append(strokes, stroke{c, e.screen.Board().History.Now()})
	write(c)
	e.advance(cells)
	e.run.strokes = strokes
}

// takeBack goes back to the cell that was typed last, and gives it what it held
// before. It reports false if the last key was not typing.
func (e *Editor) takeBack() bool {
	strokes := e.typing().strokes
	if len(strokes) == 0 {
		return false
	}
	last := strokes[len(strokes)-1]
	e.screen.MoveCursor(last.cell)
	e.screen.Edit("the taking back of "+last.cell.String(), func(s *history.State) { *s = last.before.Clone() })
	e.run = typing{at: last.cell, strokes: strokes[:len(strokes)-1]}
	return true
}

func (e *Editor) step(by int) { e.screen.MoveCursor(e.screen.Board().Step(by)) }

// advance passes over some cells in reading order.
func (e *Editor) advance(cells int) {
	if e.refusePastEnd() {
		return
	}
	n := e.screen.Size()
	from := e.screen.Cursor()
	e.step(cells)
	to := e.screen.Cursor()
	e.run = typing{at: to, newRow: to.Col == 0, pastEnd: from.Row*n+from.Col+cells >= n*n}
	if e.run.pastEnd && e.tool == nil {
		e.screen.Send(part.Notice{Text: "That was the last cell.", Advice: "`tab` starts play, `H` hints, `home` goes to r1c1.", NeedsSolution: true})
	}
}

// retreat goes one cell back in reading order.
func (e *Editor) retreat() {
	if e.typing().pastEnd {
		e.step(0)
		e.screen.Say(part.Neutral, "Back on the last cell.", "")
	} else {
		e.step(-1)
	}
}

// refusePastEnd warns if typing has run off the grid, and reports whether it has.
func (e *Editor) refusePastEnd() bool {
	past := e.typing().pastEnd
	if past {
		e.screen.Say(part.Warning, "That key was past the last cell.", "`left` steps back, `home` goes to r1c1.")
	}
	return past
}

// endRow stays put if typing has ended the row already.
func (e *Editor) endRow() {
	if run := e.typing(); !run.newRow && !run.pastEnd {
		e.typeOn(e.screen.Size()-e.screen.Cursor().Col, func(puzzles.Cell) {})
	}
	e.run.newRow = false
}
