package hint

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
	"oddoku/tui/internal/theme"
)

// canned is a solver that always gives the same steps.
type canned struct {
	Solver
	steps []solver.Step
}

func (c canned) Hint(context.Context, puzzles.Game) (solver.Hint, error) {
	return solver.Hint{Outcome: solver.Advanced, Steps: c.steps}, nil
}

func candidate(row, col int, d puzzles.Digit) solver.Candidate {
	return solver.Candidate{Cell: puzzles.Cell{Row: row - 1, Col: col - 1}, Digit: d}
}

// byCases rules out 1 in r1c1 with an inner case of so many links, and then fills r4c4.
func byCases(t testing.TB, inner int) (*parttest.Screen, *Hint) {
	t.Helper()
	links := slices.Concat(
		[]solver.Link{
			{Candidate: candidate(1, 1, 1), Holds: true, Supposed: true, Depth: 1, Text: "Outer."},
			{Candidate: candidate(2, 3, 2), Holds: true, Supposed: true, Depth: 2, Text: "Inner."},
		},
		slices.Repeat([]solver.Link{{Candidate: candidate(3, 3, 3), Holds: true, Depth: 2, Text: "Follows."}}, inner),
		[]solver.Link{
			{Candidate: candidate(3, 4, 3), Contradiction: true, Depth: 2, Text: "Fails."},
			{Candidate: candidate(2, 3, 2), Depth: 1, Text: "Closed.", Gone: []solver.Candidate{candidate(2, 3, 2)}},
			{Candidate: candidate(2, 1, 1), Contradiction: true, Depth: 1, Text: "Fails too."},
		})
	steps := []solver.Step{
		{
			Technique: solver.ProofByCases,
			Text:      "In sum.",
			Links:     links,
			Eliminate: []solver.Candidate{candidate(1, 1, 1)},
		},
		{Look: "Look down.", Text: "Last.", Place: []solver.Candidate{candidate(4, 4, 2)}},
	}
	puzzle := "...4" + strings.Repeat(".", 12)
	return parttest.New(t, puzzle, func(s part.Screen) *Hint { return New(s, canned{steps: steps}) })
}

// chain spells the links on the board: "r1c1:1?1" is link 1, which supposes a 1.
func chain(s *parttest.Screen, h *Hint) string {
	scene := grid.NewScene(s.Game())
	h.Light(&scene)
	var all []string
	for c, link := range scene.Links.All() {
		sign := "="
		if link.Supposed {
			sign = "?"
		}
		if link.Digit != 0 {
			all = append(all, fmt.Sprintf("%s:%d%s%d", c, link.Number, sign, link.Digit))
		} else if number := scene.Numbers.At(c); number != 0 {
			all = append(all, fmt.Sprintf("%s:%d", c, number))
		}
	}
	return strings.Join(all, " ")
}

func TestAProofIsWalkedAsATree(t *testing.T) {
	s, h := byCases(t, 1)
	const inCase, closed = "r1c1:1?1 r2c3:2?2 r3c3:3=3", "r1c1:1?1 r2c3:2"
	parttest.Equal(t, "the start", chain(s.Press("H H").Tells("Link 1 of 6", "1. Outer."), h), "r1c1:1?1")
	parttest.Equal(t, "the case", chain(s.Press("H H").Tells("If r1c1=1, r2c3=2: 3. Follows."), h), inCase)
	parttest.Equal(t, "the case skipped", chain(s.Press(">").Tells("If r1c1=1: 2. Closed."), h), closed)
	s.Press("<").Tells("2. Inner.").Press("H H H").Tells("Closed.")
	s.Send(part.Browse{By: -1})
	parttest.Equal(t, "the case reopened", chain(s, h), inCase+" r3c4:4")
	s.Press("H >").Tells("Fails too. So r1c1 is not 1.")
	parttest.Equal(t, "marks written by the walk", s.Game().Pencil.Filled(), 0)
}

func TestAStepIsMadeInPencilAndTheHintGoesOn(t *testing.T) {
	s, h := byCases(t, 1)
	s.Press("H H > H").Tells("Step 2 of 2. Look down.")
	parttest.Equal(t, "what remains", s.Game().Pencil.At(puzzles.Cell{}), puzzles.DigitsOf(2, 3))
	parttest.Equal(t, "the cursor", s.Cursor(), puzzles.Cell{})
	parttest.Equal(t, "the target", s.Lit(grid.Target), "")
	s.Send(part.Browse{By: -1})
	s.Tells("This step is made").Press("H H H").Tells("r4c4 is 2")
	parttest.Equal(t, "the hint showing", h.Showing(), false)
}

func TestALongProofOffersTheWalkAndTheDigit(t *testing.T) {
	s, _ := byCases(t, 1000)
	s.Press("H H").Tells("In sum.", "walks its 1,005 links", "gives the digit").Send(part.Browse{By: 1})
	s.Tells("1. Outer.").Press("enter").Tells("r4c4 is 2")
	s, _ = byCases(t, 1000)
	s.Press("H H H").Tells("Look down.")
}

func BenchmarkAFrameOfALongProof(b *testing.B) {
	s, h := byCases(b, 400_000)
	s.Press("H H").Send(part.Browse{By: 1})
	s.Press("H >").Tells("Closed.")
	t := theme.New(theme.Terminal{})
	for b.Loop() {
		scene := grid.NewScene(s.Game())
		h.Light(&scene)
		h.Story(t, 1)
	}
}
