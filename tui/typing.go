package tui

import "oddoku/puzzles"

// arrival is how typing in reading order has left the cursor. It lasts until
// something else moves it.
type arrival struct {
	at      puzzles.Cell
	newRow  bool // it ran off the end of the row before
	pastEnd bool // it ran off the end of the grid, and waits on the last cell
}

func (m *model) arrival() arrival {
	if m.arrived.at != m.board.Cursor {
		return arrival{}
	}
	return m.arrived
}

// typesInOrder reports whether the cursor follows reading order.
func (m *model) typesInOrder() bool { return m.mode()&(setUp|regions) != 0 }

// step moves the cursor in reading order, and stops at either end of the grid.
func (m *model) step(by int) {
	n := m.size()
	i := max(0, min(m.board.Cursor.Row*n+m.board.Cursor.Col+by, n*n-1))
	m.board.Cursor, m.arrived = puzzles.Cell{Row: i / n, Col: i % n}, arrival{}
}

// advance passes over some cells, as typing does.
func (m *model) advance(cells int) {
	if m.gridIsFull() {
		return
	}
	n, from := m.size(), m.board.Cursor
	m.step(cells)
	m.arrived = arrival{m.board.Cursor, m.board.Cursor.Col == 0, from.Row*n+from.Col+cells >= n*n}
	if m.arrived.pastEnd && m.tool == 0 {
		m.say(neutral, "That was the last cell.", "`tab` starts play, `H` hints, `S` solves.")
		m.notice.needsSolution = true
	}
}

// retreat goes back to the cell that was typed last.
func (m *model) retreat() {
	if m.arrival().pastEnd {
		m.step(0)
		m.say(neutral, "Back on the last cell.", "")
	} else {
		m.step(-1)
	}
}

// gridIsFull says so if it is.
func (m *model) gridIsFull() bool {
	full := m.arrival().pastEnd
	if full {
		m.say(warning, "The grid is full, so that key changed nothing.", "`backspace` steps back.")
	}
	return full
}

// endRow stays put if typing has ended the row already.
func (m *model) endRow() {
	if came := m.arrival(); came.newRow || came.pastEnd {
		m.arrived.newRow = false
		return
	}
	m.advance(m.size() - m.board.Cursor.Col)
	m.arrived.newRow = false
}

// zoomOut speaks up in set-up, since many people write a dash for a blank.
func (m *model) zoomOut() {
	if m.zoom--; m.typesInOrder() {
		m.say(neutral, "That key makes the cells smaller.", "`+` makes them larger; `.` types a blank.")
	}
}
