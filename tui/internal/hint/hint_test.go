package hint

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
)

// twoSteps hints at r1c1 and then at r2c2.
type twoSteps struct{ Solver }

func (twoSteps) Hint(context.Context, puzzles.Game) (solver.Hint, error) {
	second := puzzles.Cell{Row: 1, Col: 1}
	return solver.Hint{Outcome: solver.Advanced, Steps: []solver.Step{
		{Look: "Look up.", Text: "First reason.", Place: []solver.Candidate{{Digit: 1}}},
		{Text: "Second reason.", Place: []solver.Candidate{{Cell: second, Digit: 4}}},
	}}, nil
}

func start(t *testing.T) (*parttest.Screen, *Hint) {
	t.Helper()
	return parttest.New(t, strings.Repeat(".", 16), func(s part.Screen) *Hint { return New(s, twoSteps{}) })
}

func TestAHintIsGivenAwayInStages(t *testing.T) {
	s, h := start(t)
	parttest.Equal(t, "the target at first", s.Press("H").Tells("Look up.").Lit(grid.Target), "")
	parttest.Equal(t, "the target", s.Press("H").Tells("Step 1 of 2. First reason.").Lit(grid.Target), "r1c1")
	s.Send(part.Browse{By: 1})
	parttest.Equal(t, "the next target", s.Tells("Step 2 of 2").Lit(grid.Target), "r2c2")
	parttest.Equal(t, "entries so far", s.Game().Entries.Filled(), 0)
	parttest.Equal(t, "entries", s.Press("H").Tells("r2c2 is 4").Game().Entries.Filled(), 2)
	parttest.Equal(t, "the hint showing", h.Showing(), false)
}

func TestAHintGivesWay(t *testing.T) {
	for _, msg := range []part.Msg{part.Changed{}, part.SwitchMode{}, part.Asking{}} {
		s, h := start(t)
		s.Press("H").Tells("where to look").Send(msg)
		parttest.Equal(t, fmt.Sprintf("the hint showing after %T", msg), h.Showing(), false)
	}
}
