package solver

import (
	"context"

	"oddoku/solver/internal/search"
)

// compile loads the engine with the workspace's rules, unless ctx ends first.
//
// A large model is tightened at once, which is slow and cannot be stopped. So
// this runs aside, on a copy of the rules and an engine that it is left with if
// nobody waits for it. The limits on clues bound how long it runs on.
func (w *workspace) compile(ctx context.Context) error {
	if w.compiled {
		return nil
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if w.engine == nil {
		w.engine = new(search.Engine)
	}
	if len(w.rules.Meanings) == 0 { // there is nothing to tighten
		w.engine.Load(&w.rules.Model)
		w.compiled = true
		return nil
	}
	rules := w.rules
	engine := w.engine
	finished := make(chan any, 1)
	go func() {
		defer func() { finished <- recover() }()
		engine.LoadWith(rules.Implied(), rules.Tightened)
	}()
	select {
	case failure := <-finished:
		if failure != nil {
			panic(failure) // where the caller can recover from it
		}
		w.rules, w.compiled = rules, true
		return nil
	case <-ctx.Done():
		w.engine, w.shared = nil, true
		return ctx.Err()
	}
}
