package main

import (
	"context"
	"errors"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
)

// paths follows each puzzle's hints to the end, within the commands' default timeout.
func (b *bench) paths(sets []set) error {
	const timeout, shortChain = time.Minute, 8
	for _, s := range handSized(sets) {
		var reasoned, short int
		var took times
		for _, p := range s.puzzles {
			var path solver.Hint
			err := took.add(func() (err error) {
				ctx, cancel := context.WithTimeout(b.ctx, timeout)
				defer cancel()
				path, err = b.solver.Path(ctx, puzzles.NewGame(p))
				return err
			})
			if err != nil && !errors.Is(err, context.DeadlineExceeded) {
				return err
			}
			if path.Outcome != solver.Solved || slices.ContainsFunc(path.Steps, func(s solver.Step) bool { return s.Technique == solver.Reveal }) {
				continue
			}
			reasoned++
			if !slices.ContainsFunc(path.Steps, func(s solver.Step) bool { return len(s.Links) > shortChain }) {
				short++
			}
		}
		report("paths, "+s.name, "%d of %d with no Reveal, %d with no step above %d links; median %v, slowest %v",
			reasoned, len(s.puzzles), short, shortChain, took.percentile(50), took.percentile(100))
	}
	return nil
}

// hints asks for hint after hint on every puzzle, as a player would.
func (b *bench) hints(sets []set) error {
	for _, s := range handSized(sets) {
		var sample times
		for _, p := range s.puzzles {
			// The screen's verdict has proved the puzzle unique by then.
			if _, err := b.solver.Check(b.ctx, p); err != nil {
				return err
			}
			game := puzzles.NewGame(p)
			for hint := (solver.Hint{Outcome: solver.Advanced}); hint.Outcome == solver.Advanced; game = hint.Apply(game) {
				if err := sample.add(func() (err error) { hint, err = b.solver.Hint(b.ctx, game); return err }); err != nil {
					return err
				}
			}
		}
		reportLatency("hint, "+s.name, sample)
	}
	return nil
}

// handSized leaves out the 25×25 sets, which are for engines and not for people.
func handSized(sets []set) []set {
	return slices.DeleteFunc(slices.Clone(sets), func(s set) bool { return s.size() == puzzles.MaxSize })
}
