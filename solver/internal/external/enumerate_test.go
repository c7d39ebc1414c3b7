package external

import (
	"fmt"
	"testing"

	"oddoku/solver/internal/bilp"
)

// The model has three exactly-one groups of three variables, and so 27 points.
func TestEnumerationFindsEachPointOnceWithFewCuts(t *testing.T) {
	m := &bilp.Model{Vars: 9}
	for first := bilp.Var(0); first < 9; first += 3 {
		m.Constraints = append(m.Constraints, bilp.ExactlyOne([]bilp.Var{first, first + 1, first + 2}))
	}
	noGood := func(point bilp.Point) bilp.Constraint {
		return bilp.Constraint{Expr: bilp.Expr{Vars: point}, Sense: bilp.AtMost, RHS: len(point) - 1}
	}
	byBruteForce := func(m *bilp.Model) (bilp.Point, error) {
		cuts := 0
		for _, c := range m.Constraints {
			if c.Sense == bilp.AtMost {
				cuts++
			}
		}
		if cuts > mostCuts {
			return nil, fmt.Errorf("got a model with %d cuts, want at most %d", cuts, mostCuts)
		}
		for i := range bilp.Var(27) {
			point := bilp.Point{i % 3, 3 + i/3%3, 6 + i/9}
			if bilp.NewChecker(m).Accepts(point, nil) {
				return point, nil
			}
		}
		return nil, nil
	}
	for limit, want := range map[int]int{0: 27, 1: 1, mostCuts + 1: mostCuts + 1, 20: 20, 30: 27} {
		calls := 0
		different := map[string]bool{}
		found := func(point bilp.Point) {
			calls++
			different[fmt.Sprint(point)] = true
		}
		e := Enumeration{Solve: byBruteForce, NoGood: noGood, Found: found, Limit: limit}
		if err := e.Run(m); err != nil || calls != want || len(different) != want {
			t.Errorf("limit %d: got %d points, %d different (%v), want %d", limit, calls, len(different), err, want)
		}
	}
}
