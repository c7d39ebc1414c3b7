package search

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"oddoku/solver/internal/bilp"
)

// check runs a property on a fixed seed, unless -rapid.seed gives another.
func check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "2000", "rapid.nofailfile": "true"} {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}

func drawVars(t *rapid.T, vars, most int) []bilp.Var {
	return rapid.SliceOfNDistinct(rapid.Map(rapid.IntRange(0, vars-1), func(v int) bilp.Var { return bilp.Var(v) }),
		1, min(vars, most), rapid.ID).Draw(t, "vars")
}

func drawExpr(t *rapid.T, vars int) bilp.Expr {
	e := bilp.Expr{Vars: drawVars(t, vars, vars)}
	e.Coefs = rapid.SliceOfN(rapid.IntRange(-6, 6), len(e.Vars), len(e.Vars)).Draw(t, "coefs")
	return e
}

// drawModel makes a model for the kernel, or one with any constraints. Its sums
// are near their value at one point, so that many models are feasible.
func drawModel(t *rapid.T, forKernel bool) (*bilp.Model, []bilp.Literal) {
	m := &bilp.Model{Vars: rapid.IntRange(1, 12).Draw(t, "size")}
	for v := 0; forKernel && v < m.Vars; {
		var group []bilp.Var
		for end := min(m.Vars, v+rapid.IntRange(1, slotCount).Draw(t, "group")); v < end; v++ {
			group = append(group, bilp.Var(v))
		}
		m.Constraints = append(m.Constraints, bilp.ExactlyOne(group))
	}
	near := rapid.IntRange(0, 1<<m.Vars-1).Draw(t, "near")
	for range rapid.IntRange(0, 7).Draw(t, "constraints") {
		switch kind := rapid.IntRange(0, 4).Draw(t, "kind"); {
		case kind == 0:
			m.Constraints = append(m.Constraints, bilp.ExactlyOne(drawVars(t, m.Vars, 6)))
		case kind == 1 || forKernel:
			m.Constraints = append(m.Constraints, bilp.AtMostOne(drawVars(t, m.Vars, 4)))
		default:
			e := drawExpr(t, m.Vars)
			rhs := valueAt(e, near) + rapid.IntRange(-1, 1).Draw(t, "offset")
			m.Constraints = append(m.Constraints, bilp.Constraint{Expr: e, Sense: bilp.Sense(kind - 2), RHS: rhs})
		}
	}
	var assume []bilp.Literal
	for range rapid.IntRange(0, 3).Draw(t, "assumptions") {
		assume = append(assume, drawVars(t, m.Vars, 1)[0].Is(rapid.Bool().Draw(t, "one")))
	}
	return m, assume
}

// valueAt takes a point as the bits of a number.
func valueAt(e bilp.Expr, point int) int {
	total := 0
	for i, v := range e.Vars {
		total += e.Coef(i) * (point >> v & 1)
	}
	return total
}

func bitsOf(p bilp.Point) int {
	point := 0
	for _, v := range p {
		point += 1 << v
	}
	return point
}

func bruteForce(m *bilp.Model, assume []bilp.Literal) []int {
	var points []int
	for point := range 1 << m.Vars {
		broken := slices.ContainsFunc(m.Constraints, func(c bilp.Constraint) bool {
			value := valueAt(c.Expr, point)
			return !map[bilp.Sense]bool{bilp.Equal: value == c.RHS, bilp.AtMost: value <= c.RHS, bilp.AtLeast: value >= c.RHS}[c.Sense]
		})
		if !broken && !slices.ContainsFunc(assume, func(l bilp.Literal) bool { return point>>l.Var()&1 == 1 != l.IsOne() }) {
			points = append(points, point)
		}
	}
	return points
}

func TestEveryPointIsFoundOnce(t *testing.T) {
	for _, forKernel := range []bool{false, true} {
		var engine Engine // shared, to show that nothing of one model stays behind
		check(t, func(t *rapid.T) {
			m, assume := drawModel(t, forKernel)
			engine.Load(m)
			if forKernel && engine.plan.kernel == nil {
				t.Fatal("the kernel was not chosen")
			}
			var got []int
			q := Query{Assume: assume, Found: func(p bilp.Point) { got = append(got, bitsOf(p)) }}
			if rapid.Bool().Draw(t, "shuffle") {
				q.Shuffle = rand.New(rand.NewPCG(1, 1))
			}
			outcome, err := engine.Run(t.Context(), q)
			slices.Sort(got)
			if want := bruteForce(m, assume); err != nil || !outcome.Complete || outcome.Count != len(want) || !slices.Equal(got, want) {
				t.Fatalf("got %v, %+v, %v; want %v", got, outcome, err, want)
			}
		})
	}
}

func TestCheckerAgreesWithBruteForce(t *testing.T) {
	check(t, func(t *rapid.T) {
		m, assume := drawModel(t, rapid.Bool().Draw(t, "exclusive"))
		feasible := bruteForce(m, assume)
		checker := bilp.NewChecker(m)
		for _, point := range append(feasible[:min(3, len(feasible)):min(3, len(feasible))], rapid.IntRange(0, 1<<m.Vars-1).Draw(t, "point")) {
			var ones bilp.Point
			for v := range m.Vars {
				if point>>v&1 == 1 {
					ones = append(ones, bilp.Var(v))
				}
			}
			if want := slices.Contains(feasible, point); checker.Accepts(ones, assume) != want {
				t.Fatalf("Accepts(%v) is not %v", ones, want)
			}
		}
	})
}

func TestOptimizeFindsTheBest(t *testing.T) {
	check(t, func(t *rapid.T) {
		m, assume := drawModel(t, rapid.Bool().Draw(t, "exclusive"))
		m.Objective = bilp.Objective{Expr: drawExpr(t, m.Vars), Maximize: rapid.Bool().Draw(t, "maximize")}
		best, found, _, err := Optimize(t.Context(), m, assume)
		feasible := bruteForce(m, assume)
		if err != nil || found != (feasible != nil) || found && !slices.Contains(feasible, bitsOf(best)) {
			t.Fatalf("got %v, %v, %v; the feasible points are %v", best, found, err, feasible)
		}
		for _, point := range feasible {
			if gain := valueAt(m.Objective.Expr, point) - m.Value(best); gain != 0 && gain > 0 == m.Objective.Maximize {
				t.Fatalf("%b is better than %v", point, best)
			}
		}
	})
}

// latinSquare is large enough for several blocks, restarts and learned clauses.
func latinSquare(n int) *bilp.Model {
	m := &bilp.Model{Vars: n * n * n}
	for _, stride := range [][3]int{{n * n, n, 1}, {n * n, 1, n}, {n, 1, n * n}} {
		for i := range n * n {
			var vars []bilp.Var
			for k := range n {
				vars = append(vars, bilp.Var(i/n*stride[0]+i%n*stride[1]+k*stride[2]))
			}
			m.Constraints = append(m.Constraints, bilp.ExactlyOne(vars))
		}
	}
	return m
}

// nearSolution keeps some ones of a random point, and a few variables at random.
func nearSolution(t *testing.T, engine *Engine, random *rand.Rand) []bilp.Literal {
	t.Helper()
	var assume []bilp.Literal
	if _, err := engine.Run(t.Context(), Query{Limit: 1, Shuffle: random, Found: func(p bilp.Point) {
		for _, i := range random.Perm(len(p))[:26] {
			assume = append(assume, p[i].Is(true))
		}
	}}); err != nil {
		t.Fatal(err)
	}
	for range 30 {
		assume = append(assume, bilp.Var(random.IntN(9*9*9)).Is(random.IntN(100) == 0))
	}
	return assume
}

func TestKernelsLearnerAndHandOverAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	points, unsolvable := 0, 0
	for range 300 {
		var engine Engine
		m := tiledSquare(random)
		engine.Load(m)
		if engine.plan.kernel != &engine.bands || !engine.lanes.load(m) {
			t.Fatal("a kernel refuses the model")
		}
		assume := nearSolution(t, &engine, random)
		var want []string
		second := engine.second
		for way, plan := range []plan{
			{}, // clause learning alone
			{&engine.bands, patience, 0, 0}, {&engine.bands, 1, 0, 0}, {&engine.bands, 1, 1, 1},
			{&engine.lanes, patience, 0, 0}, {&engine.lanes, 1, 0, 0}, {&engine.lanes, 1, 1, 1},
		} {
			var got []string
			engine.plan, engine.second = plan, nil
			if plan.share > 0 {
				engine.second = second
			}
			_, err := engine.Run(t.Context(), Query{Assume: assume, Found: func(p bilp.Point) {
				got = append(got, fmt.Sprint(slices.Sorted(slices.Values(p))))
			}})
			slices.Sort(got)
			if way == 0 {
				want = got
			}
			if err != nil || !slices.Equal(got, want) {
				t.Fatalf("way %d found %d points, and clause learning alone %d; %v", way, len(got), len(want), err)
			}
		}
		points += len(want)
		if want == nil {
			unsolvable++
		}
	}
	if points < 1000 || unsolvable < 30 {
		t.Errorf("%d points and %d unsolvable models are too few to tell", points, unsolvable)
	}
}

// tiledSquare adds to a Latin square the tiles that the band kernel looks for,
// and a few constraints at random within its layers.
func tiledSquare(random *rand.Rand) *bilp.Model {
	m := latinSquare(9)
	for i := range 81 {
		var vars []bilp.Var
		for j := range 9 {
			vars = append(vars, variableAt(i%9, i/27, i/9%3*3+j/3*9+j%3))
		}
		m.Constraints = append(m.Constraints, bilp.ExactlyOne(vars))
	}
	for range random.IntN(12) {
		var vars []bilp.Var
		layer := random.IntN(9)
		for _, place := range random.Perm(81)[:5+random.IntN(5)] {
			vars = append(vars, variableAt(layer, 0, place))
		}
		m.Constraints = append(m.Constraints, [...]bilp.Constraint{bilp.ExactlyOne(vars), bilp.AtMostOne(vars)}[random.IntN(2)])
	}
	return m
}

func TestTheBandKernelNeedsTheWholePattern(t *testing.T) {
	m := tiledSquare(rand.New(rand.NewPCG(0, 0)))
	var bands bandKernel
	for i := range 4 * 81 {
		if bands.load(&bilp.Model{Vars: m.Vars, Constraints: slices.Delete(slices.Clone(m.Constraints[:4*81]), i, i+1)}) {
			t.Fatalf("it takes the model without constraint %d", i)
		}
	}
	if bands.load(m.With(bilp.AtMostOne([]bilp.Var{0, 10}))) {
		t.Error("it takes a constraint across layers")
	}
}

func TestLearnerCountsLatinSquares(t *testing.T) {
	var engine Engine
	engine.Load(latinSquare(5))
	engine.plan.kernel = nil
	outcome, err := engine.Run(t.Context(), Query{Assume: []bilp.Literal{bilp.Var(0).Is(true)}})
	if want := 161280 / 5; err != nil || outcome.Count != want {
		t.Errorf("counted %d, %v; want %d", outcome.Count, err, want)
	}
}

func TestSearchStopsWhenCancelled(t *testing.T) {
	for _, n := range []int{9, 12} {
		var engine Engine
		engine.Load(latinSquare(n))
		ctx, cancel := context.WithCancel(t.Context())
		outcome, err := engine.Run(ctx, Query{Found: func(bilp.Point) { cancel() }})
		if !errors.Is(err, context.Canceled) || outcome.Complete {
			t.Errorf("size %d: got %+v, %v", n, outcome, err)
		}
	}
}

func TestBudgetEndsAHardSearch(t *testing.T) {
	const n = 12
	var pigeons []bilp.Literal // seven cells of a row share six digits
	for col := range n {
		for digit := range n / 2 {
			if col <= n/2 {
				pigeons = append(pigeons, bilp.Var(col*n+digit).Is(false))
			}
		}
	}
	var engine Engine
	engine.Load(latinSquare(n))
	if outcome, err := engine.Run(t.Context(), Query{Assume: pigeons, Budget: 10}); !errors.Is(err, ErrBudget) {
		t.Errorf("got %+v, %v", outcome, err)
	}
	if outcome, err := engine.Run(t.Context(), Query{Assume: pigeons}); err != nil || outcome.Count != 0 {
		t.Errorf("with no budget, got %+v, %v", outcome, err)
	}
}
