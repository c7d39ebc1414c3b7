package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/searchtest"
)

func pointsByCDCL(t *testing.T, m *bilp.Model) []bilp.Point {
	t.Helper()
	var engine Engine
	engine.Load(m)
	return pointsByPlan(t, &engine, cdclAlone(), nil)
}

// There are enough of these to fill the clause database with blocking clauses many times over.
func TestCDCLCountsLatinSquares(t *testing.T) {
	const size, squares = 5, 161_280
	var engine Engine
	engine.Load(searchtest.LatinSquare(size))
	engine.plan = cdclAlone()
	outcome, err := engine.Run(t.Context(), Query{Assume: []bilp.Literal{bilp.Var(0).Is(true)}})
	if want := squares / size; err != nil || outcome.Count != want {
		t.Errorf("counted %d, %v; want %d", outcome.Count, err, want)
	}
}

// A sum over scattered variables is sorted into exactly-one groups that cross each other, so
// what it takes from some of them can leave another with nothing.
func TestCDCLKeepsSumsWhoseGroupsOverlap(t *testing.T) {
	const maxWeight = 20
	random := rand.New(rand.NewPCG(16, 0))
	square := searchtest.LatinSquare(4)
	all := pointsByCDCL(t, square)
	for round := range rounds(100) {
		sum := bilp.Constraint{Sense: bilp.Equal}
		planted := pick(random, all...)
		for _, v := range random.Perm(square.Vars)[:1+random.IntN(square.Vars)] {
			weight := random.IntN(2*maxWeight+1) - maxWeight
			sum.Vars = append(sum.Vars, bilp.Var(v))
			sum.Coefs = append(sum.Coefs, weight)
			if slices.Contains(planted, bilp.Var(v)) {
				sum.RHS += weight
			}
		}
		m := square.With(sum)
		checker := bilp.NewChecker(m)
		breaksSum := func(p bilp.Point) bool { return !checker.Accepts(p, nil) }
		want := slices.DeleteFunc(slices.Clone(all), breaksSum)
		if got := pointsByCDCL(t, m); !samePoints(got, want) {
			t.Fatalf("round %d: %d points, want the %d Latin squares that meet %v",
				round, len(got), len(want), sum)
		}
	}
}
