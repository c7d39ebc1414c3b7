// Package typing lets a grid be typed as text is. A [Number] gathers the figures of one digit, and a [Run]
// carries the cursor from cell to cell in reading order, with a Backspace that takes keys back.
package typing

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
)

// Run follows an unbroken run of typing in reading order. A run ends when anything else moves the cursor or
// changes the board.
//
// The run's own moves come back to it as messages too, and end it like any others. So each method first
// moves the cursor and changes the board, and only then records the run as it should go on.
type Run struct {
	screen part.Host
	state  runState
}

type runState struct {
	cursor  puzzles.Cell // where the run left the cursor
	newRow  bool         // the last key ran off the end of a row
	pastEnd bool         // the last key ran off the end of the grid, and the cursor waits on the last cell
	keys    []keystroke  // what Backspace can take back, the latest last
}

// keystroke is a key that was typed on a cell, with the board as it was before.
type keystroke struct {
	cell   puzzles.Cell
	before history.State
}

// NewRun returns a run in which nothing has been typed.
func NewRun(screen part.Host) *Run { return &Run{screen: screen} }

// current returns the state of the run, which is empty if the cursor has been moved without a message.
func (r *Run) current() runState {
	if r.state.cursor != r.screen.Cursor() {
		return runState{}
	}
	return r.state
}

// End starts a new run.
func (r *Run) End() { r.state = runState{} }

// ForgetKeys leaves Backspace nothing to take back.
func (r *Run) ForgetKeys() { r.state.keys = nil }

// Update ends the run on a message that breaks it. Someone who has typed the whole grid starts to play at
// its first cell.
func (r *Run) Update(msg part.Msg) {
	switch msg.(type) {
	case part.MoveCursor, part.Changed:
		r.End()
	case part.SwitchMode:
		if r.current().pastEnd {
			r.screen.MoveCursor(puzzles.Cell{})
		}
		r.End()
	}
}

// Type lets write change the cell under the cursor, and then moves on to the next.
func (r *Run) Type(write func(puzzles.Cell)) { r.typeAndAdvance(write, 1) }

// EndRow goes to the start of the next row. Just after the last cell of a row has been typed it stays put,
// so that Enter can be pressed after every row, whether that was typed in full or not.
func (r *Run) EndRow() {
	if run := r.current(); !run.newRow && !run.pastEnd {
		restOfRow := r.screen.Size() - r.screen.Cursor().Col
		r.typeAndAdvance(func(puzzles.Cell) {}, restOfRow)
	}
	r.state.newRow = false
}

func (r *Run) typeAndAdvance(write func(puzzles.Cell), cells int) {
	run := r.current()
	if run.pastEnd {
		r.warnPastEnd()
		return
	}
	key := keystroke{cell: r.screen.Cursor(), before: r.screen.Board().History.Now()}
	write(key.cell)
	r.advance(cells)
	run.keys = append(run.keys, key)
	r.state.keys = run.keys
}

// TakeBack goes back to the cell that was typed last, and puts the board as it was before. It reports false
// if the run has no key to take back.
func (r *Run) TakeBack() bool {
	keys := r.current().keys
	if len(keys) == 0 {
		return false
	}
	last := keys[len(keys)-1]
	r.screen.MoveCursor(last.cell)
	r.screen.Edit("the taking back of "+last.cell.String(), func(s *history.State) { *s = last.before.Clone() })
	r.state = runState{cursor: last.cell, keys: keys[:len(keys)-1]}
	return true
}

// Move takes an arrow key. Left and right follow reading order, and up and down wrap round their column.
func (r *Run) Move(step puzzles.Cell) {
	pastEnd := r.current().pastEnd
	switch {
	case step.Col > 0 && pastEnd:
		r.warnPastEnd()
	case step.Col > 0:
		r.advance(1)
	case step.Col < 0 && pastEnd:
		r.screen.MoveCursor(r.screen.Cursor())
		r.screen.Say(part.Neutral, "Back on the last cell.", "")
	case step.Col < 0:
		r.screen.MoveCursor(r.screen.Board().Step(-1))
	default:
		r.screen.MoveCursor(nav.AddWrapping(r.screen.Cursor(), step, r.screen.Size()))
	}
}

// advance passes over some cells in reading order, and stops on the last one of the grid.
func (r *Run) advance(cells int) {
	n := r.screen.Size()
	from := r.screen.Cursor()
	to := r.screen.Board().Step(cells)
	pastEnd := from.Row*n+from.Col+cells >= n*n
	r.screen.MoveCursor(to)
	r.state = runState{cursor: to, newRow: to.Col == 0, pastEnd: pastEnd}

	if pastEnd && r.screen.Board().Mode == part.SetUp {
		r.screen.Send(part.Notice{
			Text:          "That was the last cell.",
			Advice:        "`tab` starts play, `H` hints, `home` goes to r1c1.",
			NeedsSolution: true,
		})
	}
}

func (r *Run) warnPastEnd() {
	r.screen.Say(part.Warning, "That key was past the last cell.", "`left` steps back, `home` goes to r1c1.")
}
