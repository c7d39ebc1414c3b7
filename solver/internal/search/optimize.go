package search

import (
	"context"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Optimize returns a point with the best value of the model's objective, or nil
// if none is feasible. It finds any point, then asks for a strictly better one
// until there is none. The query's Limit and Found are not used.
func Optimize(ctx context.Context, m *bilp.Model, q Query) (bilp.Point, Outcome, error) {
	var (
		engine Engine
		best   bilp.Point
		effort Outcome
	)
	q.Limit = 1
	q.Found = func(p bilp.Point) { best = slices.Clone(p) }
	for bounded := m; ; {
		engine.Load(bounded)
		outcome, err := engine.Run(ctx, q)
		effort.Decisions += outcome.Decisions
		effort.Conflicts += outcome.Conflicts
		if err != nil {
			return nil, effort, err
		}
		if outcome.Count == 0 {
			return best, effort, nil
		}
		value := m.Value(best)
		better := bilp.Constraint{Expr: m.Objective.Expr, Sense: bilp.AtMost, RHS: value - 1}
		if m.Objective.Maximize {
			better.Sense, better.RHS = bilp.AtLeast, value+1
		}
		bounded = m.With(better)
	}
}
