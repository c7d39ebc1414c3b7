package jobs

import (
	"context"
	"fmt"
	"sync"
	"time"

	tea "charm.land/bubbletea/v2"
)

// Timer delivers a message after a while. A test passes one in which no time passes.
type Timer func(time.Duration, tea.Msg) tea.Cmd

type (
	// PulseMsg ages the jobs, and so turns their spinners.
	PulseMsg struct{}
	// CrashMsg says that a job panicked.
	CrashMsg struct {
		Kind Kind
		Err  error
	}
	// reportMsg carries an update, or the news of a panic, from a job to the screen.
	reportMsg struct {
		job    *Job
		update Update
		crash  error
		next   tea.Cmd // waits for the job's next report; nil after the last
	}
)

// Runner holds the jobs that are running, one of each kind at most. Its methods
// are for the screen's goroutine only.
type Runner struct {
	ctx     context.Context
	stop    context.CancelFunc
	after   Timer
	current [kindCount]*Job
	pulsing bool // a PulseMsg is on its way

	// working is held for reading by each job while it works, so whoever gets it
	// for writing knows that none does. A WaitGroup would have to count a job when
	// its command is made, and Bubble Tea may end without ever running that.
	working sync.RWMutex
}

// NewRunner returns a runner whose jobs end with ctx.
func NewRunner(ctx context.Context, after Timer) *Runner {
	ctx, stop := context.WithCancel(ctx)
	return &Runner{ctx: ctx, stop: stop, after: after}
}

// Job returns the running job of a kind, or nil.
func (r *Runner) Job(kind Kind) *Job { return r.current[kind] }

// Running reports whether there is a job of a kind.
func (r *Runner) Running(kind Kind) bool { return r.current[kind] != nil }

// Start returns the command that does some work and streams its reports back in order.
func (r *Runner) Start(kind Kind, label string, work Work) tea.Cmd {
	const reportsInFlight = 8 // how far the work may run ahead of the screen
	r.Cancel(kind)

	// The outer context ends when nobody wants the answer. The inner one, which the
	// work sees, also ends when it is only asked to answer now.
	wanted, abandon := context.WithCancel(r.ctx)
	ctx, interrupt := context.WithCancel(wanted)
	job := &Job{Label: label, Interrupt: interrupt, abandon: abandon, kind: kind}
	r.current[kind] = job

	s := stream{job: job, wanted: wanted, reports: make(chan reportMsg, reportsInFlight)}
	run := func() tea.Msg {
		r.working.RLock()
		defer r.working.RUnlock()
		s.run(ctx, work)
		return nil
	}
	return tea.Batch(run, s.listen, r.keepPulsing())
}

// stream is the way from one job's goroutine to the screen.
type stream struct {
	job     *Job
	wanted  context.Context
	reports chan reportMsg
}

// run does the work, and sends on what it reports. A panic in it becomes a report
// too, so that a bug in the solver does not cost the user the screen.
func (s stream) run(ctx context.Context, work Work) {
	defer close(s.reports)
	defer func() {
		if cause := recover(); cause != nil {
			s.send(reportMsg{crash: fmt.Errorf("oddoku hit a bug: %v", cause)})
		}
	}()
	if s.wanted.Err() != nil {
		return
	}
	report := func(update Update) { s.send(reportMsg{update: update, next: s.listen}) }
	last := work(ctx, report)
	s.send(reportMsg{update: last})
}

func (s stream) send(report reportMsg) {
	report.job = s.job
	select {
	case s.reports <- report:
	case <-s.wanted.Done():
	}
}

// listen is the command that waits for the next report. Once the channel is
// closed it gives a report of no job.
func (s stream) listen() tea.Msg { return <-s.reports }

// Update applies the report of a job or turns the spinners, and ignores any other message.
func (r *Runner) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case reportMsg:
		return r.apply(msg)
	case PulseMsg:
		return r.pulse()
	default:
		return nil
	}
}

// apply acts on a report, unless its job has been cancelled or replaced.
func (r *Runner) apply(report reportMsg) tea.Cmd {
	job := report.job
	if job == nil || r.current[job.kind] != job {
		return nil
	}
	if report.next == nil {
		r.Cancel(job.kind) // This comes first, since the last update may start another of the kind.
	}
	if report.crash != nil {
		return func() tea.Msg { return CrashMsg{Kind: job.kind, Err: report.crash} }
	}
	if report.update != nil {
		report.update()
	}
	return report.next
}

// pulse ages every job. With none it asks for no further pulse, so that an idle screen is idle.
func (r *Runner) pulse() tea.Cmd {
	r.pulsing = false
	anyRunning := false
	for _, job := range r.current {
		if job != nil {
			job.pulses++
			anyRunning = true
		}
	}
	if !anyRunning {
		return nil
	}
	return r.keepPulsing()
}

// keepPulsing returns the command for the next pulse, unless one is on its way.
func (r *Runner) keepPulsing() tea.Cmd {
	if r.pulsing {
		return nil
	}
	r.pulsing = true
	return r.after(pulsePeriod, PulseMsg{})
}

// Cancel stops the jobs of some kinds, and reports whether there were any. What they still report is dropped.
func (r *Runner) Cancel(kinds ...Kind) (found bool) {
	for _, kind := range kinds {
		if job := r.current[kind]; job != nil {
			job.abandon()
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
	const patience = 2 * time.Second
	idle := make(chan struct{})
	go func() {
		r.working.Lock()
		defer r.working.Unlock()
		close(idle)
	}()
	select {
	case <-idle:
	case <-time.After(patience):
	}
}
