package text

import "fmt"

// Error is a fault that a line of the input is to blame for.
type Error struct {
	Line  int
	Cause error
}

// Errorf is [fmt.Errorf] for a fault on a line.
func Errorf(line int, format string, args ...any) error {
	return &Error{Line: line, Cause: fmt.Errorf(format, args...)}
}

func (e *Error) Error() string { return e.Cause.Error() }

func (e *Error) Unwrap() error { return e.Cause }
