package main

import (
	"context"
	"errors"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
)

// hints measures hint after hint on every puzzle, as a player would ask for them.
func (b *bench) hints(sets []set) error {
	for _, s := range forPeople(sets) {
		var sample times
		for _, p := range s.puzzles {
			if err := b.timeHints(p, &sample); err != nil {
				return err
			}
		}
		reportLatency("hint, "+s.name, sample)
	}
	return nil
}

func (b *bench) timeHints(p puzzles.Puzzle, sample *times) error {
	// By the first hint the screen's verdict has proved the puzzle unique, and the solver remembers.
	if _, err := b.solver.Check(b.ctx, p); err != nil {
		return err
	}
	game := puzzles.NewGame(p)
	for {
		stop := sample.start()
		hint, err := b.solver.Hint(b.ctx, game)
		stop()
		if err != nil || hint.Outcome != solver.Advanced {
			return err
		}
		game = hint.Apply(game)
	}
}

// paths follows each puzzle's hints to the end. It counts those that are solved by
// reasoning alone, and of them those whose every chain is short enough to follow.
func (b *bench) paths(sets []set) error {
	const shortChain = 8
	isReveal := func(s solver.Step) bool { return s.Technique == solver.Reveal }
	isLong := func(s solver.Step) bool { return len(s.Links) > shortChain }
	for _, s := range forPeople(sets) {
		var reasoned, allShort int
		var sample times
		for _, p := range s.puzzles {
			path, err := b.timePath(p, &sample)
			if err != nil && !errors.Is(err, context.DeadlineExceeded) {
				return err
			}
			if path.Outcome != solver.Solved || slices.ContainsFunc(path.Steps, isReveal) {
				continue
			}
			reasoned++
			if !slices.ContainsFunc(path.Steps, isLong) {
				allShort++
			}
		}
		report("paths, "+s.name, "%d of %d with no Reveal, %d with no step above %d links; median %v, slowest %v",
			reasoned, len(s.puzzles), allShort, shortChain, sample.median(), sample.slowest())
	}
	return nil
}

func (b *bench) timePath(p puzzles.Puzzle, sample *times) (solver.Hint, error) {
	const defaultTimeout = time.Minute // that of the commands
	ctx, cancel := context.WithTimeout(b.ctx, defaultTimeout)
	defer cancel()
	stop := sample.start()
	defer stop()
	return b.solver.Path(ctx, puzzles.NewGame(p))
}
