// Package pen chooses the cells of a clue from keys and the mouse. There is one [Pen] for each family of
// shapes, and none knows a rule by name, so a newly declared rule of a known shape needs no code here.
//
//	spot.go    a cell, a corner or a square, which is wherever the cursor is
//	edge.go    the cursor's cell and one of its neighbours
//	margin.go  a row, a column or a diagonal, from a place outside the grid
//	group.go   any cells, selected one by one
//	twins.go   a group and a shifted copy of it
//	line.go    cells traced in order, for a line or an arrow
//	path.go    the cells of such a line, with its bulb and what it shares with another
//
// A pen only says where. Its [Maker] has the rule and the label, and changes the board.
package pen

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

// Pen is a state machine whose input is keys and the mouse, and whose output is its draft.
type Pen interface {
	// Draft is the clue that Enter would make, without its label. It has no cells if no place is chosen.
	Draft() puzzles.Clue
	// Started reports whether the pen holds cells that Reset would lose.
	Started() bool
	Reset()

	Keys
	Mouse
	View
}

// Keys is how a pen takes the keyboard.
type Keys interface {
	// Mode says which keys are in force.
	Mode() part.Mode
	// Move takes an arrow key.
	Move(step puzzles.Cell)
	// ShiftMove takes an arrow key with Shift, or a diagonal key while a line is traced.
	ShiftMove(step puzzles.Cell)
	Space()
	Enter()
	Backspace()
}

// Mouse is how a pen takes the mouse.
type Mouse interface {
	// Aim moves the pen to a place and does nothing more. It reports whether a clue can stand there.
	Aim(at nav.Place) bool
	Click(at nav.Place)
	// Drag takes the mouse from the cursor's cell to another.
	Drag(to puzzles.Cell)
	Release()
}

// View is what a pen shows.
type View interface {
	Light(*grid.Scene)
	// Where says in a few words what is chosen: "r1c1 and r1c2", "3 cells".
	Where() string
	// Advice says how to choose the cells.
	Advice() string
	// UsefulKeys names the pen's own keys for the help line.
	UsefulKeys() []string
}

// Maker is what a pen needs of the tool that holds it.
type Maker interface {
	// Rule is the rule whose clues are made. It may change to another of the same shape.
	Rule() puzzles.Rule
	// TakesFigures reports whether a number or digits can be typed for a clue.
	TakesFigures() bool
	// NeedsLabel reports whether no clue can be made until a label is given.
	NeedsLabel() bool
	// HasLabel reports whether some of a label has been typed.
	HasLabel() bool

	// Make makes the pen's draft and resets the pen, or says why it cannot. It reports whether it did.
	Make() bool
	// Toggle makes the draft, or removes the clue that is in its place.
	Toggle()
	// Remove drops unfinished work, or else removes the clue that the pen is on.
	Remove()
}

// New returns a pen for the shape of the maker's rule.
func New(screen part.Host, maker Maker) Pen {
	b := base{screen: screen, maker: maker}
	switch maker.Rule().Shape() {
	case puzzles.OnEdge:
		return &edgePen{base: b}
	case puzzles.OnSide, puzzles.OnSlant:
		return &marginPen{base: b}
	case puzzles.OnGroup:
		return &groupPen{base: b}
	case puzzles.OnTwins:
		return &twinPen{groupPen: groupPen{base: b}}
	case puzzles.OnLine, puzzles.OnArrow:
		return &linePen{base: b}
	default:
		return &spotPen{base: b}
	}
}

// base is embedded in every pen. Its exported methods are what a pen does if it holds no cells of its own,
// and a pen overrides those that it does otherwise.
type base struct {
	screen part.Host
	maker  Maker
}

func (base) Started() bool     { return false }
func (base) Reset()            {}
func (b base) Enter()          { b.maker.Make() }
func (b base) Backspace()      { b.maker.Remove() }
func (base) Drag(puzzles.Cell) {}
func (base) Release()          {}

func (b base) Move(step puzzles.Cell) {
	if b.tryToLeave() {
		b.screen.MoveCursor(b.neighbour(step))
	}
}

func (b base) Aim(at nav.Place) bool {
	if !b.isOnGrid(at.Cell) {
		return false
	}
	b.screen.MoveCursor(at.Cell)
	return true
}

// tryToLeave is called before the pen moves away. If a label has been typed it makes that clue, so that a
// number and an arrow are enough for each. It reports false if the clue was refused, and the pen must stay.
func (b base) tryToLeave() bool {
	if !b.maker.HasLabel() {
		return true
	}
	return b.maker.Make()
}

func (b base) cursor() puzzles.Cell         { return b.screen.Cursor() }
func (b base) isOnGrid(c puzzles.Cell) bool { return c.Within(b.screen.Size()) }

// neighbour returns the cell that is a step from the cursor, wrapping round the grid.
func (b base) neighbour(step puzzles.Cell) puzzles.Cell {
	return nav.AddWrapping(b.cursor(), step, b.screen.Size())
}

// clueOn returns a clue of the rule on some cells, as [puzzles.Rule.At] reads them.
func (b base) clueOn(cells ...puzzles.Cell) puzzles.Clue {
	return b.maker.Rule().At(b.screen.Size(), cells...)
}

// nowhere is the draft of a pen that has no place.
func (b base) nowhere() puzzles.Clue { return puzzles.Clue{Rule: b.maker.Rule()} }

// sides lists the steps to a cell's four neighbours, clockwise from the right.
func sides() []puzzles.Cell { return []puzzles.Cell{{Col: 1}, {Row: 1}, {Col: -1}, {Row: -1}} }

func inReadingOrder(cells ...puzzles.Cell) []puzzles.Cell {
	return slices.SortedFunc(slices.Values(cells), puzzles.Cell.Compare)
}
