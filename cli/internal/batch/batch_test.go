package batch

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"
	"testing"
	"time"
)

const endless = -1

// countTo yields the numbers from 0 to just below n.
func countTo(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := 0; i != n; i++ {
			if !yield(i) {
				return
			}
		}
	}
}

func printNothing(context.Context, int, *Printer) {}

func TestOutputKeepsTheOrderOfTheTasks(t *testing.T) {
	const tasks, jobs = 20_000, 7
	text := func(i int) string {
		if i%5000 == 1 {
			return strings.Repeat("long", 2*pieceSize)
		}
		return fmt.Sprintln(i)
	}
	var got, want strings.Builder
	for i := range tasks {
		want.WriteString(text(i))
	}
	finished := 0
	do := func(_ context.Context, i int, out *Printer) { fmt.Fprint(out, text(i)) }
	err := InOrder(t.Context(), jobs, countTo(tasks), do, func(o Output) error {
		got.Write(o.Results)
		finished += o.Tasks
		return nil
	})
	if err != nil || finished != tasks {
		t.Errorf("%d tasks finished (%v), want %d", finished, err, tasks)
	}
	if got.String() != want.String() {
		t.Errorf("got %d bytes, want %d in the order of the tasks", got.Len(), want.Len())
	}
}

func TestAnAnswerDoesNotWaitForTheNextTask(t *testing.T) {
	const tasks = 50
	answered := make(chan struct{}, 1)
	oneAtATime := func(yield func(int) bool) {
		for i := range tasks {
			yield(i)
			<-answered
		}
	}
	delivered := 0
	err := InOrder(t.Context(), 2, oneAtATime, printNothing, func(o Output) error {
		delivered += o.Tasks
		answered <- struct{}{}
		return nil
	})
	if err != nil || delivered != tasks {
		t.Errorf("%d tasks were delivered (%v), want %d", delivered, err, tasks)
	}
}

func TestAFailedDeliveryEndsEndlessInput(t *testing.T) {
	full := errors.New("disk full")
	err := InOrder(t.Context(), 2, countTo(endless), printNothing, func(Output) error { return full })
	if !errors.Is(err, full) {
		t.Errorf("got the error %v, want %v", err, full)
	}
}

func TestATimeoutCanBePolledOrWaitedFor(t *testing.T) {
	expired, cancel := WithTimeout(t.Context(), time.Nanosecond)
	defer cancel()
	<-expired.Done()
	if err := expired.Err(); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("after its deadline the error is %v, want %v", err, context.DeadlineExceeded)
	}

	distant, cancel := WithTimeout(t.Context(), time.Hour)
	if err := distant.Err(); err != nil {
		t.Errorf("before its deadline the error is %v, want none", err)
	}
	done := distant.Done()
	cancel()
	<-done
	if err := distant.Err(); !errors.Is(err, context.Canceled) {
		t.Errorf("after it is cancelled the error is %v, want %v", err, context.Canceled)
	}
}
