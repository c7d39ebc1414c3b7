package library

import (
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// trail lets undo and redo cross from one board to another, as if opening a puzzle
// were a move. Each board has its own history, and the trail joins them.
//
// Redo must reverse the undos in order, and some of those changed the board while
// others did not. So the trail notes every undo since the last move. After opening B
// from A, one move on B, and three undos, the screen shows A less its last move, and
//
//	undos = [nil, B, nil]
type trail struct {
	earlier []store.Board  // the boards that led to this one, the nearest last
	undos   []*store.Board // for each undo, the board that it left, or nil if it stayed on one
}

// branchFrom notes that a new board takes the place of this one. Like a move, that ends redo.
func (t *trail) branchFrom(b store.Board) {
	t.earlier = append(t.earlier, b)
	t.undos = nil
}

// follow notes a change within a board.
func (t *trail) follow(cause part.Cause) {
	switch cause {
	case part.Moved:
		t.undos = nil
	case part.Undone:
		t.undos = append(t.undos, nil)
	}
}

// pop removes the top of a stack and returns it, or reports that the stack is empty.
func pop[T any](stack *[]T) (top T, ok bool) {
	last := len(*stack) - 1
	if last < 0 {
		return top, false
	}
	top = (*stack)[last]
	*stack = (*stack)[:last]
	return top, true
}

// Back is undo on a board that has nothing left to undo: it returns to the board before.
// If that is not on the trail, as after a restart, it is read from the store.
func (l *Library) Back() {
	earlier, isOnTrail := pop(&l.trail.earlier)
	previous := l.screen.Board().Previous
	switch {
	case isOnTrail:
		l.goBackTo(earlier)
	case previous != nil:
		boards := l.store
		l.fetch(func() (store.Board, error) { return boards.Reload(previous) }, l.goBackTo)
	default:
		l.screen.Say(part.Neutral, "There is nothing to undo.", "")
	}
}

func (l *Library) goBackTo(b store.Board) {
	left := l.screen.Board().Board
	l.trail.undos = append(l.trail.undos, &left)
	l.switchTo(b)
	l.screen.Say(part.Neutral, "Back on the board before.", "`ctrl+r` returns to the newer one.")
}

// Forward must be called before each redo. If the undo to be reversed left a board, it
// returns there and reports true. Otherwise the redo is for the board's own history.
func (l *Library) Forward() bool {
	left, _ := pop(&l.trail.undos)
	if left == nil {
		return false
	}
	l.trail.earlier = append(l.trail.earlier, l.screen.Board().Board)
	l.switchTo(*left)
	return true
}

// jumpTo switches to a saved board, which has nothing to do with those on the trail.
func (l *Library) jumpTo(b store.Board) {
	l.trail = trail{}
	l.switchTo(b)
}
