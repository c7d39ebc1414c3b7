package search

import (
	"context"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Optimize returns a point with the best value of the model's objective, if any is
// feasible. It finds one point, and then asks for a strictly better one until there
// is none. The effort is the decisions and conflicts of all those searches.
func Optimize(
	ctx context.Context, m *bilp.Model, assume []bilp.Literal,
) (best bilp.Point, found bool, effort Outcome, err error) {
	keep := func(p bilp.Point) {
		best = slices.Clone(p)
		found = true
	}
	var engine Engine
	engine.Load(m)
	for {
		outcome, err := engine.Run(ctx, Query{Assume: assume, Limit: 1, Found: keep})
		effort.Decisions += outcome.Decisions
		effort.Conflicts += outcome.Conflicts
		if err != nil {
			return nil, false, effort, err
		}
		if outcome.Count == 0 {
			return best, found, effort, nil
		}
		engine.Load(m.With(betterThan(m.Objective, m.Value(best))))
	}
}

// betterThan is the constraint that an objective is strictly better than a value.
func betterThan(objective bilp.Objective, value int) bilp.Constraint {
	if objective.Maximize {
		return bilp.Constraint{Expr: objective.Expr, Sense: bilp.AtLeast, RHS: value + 1}
	}
	return bilp.Constraint{Expr: objective.Expr, Sense: bilp.AtMost, RHS: value - 1}
}
