package solver_test

import (
	"slices"
	"strings"
	"testing"

	"oddoku/solver"
)

// practise makes a game for a drill, and checks that its hint and its path have the technique.
func practise(tb testing.TB, s *solver.Solver, d solver.Drill, seed uint64) {
	tb.Helper()
	r := d.Request()
	r.Seed = seed
	g, err := s.Practice(tb.Context(), r)
	if err != nil {
		tb.Fatal(err)
	}
	if hint, err := s.Hint(tb.Context(), g); err != nil || hint.Steps[0].Technique != d.Technique {
		tb.Fatalf("the hint is %v, %v, want %s first", hint.Steps, err, d.Technique)
	}
	outline, err := s.Outline(tb.Context(), g.Puzzle)
	usesIt := func(s solver.Step) bool { return s.Technique == d.Technique }
	if err != nil || outline.Outcome != solver.Solved || !slices.ContainsFunc(outline.Steps, usesIt) {
		tb.Fatalf("the path is %s, %v, and must be solved with %s", outline.Outcome, err, d.Technique)
	}
}

func TestPracticeStartsAtItsTechnique(t *testing.T) {
	s := solver.New()
	for _, name := range []string{
		"full house", "NAKED-SINGLE", "x wing", "even-odd count", "jellyfish",
		"cage sum", "thermometer", "cage naked set", "finned franken x-wing",
	} {
		d, ok := solver.FindDrill(name)
		if !ok {
			t.Fatalf("there is no drill %q", name)
		}
		t.Run(name, func(t *testing.T) { practise(t, s, d, 1) })
	}
}

func TestAHopelessTechniqueIsRefused(t *testing.T) {
	for want, r := range map[string]solver.Request{
		"no technique":        {Size: 9, Technique: "Y-fish"},
		"at least hard":       {Size: 9, Technique: "Swordfish", Level: solver.Easy},
		"needs the rule cage": {Size: 9, Technique: "Innies"},
		"only extreme":        {Size: 9, Technique: solver.ProofByCases},
	} {
		if _, err := solver.New().Generate(t.Context(), r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", r.Technique, err, want)
		}
	}
}

// BenchmarkPractice times each technique that is offered, and checks what it gives.
func BenchmarkPractice(b *testing.B) {
	for _, d := range solver.Drills() {
		if d.Refusal == nil {
			b.Run(string(d.Technique), func(b *testing.B) {
				for seed := uint64(1); b.Loop(); seed++ {
					practise(b, solver.New(), d, seed)
				}
			})
		}
	}
}
