package solver

import (
	"context"
	"fmt"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/external"
	"oddoku/solver/internal/oracle"
)

// countOnExternal runs HiGHS or CBC once for each solution, and checks each answer.
func (c *counter) countOnExternal(ctx context.Context) error {
	program, ok := c.opts.Engine.program()
	if !ok {
		return fmt.Errorf("there is no engine %q: choose builtin, highs or cbc", c.opts.Engine)
	}
	model, err := NewModel(c.puzzle, c.opts.Objective)
	if err != nil {
		return err
	}
	c.modelBuilt(model.f, 0)

	solve := func(m *bilp.Model) (bilp.Point, error) {
		point, work, err := program.Solve(ctx, m)
		c.Stats.addRun(work)
		if err != nil {
			return nil, engineFailure(ctx, err)
		}
		if point != nil && !bilp.NewChecker(m).Accepts(point, nil) {
			return nil, oracle.WrongAnswer(c.opts.Engine.Title())
		}
		return point, nil
	}
	enumeration := external.Enumeration{Solve: solve, NoGood: model.f.NoGood, Found: c.record, Limit: c.limit}
	err = enumeration.Run(&model.f.Model)
	c.Complete = err == nil && !c.atLimit()
	return err
}

// engineFailure wraps [ErrEngine] round the error of an engine, unless the context is what ended it.
func engineFailure(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return fmt.Errorf("%w: %w", ErrEngine, err)
}
