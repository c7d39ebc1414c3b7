package history

import "oddoku/puzzles"

// Edit is the difference between two states of one size. It holds both sides of each change, so it can be
// applied in either direction.
type Edit struct {
	Label  string       // what it did, as in "undid the solve"
	Cursor puzzles.Cell // where it was made
	Cells  []CellChange
	// Frame is the change to the puzzle's text and rules, or nil if there was none. Both its sides have an
	// empty grid.
	Frame *Change[puzzles.Puzzle]
}

// Change is a value before and after.
type Change[T Square | puzzles.Puzzle] struct{ From, To T }

// CellChange is a change to one cell.
type CellChange struct {
	Cell puzzles.Cell
	Change[Square]
}

// direction is the way through time in which an edit is applied.
type direction uint8

const (
	forward  direction = iota // as it was made, or is redone
	backward                  // as it is undone
)

func (d direction) opposite() direction {
	if d == forward {
		return backward
	}
	return forward
}

// result is the side of the change that going in a direction leads to.
func (c Change[T]) result(d direction) T {
	if d == forward {
		return c.To
	}
	return c.From
}

// diff returns the edit that leads from one state to another, or nil if they are the same.
func diff(before, after State, label string, cursor puzzles.Cell) *Edit {
	e := &Edit{Label: label, Cursor: cursor}
	for c := range after.Puzzle.Cells() {
		change := Change[Square]{From: before.Square(c), To: after.Square(c)}
		if change.From != change.To {
			e.Cells = append(e.Cells, CellChange{Cell: c, Change: change})
		}
	}
	from, to := before.frame(), after.frame()
	if !from.Equal(to) {
		e.Frame = &Change[puzzles.Puzzle]{From: from, To: to}
	}
	if e.Cells == nil && e.Frame == nil {
		return nil
	}
	return e
}

// apply returns a copy of a state with the edit made or taken back. The frame goes first, because it says
// whether the cells have regions.
func (e *Edit) apply(s State, d direction) State {
	s = s.Clone()
	if e.Frame != nil {
		s.setFrame(e.Frame.result(d))
	}
	for _, change := range e.Cells {
		s.setSquare(change.Cell, change.result(d))
	}
	return s
}
