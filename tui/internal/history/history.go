package history

import (
	"slices"

	"oddoku/puzzles"
)

// Edit is the difference between two states of one size.
type Edit struct {
	Label  string       // what it did, as in "undid the solve"
	Cursor puzzles.Cell // where it was made
	Cells  []CellChange
	Frame  *Change[puzzles.Puzzle] // of an empty grid; nil if text and rules stayed
}

// Change is a value before and after.
type Change[T Square | puzzles.Puzzle] struct{ From, To T }

// CellChange is a change to one cell.
type CellChange struct {
	Cell puzzles.Cell
	Change[Square]
}

func (c Change[T]) side(forward bool) T {
	if forward {
		return c.To
	}
	return c.From
}

func (e *Edit) apply(s State, forward bool) State {
	s = s.Clone()
	if e.Frame != nil {
		s.setFrame(e.Frame.side(forward))
	}
	for _, change := range e.Cells {
		s.setSquare(change.Cell, change.side(forward))
	}
	return s
}

// History is a state, with the edits that led to it and those undone since.
type History struct {
	now          State
	done, undone *stack
}

type stack struct {
	top   *Edit
	below *stack
	depth int
}

func (s *stack) push(e *Edit) *stack { return &stack{e, s, s.len() + 1} }

func (s *stack) len() int {
	if s == nil {
		return 0
	}
	return s.depth
}

// above lists the edits that s does not share with old, the top one last.
func (s *stack) above(old *stack) (edits []*Edit) {
	for s != old {
		if s.len() < old.len() {
			old = old.below
		} else {
			edits = append(edits, s.top)
			s = s.below
		}
	}
	slices.Reverse(edits)
	return edits
}

// New returns a history that stands at now. Both lists of edits end with the
// one nearest to now, as [History.Edits] gives them. Only an edit covers a corner
// note, so those are taken from the edits, and need no saving of their own.
func New(now State, done, undone []*Edit) History {
	now.CoveredCorners = now.CoveredCorners.Clone()
	for _, e := range done {
		for _, change := range e.Cells {
			now.CoveredCorners.Set(change.Cell, change.To.CoveredCorners)
		}
	}
	pile := func(edits []*Edit) (s *stack) {
		for _, e := range edits {
			s = s.push(e)
		}
		return s
	}
	return History{now, pile(done), pile(undone)}
}

// Now returns the present state. Clone it before changing it.
func (h History) Now() State { return h.now }

// Same reports whether one history is a copy of the other, not moved since.
func (h History) Same(other History) bool { return h.done == other.done && h.undone == other.undone }

// Edits lists what can be undone and what can be redone.
func (h History) Edits() (done, undone []*Edit) { return h.EditsSince(History{}) }

// EditsSince returns the ends of those lists that an earlier copy of the history
// lacks. Its cost is that of the steps between the two.
func (h History) EditsSince(old History) (done, undone []*Edit) {
	return h.done.above(old.done), h.undone.above(old.undone)
}

// Len counts what can be undone and what can be redone.
func (h History) Len() (done, undone int) { return h.done.len(), h.undone.len() }

// Record moves on to the next state, and reports whether it differs.
func (h *History) Record(next State, label string, cursor puzzles.Cell) bool {
	e := &Edit{Label: label, Cursor: cursor}
	for c := range next.Puzzle.Cells() {
		if from, to := h.now.Square(c), next.Square(c); from != to {
			e.Cells = append(e.Cells, CellChange{c, Change[Square]{from, to}})
		}
	}
	if from, to := h.now.frame(), next.frame(); !from.Equal(to) {
		e.Frame = &Change[puzzles.Puzzle]{from, to}
	}
	if e.Cells == nil && e.Frame == nil {
		return false
	}
	*h = History{now: next, done: h.done.push(e)}
	return true
}

// Undo takes back the last edit and returns it, or nil if there is none.
func (h *History) Undo() *Edit { return h.step(&h.done, &h.undone, false) }

// Redo makes the last undone edit again and returns it, or nil if there is none.
func (h *History) Redo() *Edit { return h.step(&h.undone, &h.done, true) }

func (h *History) step(from, to **stack, forward bool) *Edit {
	if *from == nil {
		return nil
	}
	e := (*from).top
	h.now, *from, *to = e.apply(h.now, forward), (*from).below, (*to).push(e)
	return e
}
