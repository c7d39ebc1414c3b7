// Package jobs runs the screen's work in the background, so that Update and View
// never solve or touch the disk. What a cancelled job reports is dropped.
package jobs

import (
	"context"
	"fmt"
	"sync"
	"time"

	"charm.land/bubbles/v2/spinner"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Kind is a kind of work. A new job takes the place of the one of its kind.
type Kind uint8

// The kinds of job.
const (
	Errand         Kind = iota // reading or writing; input waits for it
	Generating                 // a new puzzle
	Vetting                    // an imported puzzle
	Judging                    // the verdict on the clues
	JudgingEntries             // the verdict on the clues and entries
	Hinting
	Solving
	kinds
)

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

// Timer delivers a message after a while. A test passes one in which no time passes.
type Timer func(time.Duration, tea.Msg) tea.Cmd

type (
	// PulseMsg turns the spinners.
	PulseMsg struct{}
	// CrashMsg says that a job panicked.
	CrashMsg struct {
		Kind Kind
		Err  error
	}
	reportMsg struct {
		job    *Job
		update Update
		crash  error
		next   tea.Cmd // waits for the job's next report; nil after the last
	}
)

// Job is work under way. A nil Job is one that is not running.
type Job struct {
	Label string
	// Interrupt ends the work's context, but still takes its answer.
	Interrupt context.CancelFunc

	drop   context.CancelFunc // ends it too, and nobody waits for the answer
	kind   Kind
	pulses int
}

// Slow reports whether the job has run long enough to be shown.
func (j *Job) Slow() bool { return j != nil && j.pulses >= slowPulses }

// Age is about how long the job has run.
func (j *Job) Age() time.Duration { return time.Duration(j.pulses) * pulsePeriod }

// Spinner returns the present frame of the job's spinner.
func (j *Job) Spinner(t *theme.Theme) canvas.Span {
	frames, pulses := spinner.MiniDot.Frames, 0
	if t.Charset == canvas.ASCII {
		frames = spinner.Line.Frames
	}
	if j != nil {
		pulses = j.pulses
	}
	return t.Accent.Span(frames[pulses%len(frames)])
}

// Runner holds the jobs that are running, one of each kind at most.
type Runner struct {
	ctx     context.Context
	stop    context.CancelFunc
	after   Timer
	current [kinds]*Job
	pulsing bool
	working sync.RWMutex // each job holds it to read
}

// NewRunner returns a runner whose jobs end with ctx.
func NewRunner(ctx context.Context, after Timer) *Runner {
	r := &Runner{after: after}
	r.ctx, r.stop = context.WithCancel(ctx)
	return r
}

// Job returns the running job of a kind, or nil.
func (r *Runner) Job(kind Kind) *Job { return r.current[kind] }

// Running reports whether there is a job of a kind.
func (r *Runner) Running(kind Kind) bool { return r.current[kind] != nil }

// Start returns the command that does some work and streams its reports back in order.
func (r *Runner) Start(kind Kind, label string, work Work) tea.Cmd {
	r.Cancel(kind)
	wanted, drop := context.WithCancel(r.ctx)
	ctx, interrupt := context.WithCancel(wanted)
	j := &Job{Label: label, Interrupt: interrupt, drop: drop, kind: kind}
	r.current[kind] = j

	reports := make(chan reportMsg, 8)
	listen := func() tea.Msg { return <-reports }
	send := func(report reportMsg) {
		report.job = j
		select {
		case reports <- report:
		case <-wanted.Done():
		}
	}
	run := func() tea.Msg {
		r.working.RLock()
		defer r.working.RUnlock()
		defer close(reports)
		defer func() {
			if cause := recover(); cause != nil {
				send(reportMsg{crash: fmt.Errorf("oddoku hit a bug: %v", cause)})
			}
		}()
		if wanted.Err() == nil {
			send(reportMsg{update: work(ctx, func(u Update) { send(reportMsg{update: u, next: listen}) })})
		}
		return nil
	}
	return tea.Batch(run, listen, r.keepPulsing())
}

// Update applies the report of a job or turns the spinners, and ignores any other message.
func (r *Runner) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case reportMsg:
		return r.land(msg)
	case PulseMsg:
		return r.pulse()
	default:
		return nil
	}
}

func (r *Runner) land(report reportMsg) tea.Cmd {
	j := report.job
	if j == nil || r.current[j.kind] != j {
		return nil
	}
	if report.next == nil {
		r.Cancel(j.kind)
	}
	if report.crash != nil {
		return func() tea.Msg { return CrashMsg{j.kind, report.crash} }
	}
	if report.update != nil {
		report.update()
	}
	return report.next
}

// pulse stops when there is no job, so an idle screen is idle.
func (r *Runner) pulse() (next tea.Cmd) {
	r.pulsing = false
	for _, j := range r.current {
		if j != nil {
			j.pulses++
			next = tea.Batch(next, r.keepPulsing())
		}
	}
	return next
}

func (r *Runner) keepPulsing() tea.Cmd {
	if r.pulsing {
		return nil
	}
	r.pulsing = true
	return r.after(pulsePeriod, PulseMsg{})
}

// Cancel stops the jobs of some kinds, and reports whether there were any.
func (r *Runner) Cancel(kinds ...Kind) (found bool) {
	for _, kind := range kinds {
		if j := r.current[kind]; j != nil {
			j.drop()
			r.current[kind] = nil
			found = true
		}
	}
	return found
}

// Stop ends every job, and any that is started later.
func (r *Runner) Stop() { r.stop() }

// Wait gives stopped jobs a moment to end their child processes and remove their files.
func (r *Runner) Wait() {
	idle := make(chan struct{})
	go func() {
		r.working.Lock()
		defer r.working.Unlock()
		close(idle)
	}()
	select {
	case <-idle:
	case <-time.After(2 * time.Second):
	}
}
