package tui

import (
	"context"
	"fmt"
	"sync"
	"time"

	tea "charm.land/bubbletea/v2"
)

// lane is a kind of background work. A new job takes the place of the one in its lane.
type lane uint8

const (
	errand     lane = iota // reading or writing; input waits for it
	generating             // a new puzzle
	vetting                // an imported puzzle
	judging                // the verdict on the clues
	// Jobs in the lanes from here on are about one revision of the board.
	judgingEntries
	hinting
	solving
	lanes
)

const (
	pulsePeriod = 80 * time.Millisecond
	slowPulses  = 3 // until a job gets a spinner
)

type job struct {
	lane     lane
	revision int
	label    string
	pulses   int
	cancel   context.CancelFunc
}

func (j *job) slow() bool { return j != nil && j.pulses >= slowPulses }

type jobs struct {
	ctx     context.Context
	stopAll context.CancelFunc
	current [lanes]*job
	pulsing bool
	working sync.RWMutex // each job holds it to read
}

// update is a change to the model that a job wants made, on Update's goroutine.
type update func()

// work is the body of a job. It must not touch the model: it reports updates as
// it goes and returns a last one.
type work func(ctx context.Context, report func(update)) update

type (
	pulseMsg struct{}
	jobMsg   struct {
		job    *job
		update update
		next   tea.Cmd // waits for the job's next message; nil after the last
	}
)

// start runs work in a command, and streams its updates back in order.
func (m *model) start(lane lane, label string, body work) {
	m.cancel(lane)
	ctx, cancel := context.WithCancel(m.jobs.ctx)
	j := &job{lane: lane, revision: m.revision, label: label, cancel: cancel}
	m.jobs.current[lane] = j

	messages := make(chan jobMsg, 8)
	listen := func() tea.Msg { return <-messages }
	send := func(u update, next tea.Cmd) {
		select {
		case messages <- jobMsg{j, u, next}:
		case <-ctx.Done():
		}
	}
	m.do(func() tea.Msg {
		m.jobs.working.RLock()
		defer m.jobs.working.RUnlock()
		defer close(messages)
		defer func() {
			if cause := recover(); cause != nil {
				send(func() { m.crashed(lane, fmt.Sprint(cause)) }, nil)
			}
		}()
		if ctx.Err() == nil {
			send(body(ctx, func(u update) { send(u, listen) }), nil)
		}
		return nil
	})
	m.do(listen)
	m.keepPulsing()
}

// land applies a job's update, unless the job was cancelled or the board has
// changed under it.
func (m *model) land(msg jobMsg) {
	j := msg.job
	if j == nil || m.jobs.current[j.lane] != j || j.lane >= judgingEntries && j.revision != m.revision {
		return
	}
	if msg.next == nil {
		m.cancel(j.lane)
	}
	m.do(msg.next)
	if msg.update != nil {
		msg.update()
	}
}

func (m *model) crashed(lane lane, cause string) {
	err := fmt.Errorf("oddoku hit a bug: %s", cause)
	switch lane {
	case judging:
		m.clues = verdict{err: err}
	case judgingEntries:
		m.entries = verdict{err: err}
	default:
		m.fail(err, "Your board is safe. Please report it, with the puzzle: `y` copies that.")
	}
}

func (m *model) running(lane lane) bool { return m.jobs.current[lane] != nil }

// cancel stops the jobs in some lanes, and reports whether there were any.
func (m *model) cancel(lanes ...lane) (found bool) {
	for _, lane := range lanes {
		if j := m.jobs.current[lane]; j != nil {
			j.cancel()
			m.jobs.current[lane], found = nil, true
		}
	}
	return found
}

// pulse turns the spinners. It stops when there is no job, so an idle screen is idle.
func (m *model) pulse() {
	m.jobs.pulsing = false
	for _, j := range m.jobs.current {
		if j != nil {
			j.pulses++
			m.keepPulsing()
		}
	}
}

func (m *model) keepPulsing() {
	if !m.jobs.pulsing {
		m.jobs.pulsing = true
		m.do(m.after(pulsePeriod, pulseMsg{}))
	}
}

// wait gives cancelled jobs a moment to end their child processes and remove their files.
func (j *jobs) wait() {
	idle := make(chan struct{})
	go func() {
		j.working.Lock()
		defer j.working.Unlock()
		close(idle)
	}()
	select {
	case <-idle:
	case <-time.After(2 * time.Second):
	}
}
