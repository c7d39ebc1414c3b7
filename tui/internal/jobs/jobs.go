// Package jobs runs the screen's work in the background, so that Update and View
// never solve or touch the disk.
//
// A command of Bubble Tea runs on a goroutine and returns one message. A job adds
// what a long search needs: it can report as it goes, it can be cancelled, and it
// gets a spinner if it proves slow.
//
//	the job's goroutine         a channel        the screen's goroutine
//
//	Work calls report(update) ──▶ listen ──▶ Runner.Update calls update, and listens again
//	Work returns an update    ──▶ listen ──▶ Runner.Update ends the job, and calls update
//
// What a job reports is an [Update], a function that changes the part which
// started it. That runs on the screen's goroutine, so parts need no locks.
//
// There is at most one job of each [Kind], and only the present one is listened
// to. So an answer about a board that has changed since can never be shown, as long
// as the change cancels the job or starts another.
package jobs

import (
	"context"
	"time"

	"charm.land/bubbles/v2/spinner"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Kind is a kind of work. A new job takes the place of the one of its kind.
type Kind uint8

// The kinds of job.
const (
	DiskWork        Kind = iota // reading or writing; input waits for it
	Generating                  // making a new puzzle
	CheckingImport              // checking that an imported puzzle came over whole
	Analysing                   // finding the verdict on the clues
	CheckingEntries             // finding the verdict on the clues and entries together
	Hinting                     // looking for a hint
	Solving                     // looking for a solution
	kindCount
)

// A job's age is counted in pulses, and not read from the clock, so that a test decides when it is slow.
const (
	pulsePeriod = 80 * time.Millisecond
	slowPulses  = 3 // until a job gets a spinner
)

// Update is a change that a job wants made to the part that started it. It runs
// on the goroutine of the screen.
type Update func()

// Work is the body of a job. It must not touch a part: it reports updates as it
// goes and returns a last one.
type Work func(ctx context.Context, report func(Update)) Update

// Job is work under way. A nil Job is one that is not running.
type Job struct {
	Label string
	// Interrupt ends the work's context. Unlike [Runner.Cancel], it still takes the answer.
	Interrupt context.CancelFunc

	abandon context.CancelFunc // ends the work's context, and stops waiting for its reports
	kind    Kind
	pulses  int
}

// Slow reports whether the job has run long enough to be shown.
func (j *Job) Slow() bool { return j != nil && j.pulses >= slowPulses }

// Age is about how long the job has run.
func (j *Job) Age() time.Duration { return time.Duration(j.pulses) * pulsePeriod }

// Spinner returns the present frame of the job's spinner. The frames are those of
// Bubbles, but one pulse turns them all, where each spinner.Model has a timer of its own.
func (j *Job) Spinner(t *theme.Theme) canvas.Span {
	frames := spinner.MiniDot.Frames
	if t.Charset == canvas.ASCII {
		frames = spinner.Line.Frames
	}
	if j == nil {
		return t.Accent.Span(frames[0])
	}
	return t.Accent.Span(frames[j.pulses%len(frames)])
}
