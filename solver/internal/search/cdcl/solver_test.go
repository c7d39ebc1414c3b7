package cdcl

import (
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
)

// This is the example on the package's page.
func TestAConflictTeachesItsFirstUIPClauseAndJumpsBack(t *testing.T) {
	const a, b, c, d, e, f bilp.Var = 0, 1, 2, 3, 4, 5
	solver := NewSolver(Compile(&bilp.Model{Vars: 6}), Options{Clauses: [][]bilp.Literal{
		{c.Is(false), d.Is(true)},
		{a.Is(false), d.Is(false), e.Is(true)},
		{d.Is(false), f.Is(true)},
		{e.Is(false), f.Is(false)},
	}})
	var conflict []bilp.Literal
	for _, decision := range []bilp.Var{a, b, c} {
		solver.trail.decide(decision.Is(true))
		conflict = solver.propagate()
	}
	if conflict == nil {
		t.Fatal("deciding a, b and c gives no conflict, want one")
	}
	solver.learnFrom(conflict)
	want := []bilp.Literal{d.Is(false), a.Is(false)}
	if got := solver.analyzer.learned; !slices.Equal(got, want) {
		t.Errorf("learned %v, want ¬d ∨ ¬a, which is %v", got, want)
	}
	want = []bilp.Literal{a.Is(true), d.Is(false)}
	if got := solver.trail.literals; !slices.Equal(got, want) {
		t.Errorf("the trail is %v, want a and ¬d, which is %v", got, want)
	}
}

func TestRestartsFollowTheLubySequence(t *testing.T) {
	for i, want := range []int{1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8, 1} {
		if got := luby(i); got != want {
			t.Errorf("term %d is %d, want %d", i, got, want)
		}
	}
}
