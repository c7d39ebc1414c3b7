package search

import (
	"context"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Optimize returns a point with the best value of the model's objective, if any
// is feasible. It finds one, then asks for a strictly better one until there is none.
func Optimize(ctx context.Context, m *bilp.Model, assume []bilp.Literal) (best bilp.Point, found bool, effort Outcome, err error) {
	var engine Engine
	q := Query{Assume: assume, Limit: 1, Found: func(p bilp.Point) {
		best = slices.Clone(p)
		found = true
	}}
	for bounded := m; ; {
		engine.Load(bounded)
		outcome, err := engine.Run(ctx, q)
		effort.Decisions += outcome.Decisions
		effort.Conflicts += outcome.Conflicts
		if err != nil {
			return nil, false, effort, err
		}
		if outcome.Count == 0 {
			return best, found, effort, nil
		}
		value := m.Value(best)
		better := bilp.Constraint{Expr: m.Objective.Expr, Sense: bilp.AtMost, RHS: value - 1}
		if m.Objective.Maximize {
			better.Sense = bilp.AtLeast
			better.RHS = value + 1
		}
		bounded = m.With(better)
	}
}
