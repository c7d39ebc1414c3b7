package book

import (
	"testing"

	"oddoku/cli/internal/input"
)

func TestGradingStopsWhenItsTimeIsUsedUp(t *testing.T) {
	var g grader
	g.overrun.Store(int64(2 * gradeAllowance))
	if level := g.levelOf(t.Context(), input.Puzzle{}, nil); level != "" || g.skipped.Load() != 1 {
		t.Errorf("got the level %q, with %d skipped; want none, with 1 skipped", level, g.skipped.Load())
	}
}
