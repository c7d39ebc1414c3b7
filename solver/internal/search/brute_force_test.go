package search

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/lanes"
)

// check runs a property on a fixed seed, unless -rapid.seed gives another.
func check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	defaults := map[string]string{"rapid.seed": "1", "rapid.checks": "2000", "rapid.nofailfile": "true"}
	for name, value := range defaults {
		if f := flag.Lookup(name); f.Value.String() == f.DefValue {
			if err := f.Value.Set(value); err != nil {
				t.Fatal(err)
			}
		}
	}
	rapid.Check(t, property)
}

func drawVars(t *rapid.T, vars, most int) []bilp.Var {
	anyVar := rapid.Map(rapid.IntRange(0, vars-1), func(v int) bilp.Var { return bilp.Var(v) })
	return rapid.SliceOfNDistinct(anyVar, 1, min(vars, most), rapid.ID).Draw(t, "vars")
}

func drawExpr(t *rapid.T, vars int) bilp.Expr {
	e := bilp.Expr{Vars: drawVars(t, vars, vars)}
	e.Coefs = rapid.SliceOfN(rapid.IntRange(-6, 6), len(e.Vars), len(e.Vars)).Draw(t, "coefs")
	return e
}

// drawModel makes a small model and some assumptions. If exclusive is set, it is one that a kernel
// takes. Its sums are near their value at one point, so that many models are feasible.
func drawModel(t *rapid.T, exclusive bool) (*bilp.Model, []bilp.Literal) {
	m := &bilp.Model{Vars: rapid.IntRange(1, 12).Draw(t, "size")}
	for next := 0; exclusive && next < m.Vars; {
		end := min(m.Vars, next+rapid.IntRange(1, lanes.MaxVarsPerConstraint).Draw(t, "group"))
		var group []bilp.Var
		for ; next < end; next++ {
			group = append(group, bilp.Var(next))
		}
		m.Constraints = append(m.Constraints, bilp.ExactlyOne(group))
	}
	const exactlyOne, atMostOne, firstSum, lastSum = 0, 1, 2, 4 // The sums have one kind for each sense.
	near := rapid.IntRange(0, 1<<m.Vars-1).Draw(t, "near")
	for range rapid.IntRange(0, 7).Draw(t, "constraints") {
		switch kind := rapid.IntRange(exactlyOne, lastSum).Draw(t, "kind"); {
		case kind == exactlyOne:
			m.Constraints = append(m.Constraints, bilp.ExactlyOne(drawVars(t, m.Vars, 6)))
		case kind == atMostOne || exclusive:
			m.Constraints = append(m.Constraints, bilp.AtMostOne(drawVars(t, m.Vars, 4)))
		default:
			e := drawExpr(t, m.Vars)
			rhs := valueAt(e, near) + rapid.IntRange(-1, 1).Draw(t, "offset")
			sense := bilp.Sense(kind - firstSum)
			m.Constraints = append(m.Constraints, bilp.Constraint{Expr: e, Sense: sense, RHS: rhs})
		}
	}
	var assume []bilp.Literal
	for range rapid.IntRange(0, 3).Draw(t, "assumptions") {
		assume = append(assume, drawVars(t, m.Vars, 1)[0].Is(rapid.Bool().Draw(t, "one")))
	}
	return m, assume
}

// valueAt evaluates an expression. Like the functions below, it takes a point as the bits of a number.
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

// pointOf is the inverse of bitsOf.
func pointOf(point, vars int) bilp.Point {
	var ones bilp.Point
	for v := range bilp.Var(vars) {
		if point>>v&1 == 1 {
			ones = append(ones, v)
		}
	}
	return ones
}

func holdsAt(c bilp.Constraint, point int) bool {
	value := valueAt(c.Expr, point)
	switch c.Sense {
	case bilp.AtMost:
		return value <= c.RHS
	case bilp.AtLeast:
		return value >= c.RHS
	default:
		return value == c.RHS
	}
}

// bruteForce tries every assignment, and returns the feasible ones in rising order.
func bruteForce(m *bilp.Model, assume []bilp.Literal) []int {
	var points []int
	for point := range 1 << m.Vars {
		isBroken := func(c bilp.Constraint) bool { return !holdsAt(c, point) }
		isFalse := func(l bilp.Literal) bool { return (point>>l.Var()&1 == 1) != l.IsOne() }
		if !slices.ContainsFunc(m.Constraints, isBroken) && !slices.ContainsFunc(assume, isFalse) {
			points = append(points, point)
		}
	}
	return points
}

func TestEveryPointIsFoundOnce(t *testing.T) {
	for _, exclusive := range []bool{false, true} {
		var engine Engine // It is shared, to show that nothing of one model stays behind.
		check(t, func(t *rapid.T) {
			m, assume := drawModel(t, exclusive)
			engine.Load(m)
			if exclusive && engine.plan.kernel == nil {
				t.Fatal("the plan has no kernel, want one")
			}
			var got []int
			q := Query{Assume: assume, Found: func(p bilp.Point) { got = append(got, bitsOf(p)) }}
			if rapid.Bool().Draw(t, "shuffle") {
				q.Shuffle = rand.New(rand.NewPCG(1, 1))
			}
			outcome, err := engine.Run(t.Context(), q)
			slices.Sort(got)
			want := bruteForce(m, assume)
			if err != nil || !outcome.Complete || outcome.Count != len(want) || !slices.Equal(got, want) {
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
		points := slices.Clone(feasible[:min(3, len(feasible))])
		points = append(points, rapid.IntRange(0, 1<<m.Vars-1).Draw(t, "point"))
		for _, point := range points {
			ones := pointOf(point, m.Vars)
			if got, want := checker.Accepts(ones, assume), slices.Contains(feasible, point); got != want {
				t.Fatalf("Accepts(%v) = %t, want %t", ones, got, want)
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
		if err != nil || found != (feasible != nil) {
			t.Fatalf("found %t, %v; want a point just if one of %v is feasible", found, err, feasible)
		}
		if found && !slices.Contains(feasible, bitsOf(best)) {
			t.Fatalf("got %v, want one of %v", best, feasible)
		}
		for _, point := range feasible {
			gain := valueAt(m.Objective.Expr, point) - m.Value(best)
			if !m.Objective.Maximize {
				gain = -gain
			}
			if gain > 0 {
				t.Fatalf("got %v, want a point at least as good as %v", best, pointOf(point, m.Vars))
			}
		}
	})
}
