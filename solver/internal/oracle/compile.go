package oracle

import (
	"context"

	"oddoku/solver/internal/search"
)

// compile loads the engine with the current rules, unless ctx ends first.
func (o *Oracle) compile(ctx context.Context) error {
	if o.compiled {
		return nil
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if o.engine == nil {
		o.engine = new(search.Engine)
	}
	if len(o.rules.Meanings) > 0 {
		return o.compileAside(ctx)
	}
	// A model of houses alone has nothing to tighten, so it compiles quickly.
	o.engine.Load(&o.rules.Model)
	o.compiled = true
	return nil
}

// compileAside compiles a model with clues. A large one is tightened at once,
// which is slow and cannot be interrupted. So the work runs in a goroutine, on a
// shallow copy of the rules. If ctx ends first, the goroutine is abandoned: it
// keeps the engine and the memory of the rules, and the oracle makes new ones.
// The limits on a puzzle's clues bound how long it runs on.
func (o *Oracle) compileAside(ctx context.Context) error {
	rules := o.rules
	engine := o.engine
	finished := make(chan any, 1) // It carries the value of a panic, or nil.
	go func() {
		defer func() { finished <- recover() }()
		engine.LoadWith(rules.Implied(), rules.Tightened)
	}()
	select {
	case failure := <-finished:
		if failure != nil {
			panic(failure) // Only in this goroutine can the caller recover from it.
		}
		o.rules = rules
		o.compiled = true
		return nil
	case <-ctx.Done():
		o.engine = nil
		o.rulesInUse = true
		return ctx.Err()
	}
}
