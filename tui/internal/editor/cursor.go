package editor

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/part"
)

// arrival is how typing in reading order has left the cursor. It lasts until
// something else moves it.
type arrival struct {
	at      puzzles.Cell
	newRow  bool // it ran off the end of the row before
	pastEnd bool // it ran off the end of the grid, and waits on the last cell
}

func (e *Editor) arrival() arrival {
	if e.arrived.at != e.screen.Cursor() {
		return arrival{}
	}
	return e.arrived
}

// neighbour returns the cell that an arrow key leads to, wrapping at the edges.
func (e *Editor) neighbour(key string) puzzles.Cell {
	return wrapped(plus(e.screen.Cursor(), stepOf(key)), e.screen.Size())
}

// stepOf returns the way that an arrow key points, or a corner of the keypad.
func stepOf(key string) puzzles.Cell {
	switch strings.TrimPrefix(key, "shift+") {
	case "up", "k":
		return puzzles.Cell{Row: -1}
	case "down", "j":
		return puzzles.Cell{Row: 1}
	case "left", "h":
		return puzzles.Cell{Col: -1}
	case "right", "l":
		return puzzles.Cell{Col: 1}
	default:
		return map[string]puzzles.Cell{"7": {Row: -1, Col: -1}, "9": {Row: -1, Col: 1}, "1": {Row: 1, Col: -1}, "3": {Row: 1, Col: 1}}[key]
	}
}

func plus(c, step puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row + step.Row, Col: c.Col + step.Col}
}

func minus(c, from puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row - from.Row, Col: c.Col - from.Col}
}

func wrapped(c puzzles.Cell, size int) puzzles.Cell {
	return puzzles.Cell{Row: (c.Row + size) % size, Col: (c.Col + size) % size}
}

func clamped(c puzzles.Cell, least, most int) puzzles.Cell {
	return puzzles.Cell{Row: max(least, min(c.Row, most)), Col: max(least, min(c.Col, most))}
}

func inReadingOrder(cells ...puzzles.Cell) []puzzles.Cell {
	return slices.SortedFunc(slices.Values(cells), puzzles.Cell.Compare)
}

func (e *Editor) move(key string) {
	switch key = strings.TrimPrefix(key, "shift+"); {
	case e.tool == e.clues:
		e.clues.pen.move(stepOf(key))
	case e.typesInOrder() && (key == "right" || key == "l"):
		e.advance(1)
	case e.typesInOrder() && (key == "left" || key == "h"):
		e.retreat()
	default:
		e.screen.MoveCursor(e.neighbour(key))
	}
}

// typesInOrder reports whether the cursor follows reading order.
func (e *Editor) typesInOrder() bool { return e.screen.Board().Mode&(part.SetUp|part.Regions) != 0 }

func (e *Editor) step(by int) { e.screen.MoveCursor(e.screen.Board().Step(by)) }

// advance passes over some cells, as typing does.
func (e *Editor) advance(cells int) {
	if e.gridIsFull() {
		return
	}
	n, from := e.screen.Size(), e.screen.Cursor()
	e.step(cells)
	e.arrived = arrival{e.screen.Cursor(), e.screen.Cursor().Col == 0, from.Row*n+from.Col+cells >= n*n}
	if e.arrived.pastEnd && e.tool == nil {
		e.screen.Send(part.Notice{Text: "That was the last cell.", Advice: "`tab` starts play, `H` hints, `S` solves.", NeedsSolution: true})
	}
}

// retreat goes back to the cell that was typed last.
func (e *Editor) retreat() {
	if e.arrival().pastEnd {
		e.step(0)
		e.screen.Say(part.Neutral, "Back on the last cell.", "")
	} else {
		e.step(-1)
	}
}

// gridIsFull says so if it is.
func (e *Editor) gridIsFull() bool {
	full := e.arrival().pastEnd
	if full {
		e.screen.Say(part.Warning, "The grid is full, so that key changed nothing.", "`backspace` steps back.")
	}
	return full
}

// endRow stays put if typing has ended the row already.
func (e *Editor) endRow() {
	if came := e.arrival(); came.newRow || came.pastEnd {
		e.arrived.newRow = false
		return
	}
	e.advance(e.screen.Size() - e.screen.Cursor().Col)
	e.arrived.newRow = false
}
