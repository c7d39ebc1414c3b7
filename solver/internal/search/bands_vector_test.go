package search

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
)

// trace is all that a caller can see of a search.
type trace struct {
	Outcome
	proved, points []bilp.Point
}

func traceOf(t *testing.T, engine *Engine, k kernel, q Query, seed uint64) trace {
	t.Helper()
	var got trace
	if seed%2 == 1 {
		q.Shuffle = rand.New(rand.NewPCG(seed, 0))
	}
	q.Found = func(p bilp.Point) { got.points = append(got.points, slices.Clone(p)) }
	q.Progress = func(_ Outcome, ones bilp.Point) { got.proved = append(got.proved, append(bilp.Point{}, ones...)) }
	engine.plan.kernel = k
	var err error
	got.Outcome, err = engine.Run(t.Context(), q)
	if err != nil {
		t.Fatal(err)
	}
	return got
}

func TestTheVectorKernelSearchesJustAsItsTwin(t *testing.T) {
	if !hasVectors() {
		t.Skip("this processor has no AVX-512")
	}
	random := rand.New(rand.NewPCG(3, 0))
	m := tiledSquare(random)
	m.Constraints = m.Constraints[:4*placeCount]
	var engine Engine
	engine.Load(m)
	if engine.bands.kernel != &engine.bands.vector {
		t.Fatal("the vector kernel was not chosen")
	}
	conflicts, unsolvable := 0, 0
	for seed := range uint64(5000) {
		// Some ones of a point, and anything from no other literal to most of the zeros.
		point := traceOf(t, &engine, &engine.bands.scalar, Query{Limit: 1}, 2*seed+1).points[0]
		q := Query{Limit: 8}
		for _, place := range random.Perm(placeCount)[:random.IntN(30)] {
			q.Assume = append(q.Assume, point[place].Is(true))
		}
		for range random.IntN(1 << random.IntN(11)) {
			if v := bilp.Var(random.IntN(m.Vars)); point[v/layers] != v || random.IntN(4) == 0 {
				q.Assume = append(q.Assume, v.Is(random.IntN(200) == 0))
			}
		}
		want := traceOf(t, &engine, &engine.bands.scalar, q, seed)
		got := traceOf(t, &engine, &engine.bands.vector, q, seed)
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("assuming %v\ngot  %+v\nwant %+v", q.Assume, got, want)
		}
		conflicts += want.Conflicts
		if want.Count == 0 {
			unsolvable++
		}
	}
	if conflicts < 2000 || unsolvable < 200 {
		t.Errorf("%d conflicts and %d unsolvable queries are too few to tell", conflicts, unsolvable)
	}
}
