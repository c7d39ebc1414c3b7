package hints

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/hints/hinttest"
)

func TestAPlanDropsTheStepsThatItsDigitDoesNotNeed(t *testing.T) {
	// Pointing from box 9 is easier than the pair in row 1, but only the pair leads to a digit.
	c := coachAt(t, "r1c15=12 r1c9=13 r78c789-7 r9c9-7")
	if first, _ := nextStep(t, c); first.Technique != "Pointing" {
		t.Fatalf("the easiest step is %s, want Pointing", first.Technique)
	}
	var got []string
	for _, step := range c.Plan(t.Context(), nil, EasyCeiling) {
		got = append(got, step.Technique)
	}
	if want := []string{"Naked pair", "Naked single"}; !slices.Equal(got, want) {
		t.Errorf("the plan is %q, want %q", got, want)
	}
	if got, want := c.Candidates(hinttest.Cells("r1c9")[0]), puzzles.DigitsOf(1, 3); got != want {
		t.Errorf("after planning, r1c9 has the candidates %v, want %v as before", got, want)
	}
}

func TestAKeptStepRulesOutWhatADroppedOneHad(t *testing.T) {
	c := coachAt(t, "r1c15=12")
	p := c.position
	start := p.Snapshot()
	dropped := p.X(hinttest.Cells("r1c9")[0], 1)
	p.Apply(deduce.Deduction{Zeros: []bilp.Var{dropped}})
	pair, _ := nextStep(t, c)
	if pair.Technique != "Naked pair" || slices.Contains(pair.Zeros, dropped) {
		t.Fatalf("the step is %+v, want a naked pair that says nothing of the 1 in r1c9", pair)
	}

	p.Restore(start)
	plan := []Inference{pair}
	c.widen(t.Context(), plan)
	if !slices.Contains(plan[0].Zeros, dropped) {
		t.Error("the pair leaves a 1 in r1c9, want it ruled out")
	}
}

func TestWhereLogicFindsNothingADigitCanBeRevealed(t *testing.T) {
	c := coachAt(t, "r5c5=47")
	if plan := c.Plan(t.Context(), nil, NoCeiling); plan != nil {
		t.Fatalf("the plan for a grid with many solutions is %+v, want none", plan)
	}
	cell, _ := c.Narrowest()
	reveal := c.Reveal(cell, 4)
	if got, want := reveal.Tell().Text, "taken from the solution: r5c5 is 4."; !strings.HasSuffix(got, want) {
		t.Errorf("the text is %q, want it to end with %q", got, want)
	}
	c.Make(reveal)
	if got := c.Candidates(cell); got != 0 {
		t.Errorf("%s has the candidates %b, want it filled", cell, got)
	}
}
