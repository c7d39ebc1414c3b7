package search

import (
	"math/rand/v2"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
)

func pointsOf(t *testing.T, m *bilp.Model) []bilp.Point {
	t.Helper()
	var engine Engine
	var points []bilp.Point
	engine.Load(m)
	note := func(p bilp.Point) { points = append(points, slices.Sorted(slices.Values(p))) }
	if _, err := engine.Run(t.Context(), Query{Found: note}); err != nil {
		t.Fatal(err)
	}
	slices.SortFunc(points, slices.Compare)
	return points
}

// A sum over scattered variables is sorted into exactly-one groups that cross each
// other, so what it takes from some of them can leave another with nothing.
func TestTheLearnerKeepsSumsWhoseGroupsOverlap(t *testing.T) {
	const mostWeight = 20
	random := rand.New(rand.NewPCG(16, 0))
	square := latinSquare(4)
	all := pointsOf(t, square)
	for round := range rounds(100) {
		sum := bilp.Constraint{Sense: bilp.Equal}
		planted := pick(random, all...)
		for _, v := range random.Perm(square.Vars)[:1+random.IntN(square.Vars)] {
			weight := random.IntN(2*mostWeight+1) - mostWeight
			sum.Vars = append(sum.Vars, bilp.Var(v))
			sum.Coefs = append(sum.Coefs, weight)
			if slices.Contains(planted, bilp.Var(v)) {
				sum.RHS += weight
			}
		}
		m := square.With(sum)
		checker := bilp.NewChecker(m)
		want := slices.DeleteFunc(slices.Clone(all), func(p bilp.Point) bool { return !checker.Accepts(p, nil) })
		if got := pointsOf(t, m); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("round %d: %d points, want the %d Latin squares that meet %v", round, len(got), len(want), sum)
		}
	}
}
