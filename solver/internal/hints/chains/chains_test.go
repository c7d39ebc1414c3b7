package chains

import (
	"slices"
	"testing"

	"oddoku/puzzles/collection"
	"oddoku/solver/internal/formulation"
	"oddoku/solver/internal/hints/hinttest"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

func TestShortestChains(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "a common peer",
			Find:  Shortest,
			Start: "r1c3456789-7 r2c123-7 r3c23-7",
			Gives: "r3c1-7",
			Says:  "But then row 1 has no place for 7",
		},
		{
			Name:    "through one digit",
			Find:    Shortest,
			Start:   "r1c1345789-7 r5c1356789-7",
			Gives:   "r2c4-7",
			Variant: OneDigit,
			Says:    "Suppose r2c4 is 7.",
		},
		{
			Name:    "through cells with two candidates",
			Find:    Shortest,
			Start:   "r1c1=12 r1c5=13 r5c1=23",
			Gives:   "r5c5-3",
			Variant: Bivalue,
			Says:    "But then r1c1 has no digit left",
		},
	})
}

func TestAProofByCasesNeedsTheSolution(t *testing.T) {
	p := hinttest.Position(t, "r1c1=12 r1c5=13 r5c1=23").Position
	for finding := range ByCases(t.Context(), p) {
		t.Errorf("with no solution known it found %q, want nothing", finding.Tell().Text)
	}
}

func TestAProofByCasesFollowsFromItsConstraints(t *testing.T) {
	entry, _ := collection.Find("classic-expert")
	rules := formulation.Rules(entry.Puzzle)
	var o oracle.Oracle
	solutions, err := o.Solutions(t.Context(), entry.Puzzle, search.Query{Limit: 1})
	if err != nil {
		t.Fatal(err)
	}
	p := position.New(rules, entry.Puzzle, solutions[0]).Position
	findings := slices.Collect(ByCases(t.Context(), p))
	if len(findings) != 1 {
		t.Fatalf("it found %d proofs, want 1", len(findings))
	}
	hinttest.Audit(t, p, findings[0].Deduction, findings[0].Tell())
}
