// Package play is what keys and the mouse do while a puzzle is played. They write entries, marks, notes,
// colours and guesses of parity in the selected cells, and never change a clue by accident. Each key is one
// move, however many cells it changes.
//
//	player.go     the input modes, and what a digit or an erasure does in each
//	commands.go   the keys
//	selection.go  the cells that a key acts on
//	guess.go      even and odd in play
//	reminder.go   what the status line says between answers
package play

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// InputMode is what a digit key writes.
type InputMode uint8

// The input modes. The key of one switches between it and Entries.
const (
	Entries InputMode = iota
	CentreMarks
	CornerNotes
	Colours
)

// Player holds the state of play that is not on the board.
type Player struct {
	// Selection takes the mouse.
	Selection Selection

	screen  part.Host
	mode    InputMode
	picking bool          // the next digit is to be lit, and not written
	lit     puzzles.Digit // the digit that was picked, or 0
}

// New returns a player who writes entries under the cursor.
func New(screen part.Host) *Player {
	return &Player{screen: screen, Selection: Selection{screen: screen}}
}

// Mode is what a digit key writes.
func (p *Player) Mode() InputMode { return p.mode }

// LitDigit is the digit that was picked to be lit in place of the cursor's, or 0.
func (p *Player) LitDigit() puzzles.Digit { return p.lit }

// Toggle switches to an input mode or, if that is in force, back to entries.
func (p *Player) Toggle(mode InputMode) {
	p.picking = false
	if p.mode == mode {
		mode = Entries
	}
	p.mode = mode
}

// Update starts afresh when the mode of the screen or its board is another.
func (p *Player) Update(msg part.Msg) {
	p.Selection.update(msg)
	switch msg := msg.(type) {
	case part.SwitchMode:
		p.reset()
	case part.Changed:
		if msg.Cause == part.Opened {
			p.reset()
		}
	}
}

func (p *Player) reset() {
	p.mode = Entries
	p.pick(0)
}

// pick lights a digit, or none, and ends the picking of one.
func (p *Player) pick(d puzzles.Digit) {
	p.lit = d
	p.picking = false
}

// Dismiss backs out of one thing for Esc, and reports whether there was any. A hint that is showing goes
// before the selection does, and an input mode before the lit digit; the screen sees to those two.
func (p *Player) Dismiss() bool {
	switch {
	case p.picking:
		p.picking = false
	case p.screen.Board().Hinting:
		return false
	case p.Selection.hasSeveral():
		p.Selection.picked = nil
	case p.lit != 0 && p.mode == Entries:
		p.lit = 0
	default:
		return false
	}
	return true
}

// WantsColour reports whether the next figure is a colour, for [Player.Paint], and not the start of a digit.
func (p *Player) WantsColour() bool { return p.mode == Colours && !p.picking }

// Paint colours the selected cells. A figure that is no colour is passed over in silence, which leaves the
// list of colours showing.
func (p *Player) Paint(colour puzzles.Colour) {
	if colour > puzzles.MaxColour {
		return
	}
	cells := p.Selection.cells()
	p.screen.Edit("the colouring of "+name(cells), func(s *history.State) { moves.Paint(s, colour, cells...) })
}

// Write takes a digit, as an entry, a mark or a note.
func (p *Player) Write(d puzzles.Digit) {
	if p.picking {
		p.pick(d)
		return
	}
	open := p.openCells()
	empty := blankIn(p.screen.Game().Entries, open)
	switch {
	case len(open) == 0:
		RefuseClueChange(p.screen)
	case p.mode == Entries:
		p.edit(open, func(s *history.State) { moves.EnterAll(s, d, open...) })
	case len(empty) == 0:
		p.screen.Say(part.Warning, "This cell has a digit.", "`space` clears it for pencil marks.")
	default:
		p.edit(empty, func(s *history.State) { p.marks().Toggle(s, d, empty...) })
	}
}

// erase clears the selected cells, first of what the input mode writes.
func (p *Player) erase() {
	if p.picking {
		p.pick(0)
		return
	}
	cells := p.Selection.cells()
	if p.mode == Colours {
		p.edit(cells, func(s *history.State) { moves.Unpaint(s, cells...) })
		return
	}
	changed := p.edit(cells, func(s *history.State) {
		if p.mode != Entries && p.marks().AnyIn(s, cells...) {
			p.marks().Erase(s, cells...)
		} else {
			moves.Erase(s, cells...)
		}
	})
	if !changed && len(p.cellsWithoutClues()) == 0 {
		RefuseClueChange(p.screen)
	}
}

// marks is the kind of small digit that the input mode writes.
func (p *Player) marks() moves.Marks {
	if p.mode == CornerNotes {
		return moves.Corner
	}
	return moves.Centre
}

// edit plays a move on some cells, and reports whether it changed anything.
func (p *Player) edit(cells []puzzles.Cell, change func(*history.State)) bool {
	return p.screen.Edit("the entry in "+name(cells), change)
}

// openCells returns the selected cells that have no given.
func (p *Player) openCells() []puzzles.Cell {
	return blankIn(p.screen.Puzzle().Givens, p.Selection.cells())
}

// cellsWithoutClues returns the selected cells that have neither a given nor a parity mark of the puzzle's.
func (p *Player) cellsWithoutClues() []puzzles.Cell {
	return blankIn(p.screen.Puzzle().Marks, p.openCells())
}

// blankIn returns those of some cells that have nothing in a grid.
func blankIn[T puzzles.Digit | puzzles.Parity](g puzzles.Grid[T], cells []puzzles.Cell) []puzzles.Cell {
	var blank []puzzles.Cell
	for _, c := range cells {
		if g.At(c) == 0 {
			blank = append(blank, c)
		}
	}
	return blank
}

// name is "r1c2" for one cell, and "3 cells" for several.
func name(cells []puzzles.Cell) string {
	if len(cells) == 1 {
		return cells[0].String()
	}
	return prose.Count(len(cells), "cell")
}

// RefuseClueChange answers a key that would change a clue in play.
func RefuseClueChange(screen part.Host) {
	screen.Say(part.Warning, "Play cannot change a clue or a rule.", "`tab` switches to set-up.")
}
