// Package history keeps a board's edits as values, for undo and redo without limit.
//
// A [History] is the present [State] between two stacks of edits. Undo moves the top edit from one stack to
// the other, redo moves it back, and a new edit drops all that was undone:
//
//	   done                undone
//	e1 ─ e2 ─ e3 ─ now ─ e4 ─ e5
//
// An [Edit] is found by comparing two states, so a move needs no code of its own to be undone. Nothing is
// changed in place, so a copy of a history costs nothing, and can be saved in the background while play goes
// on.
package history

import "oddoku/puzzles"

// History is a state, with the edits that led to it and those undone since.
type History struct {
	now          State
	done, undone *stack
}

// New returns a history that stands at now. Both lists of edits end with the one nearest to now, as
// [History.Edits] gives them.
//
// Only an edit can cover a corner note. So the covered notes of now are taken from the edits, and need no
// saving of their own.
func New(now State, done, undone []*Edit) History {
	return History{now: withCoveredCorners(now, done), done: stackOf(done), undone: stackOf(undone)}
}

// withCoveredCorners returns a state with the covered corner notes that some edits have left.
func withCoveredCorners(s State, done []*Edit) State {
	s.CoveredCorners = s.CoveredCorners.Clone()
	for _, e := range done {
		for _, change := range e.Cells {
			s.CoveredCorners.Set(change.Cell, change.To.CoveredCorners)
		}
	}
	return s
}

// Now returns the present state. Clone it before changing it.
func (h History) Now() State { return h.now }

// Same reports whether one history is a copy of the other, and neither has moved since.
func (h History) Same(other History) bool { return h.done == other.done && h.undone == other.undone }

// Len counts what can be undone and what can be redone.
func (h History) Len() (done, undone int) { return h.done.len(), h.undone.len() }

// Edits lists what can be undone and what can be redone. Each list ends with the edit nearest to the present.
func (h History) Edits() (done, undone []*Edit) { return h.EditsSince(History{}) }

// EditsSince returns the ends of those two lists that an earlier copy of the history lacks. Its cost is that
// of the steps between the two.
func (h History) EditsSince(old History) (done, undone []*Edit) {
	return h.done.since(old.done), h.undone.since(old.undone)
}

// Record moves on to the next state, and reports whether that differs from the present one.
func (h *History) Record(next State, label string, cursor puzzles.Cell) bool {
	e := diff(h.now, next, label, cursor)
	if e == nil {
		return false
	}
	*h = History{now: next, done: h.done.push(e)}
	return true
}

// Undo takes back the last edit and returns it, or nil if there is none.
func (h *History) Undo() *Edit {
	if h.done == nil {
		return nil
	}
	e := h.done.top
	*h = History{now: e.apply(h.now, backward), done: h.done.below, undone: h.undone.push(e)}
	return e
}

// Redo makes the last undone edit again and returns it, or nil if there is none.
func (h *History) Redo() *Edit {
	if h.undone == nil {
		return nil
	}
	e := h.undone.top
	*h = History{now: e.apply(h.now, forward), done: h.done.push(e), undone: h.undone.below}
	return e
}
