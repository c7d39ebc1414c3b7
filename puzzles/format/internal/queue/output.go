package queue

import (
	"errors"
	"fmt"

	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// Output hands results to the caller of format.Read.
type Output struct {
	name      string
	yield     func(parsed.Item, error) bool
	sent      int
	stopped   bool
	listWidth int
}

// Send yields a puzzle, or the error that takes its place. A puzzle that has an
// overlong line is always an error: see package overlong.
func (o *Output) Send(item *parsed.Item, err error) {
	o.sent++
	o.listWidth = 0
	if o.stopped {
		return
	}
	if item.OverlongLine != 0 {
		err = overlong.Error(item.OverlongLine)
	}
	var wantsMore bool
	if err != nil {
		wantsMore = o.yield(parsed.Item{Line: item.Line}, o.locate(item.Line, err))
	} else {
		wantsMore = o.yield(*item, nil)
	}
	o.stopped = !wantsMore
}

// SendOneLine is [Output.Send] for a puzzle that took one line of some width.
func (o *Output) SendOneLine(item *parsed.Item, width int, err error) {
	o.Send(item, err)
	o.listWidth = width
}

// Fail yields an error on some line, or with 0 on the whole input.
func (o *Output) Fail(line int, err error) { o.Send(&parsed.Item{Line: line}, err) }

// Sent returns the number of results so far.
func (o *Output) Sent() int { return o.sent }

// CountRun counts the puzzles that go out as a run, behind another item.
func (o *Output) CountRun(count int) { o.sent += count }

// Stopped reports whether the caller wants no more.
func (o *Output) Stopped() bool { return o.stopped }

// ListWidth returns the width of the last result's line if that was a one-line puzzle,
// and otherwise 0. It tells a reader that it is in a list of such lines.
func (o *Output) ListWidth() int { return o.listWidth }

// locate puts the name and the line before an error, and makes it safe to show.
func (o *Output) locate(line int, err error) error {
	if exact, ok := errors.AsType[*text.Error](err); ok && exact.Line != 0 {
		line = exact.Line
	}
	place := ""
	switch {
	case o.name != "" && line != 0:
		place = fmt.Sprintf("%s:%d: ", o.name, line)
	case o.name != "":
		place = o.name + ": "
	case line != 0:
		place = fmt.Sprintf("line %d: ", line)
	}
	return &readError{message: place + text.Clean(err.Error()), cause: err}
}

type readError struct {
	message string
	cause   error
}

func (e *readError) Error() string { return e.message }

func (e *readError) Unwrap() error { return e.cause }
