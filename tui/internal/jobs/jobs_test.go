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
	run, listen := commands[0], commands[1]
	run()
	return listen()
}

func TestReportsArriveInOrder(t *testing.T) {
	r := newRunner(t)
	got := ""
	next := r.Update(work(r, func(_ context.Context, report func(Update)) Update {
		report(func() { got += "a" })
		return func() { got += "b" }
	}))
	if got != "a" || !r.Running(Solving) {
		t.Fatalf("after one report, got %q and the job is %v; want \"a\" and the job running", got, r.Job(Solving))
	}
	if further := r.Update(next()); further != nil {
		t.Error("the runner goes on listening after the last report")
	}
	if got != "ab" || r.Running(Solving) {
		t.Errorf("at the end, got %q and the job is %v; want \"ab\" and no job", got, r.Job(Solving))
	}
}

func TestTheAnswerOfAReplacedJobIsDropped(t *testing.T) {
	r := newRunner(t)
	got := ""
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
		t.Errorf("got %v, want a crash of the solving job that quotes the panic", crash)
	}
}

func TestAnInterruptedJobStillAnswers(t *testing.T) {
	// A choice between two ready channels is random, so one lucky round would prove nothing.
	for round := range 100 {
		r := newRunner(t)
		answered := false
		commands := r.Start(Solving, "", func(ctx context.Context, _ func(Update)) Update {
			r.Job(Solving).Interrupt()
			<-ctx.Done()
			return func() { answered = true }
		})().(tea.BatchMsg)
		run, listen := commands[0], commands[1]
		beforeItStarts := round%2 == 0
		if beforeItStarts {
			r.Job(Solving).Interrupt()
		}
		run()
		r.Update(listen())
		if !answered || r.Running(Solving) {
			t.Fatalf("round %d: answered is %t and running is %t; want the answer, and the job over",
				round, answered, r.Running(Solving))
		}
	}
}
