package part

import (
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Part is one feature of the screen. Where parts compete for a key, for Esc or for
// the panel, the first in the screen's list wins.
type Part interface {
	// Commands lists the part's keys. It is called once, before there is a board.
	Commands() []Command
	// Intercept is offered each key before the commands are, and reports whether it took it.
	Intercept(key string) bool
	// Update is told of each message, after the screen has acted on it.
	Update(Msg)
	// Dismiss backs out of one thing for Esc, and reports whether there was any.
	Dismiss() bool
	// Light adds to what is drawn on the grid.
	Light(*grid.Scene)
	// Story is what the part is telling at length, or nil. If that has a list, it
	// shows no more items than listed.
	Story(t *theme.Theme, listed int) prose.Section
}

// Quiet is embedded by a part, to do nothing in the methods that it has no use for.
type Quiet struct{}

// Intercept implements [Part].
func (Quiet) Intercept(string) bool { return false }

// Dismiss implements [Part].
func (Quiet) Dismiss() bool { return false }

// Light implements [Part].
func (Quiet) Light(*grid.Scene) {}

// Story implements [Part].
func (Quiet) Story(*theme.Theme, int) prose.Section { return nil }

// Screen is all that a part can reach.
type Screen interface {
	// Board returns a copy of the board.
	Board() Board
	// Notice returns the answer to the last key.
	Notice() Notice
	// Jobs returns the work that is running in the background.
	Jobs() *jobs.Runner
	// Play makes a move, and reports whether it changed anything. A move that would
	// leave no valid puzzle is refused with a notice.
	Play(Move) bool
	// Send has the screen act on a message, and then tell every part, the sender too.
	Send(Msg)
}
