package main

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
)

// latency measures the solver's calls behind the screen's keys.
func (b *bench) latency(sets []set) error {
	const puzzlesPerSet, screenLimit = 20, 1000
	var verdicts, counts, explanations times
	random := rand.New(rand.NewPCG(1, 0))
	for _, s := range sets {
		if s.size() != 9 || s.isKiller() {
			continue
		}
		for i := 0; i < len(s.puzzles); i += max(1, len(s.puzzles)/puzzlesPerSet) {
			for _, p := range keystrokes(s.puzzles[i], random) {
				err := errors.Join(
					verdicts.add(func() error { _, err := b.solver.Count(b.ctx, p, 2, solver.Options{}); return err }),
					counts.add(func() error { _, err := b.solver.Count(b.ctx, p, screenLimit, solver.Options{}); return err }),
					explanations.add(func() error { _, err := b.solver.Check(b.ctx, p); return err }))
				if err != nil {
					return err
				}
			}
		}
	}
	reportLatency("verdict", verdicts)
	reportLatency("verdict's count to 1,000", counts)
	reportLatency("verdict's explanation", explanations)
	return b.cancels()
}

func reportLatency(work string, t times) {
	if len(t) > 0 {
		report(work, "median %v, 95th percentile %v, 99th %v, slowest %v of %d",
			t.percentile(50), t.percentile(95), t.percentile(99), t.percentile(100), len(t))
	}
}

// keystrokes returns the boards on the way to typing a puzzle in, each once
// rightly and once with a random digit in place of the last.
func keystrokes(p puzzles.Puzzle, random *rand.Rand) []puzzles.Puzzle {
	typed := p.Clone()
	clear(typed.Givens.Values())
	clear(typed.Marks.Values())
	var boards []puzzles.Puzzle
	for c, digit := range p.Givens.All() {
		if digit == 0 && p.Marks.At(c) == puzzles.Unmarked {
			continue
		}
		typed.Marks.Set(c, p.Marks.At(c))
		for _, key := range []puzzles.Digit{puzzles.Digit(1 + random.IntN(p.Size())), digit} {
			typed.Givens.Set(c, key)
			boards = append(boards, typed.Clone())
		}
	}
	return boards
}

// cancels measures how long each engine takes to stop a count that has no end.
func (b *bench) cancels() error {
	p, err := puzzles.New(puzzles.MaxSize)
	if err != nil {
		return err
	}
	for _, engine := range []solver.Engine{solver.Builtin, solver.CBC, solver.HiGHS} {
		var sample times
		for wait := time.Millisecond; wait < 2*time.Second && !errors.Is(err, solver.ErrEngine); wait *= 2 {
			ctx, cancel := context.WithTimeout(b.ctx, wait)
			deadline, _ := ctx.Deadline()
			_, err = b.solver.Count(ctx, p, 0, solver.Options{Engine: engine})
			sample = append(sample, time.Since(deadline))
			cancel()
		}
		if work := "cancel, " + engine.Title(); errors.Is(err, solver.ErrEngine) {
			report(work, "not measured: %v", err)
		} else {
			report(work, "slowest %v of %d", sample.percentile(100), len(sample))
		}
		err = nil
	}
	return nil
}
