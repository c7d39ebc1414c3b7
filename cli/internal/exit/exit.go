// Package exit has the program's exit statuses, and says which one an error earns.
package exit

import (
	"context"
	"errors"

	"oddoku/solver"
)

// Status is an exit status. When several apply, as in a batch, the highest wins.
type Status int

// The statuses. Scripts rely on their numbers.
const (
	Done        Status = 0
	Unsolved    Status = 1 // a puzzle has no solution or, for check, several
	BadInput    Status = 2
	GaveUp      Status = 3   // a timeout, or an engine that is missing or failed
	Interrupted Status = 130 // what a shell reports for Ctrl+C
)

// Raise makes the status at least another.
func (s *Status) Raise(to Status) { *s = max(*s, to) }

// StatusOf returns the status for an error that is not nil.
func StatusOf(err error) Status {
	switch {
	case IsTimeout(err), errors.Is(err, solver.ErrEngine):
		return GaveUp
	case errors.Is(err, solver.ErrNoSolution):
		return Unsolved
	default:
		return BadInput
	}
}

// IsTimeout reports whether an error says that the time allowed ran out.
func IsTimeout(err error) bool { return errors.Is(err, context.DeadlineExceeded) }
