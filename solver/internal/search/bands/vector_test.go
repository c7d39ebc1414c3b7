package bands

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
	"oddoku/solver/internal/search/searchtest"
)

// trace is all that a depth-first search can see of a kernel.
type trace struct {
	proved    bilp.Point // the ones before the first decision
	decisions []bilp.Var
	deadEnds  int
	points    []bilp.Point
}

// traceOf searches for up to limit points. An odd seed shuffles the choices.
func traceOf(k kernel.Kernel, assume []bilp.Literal, limit int, seed uint64) trace {
	var shuffle *rand.Rand
	if seed%2 == 1 {
		shuffle = rand.New(rand.NewPCG(seed, 0))
	}
	var got trace
	var search func()
	search = func() {
		for k.Propagate() {
			v, open := k.Choose(shuffle)
			if !open {
				got.points = append(got.points, slices.Clone(k.Point()))
				return
			}
			if got.decisions == nil {
				got.proved = append(bilp.Point{}, k.Point()...)
			}
			got.decisions = append(got.decisions, v)
			k.Try(v)
			search()
			if len(got.points) == limit {
				return
			}
			k.Refute(v)
		}
		got.deadEnds++
	}
	if k.Reset(assume) {
		search()
	}
	return got
}

// assumptionsNear returns some ones of a point, and anything from no other literal to most of
// its zeros. Now and then a literal contradicts the point.
func assumptionsNear(point bilp.Point, random *rand.Rand) []bilp.Literal {
	var assume []bilp.Literal
	for _, cell := range random.Perm(cellCount)[:random.IntN(30)] {
		assume = append(assume, point[cell].Is(true))
	}
	for range random.IntN(1 << random.IntN(11)) {
		v := bilp.Var(random.IntN(cellCount * digitCount))
		isZero := point[v/digitCount] != v
		if isZero || random.IntN(4) == 0 {
			assume = append(assume, v.Is(random.IntN(200) == 0))
		}
	}
	return assume
}

func TestTheVectorKernelSearchesJustAsItsTwin(t *testing.T) {
	if !hasVectors() {
		t.Skip("this processor has no AVX-512")
	}
	var k Kernel
	if !k.Load(searchtest.Sudoku()) || k.twin != &k.vector {
		t.Fatalf("a Sudoku is loaded into %T, want the vector kernel", k.twin)
	}
	const limit = 8
	random := rand.New(rand.NewPCG(3, 0))
	deadEnds, unsolvable := 0, 0
	for seed := range uint64(5000) {
		point := traceOf(&k.scalar, nil, 1, 2*seed+1).points[0]
		assume := assumptionsNear(point, random)
		want := traceOf(&k.scalar, assume, limit, seed)
		got := traceOf(&k.vector, assume, limit, seed)
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("assuming %v\ngot  %+v\nwant %+v", assume, got, want)
		}
		deadEnds += want.deadEnds
		if want.points == nil {
			unsolvable++
		}
	}
	if deadEnds < 2000 || unsolvable < 200 {
		t.Errorf("got %d dead ends and %d unsolvable queries, want at least 2000 and 200", deadEnds, unsolvable)
	}
}
