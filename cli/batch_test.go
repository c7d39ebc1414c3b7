package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
)

func counting(n int) func(func(int) bool) {
	return func(yield func(int) bool) {
		for i := 0; i != n && yield(i); {
			i++
		}
	}
}

func TestOutputKeepsTheOrderOfTheTasks(t *testing.T) {
	const tasks = 20_000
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
	err := inOrder(t.Context(), 7, counting(tasks), func(_ context.Context, i int, out *printer) {
		fmt.Fprint(out, text(i))
	}, func(p printed) error {
		got.Write(p.results)
		finished += p.tasks
		return nil
	})
	if err != nil || got.String() != want.String() || finished != tasks {
		t.Errorf("%d tasks finished, %v; in order: %v", finished, err, got.String() == want.String())
	}
}

func TestAnAnswerDoesNotWaitForTheNextTask(t *testing.T) {
	answered := make(chan struct{}, 1)
	oneAtATime := func(yield func(int) bool) {
		for i := range 50 {
			yield(i)
			<-answered
		}
	}
	delivered := 0
	err := inOrder(t.Context(), 2, oneAtATime, func(context.Context, int, *printer) {}, func(p printed) error {
		delivered += p.tasks
		answered <- struct{}{}
		return nil
	})
	if err != nil || delivered != 50 {
		t.Errorf("%d delivered, %v", delivered, err)
	}
}

func TestAFailedDeliveryEndsEndlessInput(t *testing.T) {
	full := errors.New("disk full")
	err := inOrder(t.Context(), 2, counting(-1), func(context.Context, int, *printer) {}, func(printed) error { return full })
	if !errors.Is(err, full) {
		t.Errorf("got %v", err)
	}
}
