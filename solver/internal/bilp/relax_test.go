package bilp

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestAdmitsWithinTheTolerance(t *testing.T) {
	m := Model{Vars: 3, Constraints: []Constraint{ExactlyOne([]Var{0, 1}), Implies(0, []Var{2})}}
	for _, w := range []Weights{{0.5, 0.5, 0.5}, {0.3333333, 0.6666666, 1}, {-1e-9, 1, 0}} {
		if !m.Admits(w) {
			t.Errorf("%v is refused, want it admitted", w)
		}
	}
	for _, w := range []Weights{{0.5, 0.501, 1}, {0.5, 0.499, 1}, {0.5, 0.5, 0.4}, {0, 1, 1.1}, {0, 1, math.NaN()}, {0, 1}} {
		if m.Admits(w) {
			t.Errorf("%v is admitted, want it refused", w)
		}
	}
}

func TestPropagationLosesNoPointAndLeavesNoBrokenConstraint(t *testing.T) {
	const vars = 5
	random := rand.New(rand.NewPCG(1, 2))
	fixed := 0
	for range 2000 {
		m := Model{Vars: vars}
		for range 3 {
			c := Constraint{Sense: Sense(random.IntN(3)), RHS: random.IntN(4) - 1}
			for _, v := range random.Perm(vars)[:3] {
				c.Vars = append(c.Vars, Var(v))
				c.Coefs = append(c.Coefs, random.IntN(7)-3)
			}
			m.Constraints = append(m.Constraints, c)
		}
		b, feasible, err := m.Propagate(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		for bits := range 1 << vars {
			w := make(Weights, vars)
			literals := make([]Literal, vars)
			inside := feasible
			for v := range w {
				bit := int8(bits >> v & 1)
				w[v] = float64(bit)
				literals[v] = Var(v).Is(bit == 1)
				inside = inside && b.Low[v] <= bit && bit <= b.High[v]
			}
			if _, holds, _ := m.Propagate(t.Context(), literals); holds != m.Admits(w) || holds && !inside {
				t.Fatalf("%+v at %v: holds %v, bounds %v", m, w, holds, b)
			}
		}
		if feasible && !b.IsFree(0) {
			fixed++
		}
	}
	if fixed == 0 {
		t.Error("nothing was ever fixed")
	}
}
