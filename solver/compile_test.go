package solver

import (
	"context"
	"errors"
	"testing"

	"oddoku/puzzles"
)

// endsOnceAwaited is a context that ends as soon as something waits for it.
type endsOnceAwaited struct {
	context.Context
	end context.CancelFunc
}

func (c endsOnceAwaited) Done() <-chan struct{} {
	c.end()
	return c.Context.Done()
}

func TestBuildingAModelEndsWithItsContext(t *testing.T) {
	caged := func(size int) puzzles.Puzzle {
		p := must(puzzles.New(size))
		for row := range size {
			p.Add(puzzles.Clue{Rule: "cage", Cells: []puzzles.Cell{{Row: row}, {Row: row, Col: 1}}, Value: size + 1})
		}
		return p
	}
	s := New()
	for _, next := range []puzzles.Puzzle{caged(4), caged(6)} {
		ctx, end := context.WithCancel(t.Context())
		// The engine only polls, so nothing but the building waits.
		if _, err := s.Solve(endsOnceAwaited{ctx, end}, caged(16), Options{}); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v, want the context's error", err)
		}
		if result, err := s.Solve(t.Context(), next, Options{}); result.Count != 1 {
			t.Errorf("the next puzzle has %d solutions (%v), want 1", result.Count, err)
		}
	}
}
