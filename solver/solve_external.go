package solver

import (
	"context"
	"fmt"
	"slices"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/external"
)

// maxCuts is the most no-good cuts in one model. Branch and bound slows down
// steeply as they pile up: with all 288, CBC takes minutes over the empty 4×4.
const maxCuts = 8

func (s *solve) onExternal(ctx context.Context, program external.Program) error {
	model, err := NewModel(s.puzzle, s.opts.Objective)
	if err != nil {
		return err
	}
	s.modelBuilt(model.f, 0)
	err = s.enumerate(ctx, program, &model.f.Model, nil)
	s.Complete = err == nil && !s.atLimit()
	return err
}

// enumerate solves a model again and again, with a no-good cut for each solution
// known, until it is infeasible. When there are too many, it splits the model on
// a variable, and each half needs only the cuts of its own solutions.
func (s *solve) enumerate(ctx context.Context, program external.Program, m *bilp.Model, known []bilp.Point) error {
	for len(known) <= maxCuts && !s.atLimit() {
		cut := m.With()
		for _, point := range known {
			cut.Constraints = append(cut.Constraints, s.model.NoGood(point))
		}
		point, work, err := program.Solve(ctx, cut)
		s.Stats.add(work)
		switch {
		case err != nil:
			return engineFailure(ctx, err)
		case point == nil:
			return nil
		case !bilp.NewChecker(cut).Accepts(point, nil):
			return wrongAnswer(s.opts.Engine)
		}
		s.record(point)
		known = append(known, point)
	}
	for value := 0; value <= 1 && !s.atLimit(); value++ {
		v := evenestSplit(known, m.Vars)
		half := m.With(bilp.Constraint{Expr: bilp.Expr{Vars: []bilp.Var{v}}, RHS: value})
		own := slices.DeleteFunc(slices.Clone(known), func(p bilp.Point) bool { return slices.Contains(p, v) != (value == 1) })
		if err := s.enumerate(ctx, program, half, own); err != nil {
			return err
		}
	}
	return nil
}

func engineFailure(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return fmt.Errorf("%w: %w", ErrEngine, err)
}

// evenestSplit returns the variable that is 1 in nearest to half of the points.
func evenestSplit(points []bilp.Point, vars int) bilp.Var {
	ones := make([]int, vars)
	for _, point := range points {
		for _, v := range point {
			ones[v]++
		}
	}
	best := 0
	for v, count := range ones {
		if count*(len(points)-count) > ones[best]*(len(points)-ones[best]) {
			best = v
		}
	}
	return bilp.Var(best)
}
