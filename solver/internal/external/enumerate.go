package external

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// mostCuts is the most no-good cuts in one model. Branch and bound slows down
// steeply as they pile up: with all 288, CBC takes minutes over the empty 4×4.
const mostCuts = 8

// Enumeration lists the points of a model, on an engine that returns only one for each run.
//
// After each point it adds a no-good cut, a constraint that forbids just that
// point, and solves again, until the model is infeasible. When the cuts become too
// many, it splits the model in two by fixing a variable to 0 and to 1. Every point
// lies in exactly one half, so each half needs only the cuts of its own points.
type Enumeration struct {
	Solve  func(*bilp.Model) (bilp.Point, error) // returns a point, or nil if the model is infeasible
	NoGood func(bilp.Point) bilp.Constraint
	Found  func(bilp.Point)
	Limit  int // the most points to find; 0 for all of them

	count int
}

// Run passes each point of the model to Found, once.
func (e *Enumeration) Run(m *bilp.Model) error { return e.findOthers(m, nil) }

func (e *Enumeration) atLimit() bool { return e.Limit > 0 && e.count == e.Limit }

// findOthers finds the points of a model other than some that are known.
func (e *Enumeration) findOthers(m *bilp.Model, known []bilp.Point) error {
	for !e.atLimit() {
		if len(known) > mostCuts {
			return e.split(m, known)
		}
		var cuts []bilp.Constraint
		for _, point := range known {
			cuts = append(cuts, e.NoGood(point))
		}
		point, err := e.Solve(m.With(cuts...))
		if err != nil || point == nil {
			return err
		}
		e.count++
		e.Found(point)
		known = append(known, point)
	}
	return nil
}

func (e *Enumeration) split(m *bilp.Model, known []bilp.Point) error {
	v := evenestSplit(known, m.Vars)
	var byValue [2][]bilp.Point
	for _, point := range known {
		if slices.Contains(point, v) {
			byValue[1] = append(byValue[1], point)
		} else {
			byValue[0] = append(byValue[0], point)
		}
	}
	for value, own := range byValue {
		fixed := bilp.Constraint{Expr: bilp.Expr{Vars: []bilp.Var{v}}, Sense: bilp.Equal, RHS: value}
		if err := e.findOthers(m.With(fixed), own); err != nil {
			return err
		}
	}
	return nil
}

// evenestSplit returns the variable that is 1 in nearest to half of the points.
func evenestSplit(points []bilp.Point, vars int) bilp.Var {
	ones := make([]int, vars)
	for _, point := range points {
		for _, v := range point {
			ones[v]++
		}
	}
	// The product of the two halves' sizes is largest when they are equal.
	evenness := func(v int) int { return ones[v] * (len(points) - ones[v]) }
	best := 0
	for v := range vars {
		if evenness(v) > evenness(best) {
			best = v
		}
	}
	return bilp.Var(best)
}
