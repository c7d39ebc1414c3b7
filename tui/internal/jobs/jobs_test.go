package jobs

import (
	"context"
	"strings"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"
)

func newRunner(t *testing.T) *Runner {
	t.Helper()
	return NewRunner(t.Context(), func(time.Duration, tea.Msg) tea.Cmd { return nil })
}

// work runs a job to its end, and returns its first report, not yet delivered.
func work(r *Runner, body Work) tea.Msg {
	commands := r.Start(Solving, "", body)().(tea.BatchMsg)
	commands[0]()
	return commands[1]()
}

func TestReportsArriveInOrder(t *testing.T) {
	r, got := newRunner(t), ""
	next := r.Update(work(r, func(_ context.Context, report func(Update)) Update {
		report(func() { got += "a" })
		return func() { got += "b" }
	}))
	if !r.Running(Solving) || r.Update(next()) != nil || r.Running(Solving) || got != "ab" {
		t.Errorf("got %q, and the job is %v", got, r.Job(Solving))
	}
}

func TestTheAnswerOfAReplacedJobIsDropped(t *testing.T) {
	r, got := newRunner(t), ""
	say := func(word string) Work {
		return func(context.Context, func(Update)) Update { return func() { got += word } }
	}
	for _, msg := range []tea.Msg{work(r, say("old")), work(r, say("new"))} {
		r.Update(msg)
	}
	if got != "new" {
		t.Errorf("got %q, want only the new answer", got)
	}
}

func TestAPanicBecomesAMessage(t *testing.T) {
	r := newRunner(t)
	crash := r.Update(work(r, func(context.Context, func(Update)) Update { panic("oops") }))().(CrashMsg)
	if crash.Kind != Solving || !strings.Contains(crash.Err.Error(), "oops") {
		t.Errorf("got %v", crash)
	}
}
