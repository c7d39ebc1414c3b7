package main

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
)

// latency measures the solver's calls behind the screen's verdict, after each key of
// typing a puzzle in. It then measures how soon a cancelled call returns.
func (b *bench) latency(sets []set) error {
	const puzzlesPerSet = 20
	var samples verdictSamples
	random := rand.New(rand.NewPCG(1, 0))
	for _, s := range sets {
		if s.size() != classicSize || s.isKiller() {
			continue
		}
		for _, whole := range s.spread(puzzlesPerSet) {
			for _, p := range keystrokes(whole, random) {
				if err := b.timeVerdict(p, &samples); err != nil {
					return err
				}
			}
		}
	}
	reportLatency("verdict", samples.status)
	reportLatency("verdict's count to 1,000", samples.count)
	reportLatency("verdict's explanation", samples.explanation)
	return b.cancels()
}

// verdictSamples has a sample for each of the verdict's three calls.
type verdictSamples struct{ status, count, explanation times }

func (b *bench) timeVerdict(p puzzles.Puzzle, samples *verdictSamples) error {
	const screenLimit = 1000
	stop := samples.status.start()
	_, statusErr := b.solver.Count(b.ctx, p, 2, solver.Options{})
	stop()

	stop = samples.count.start()
	_, countErr := b.solver.Count(b.ctx, p, screenLimit, solver.Options{})
	stop()

	stop = samples.explanation.start()
	_, checkErr := b.solver.Check(b.ctx, p)
	stop()
	return errors.Join(statusErr, countErr, checkErr)
}

func reportLatency(work string, t times) {
	if len(t) > 0 {
		report(work, "median %v, 95th percentile %v, 99th %v, slowest %v of %d",
			t.median(), t.percentile(95), t.percentile(99), t.slowest(), len(t))
	}
}

// keystrokes returns the boards on the way to typing a puzzle in. Each comes twice:
// first with a random digit in the cell that was typed last, and then rightly.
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
		typo := puzzles.Digit(1 + random.IntN(p.Size()))
		for _, key := range []puzzles.Digit{typo, digit} {
			typed.Givens.Set(c, key)
			boards = append(boards, typed.Clone())
		}
	}
	return boards
}

// cancels measures how long each engine takes to stop a count that has no end.
func (b *bench) cancels() error {
	empty, err := puzzles.New(puzzles.MaxSize)
	if err != nil {
		return err
	}
	for _, engine := range []solver.Engine{solver.Builtin, solver.CBC, solver.HiGHS} {
		work := "cancel, " + engine.Title()
		delays, err := b.cancelDelays(empty, engine)
		if err != nil {
			report(work, "not measured: %v", err)
		} else {
			report(work, "slowest %v of %d", delays.slowest(), len(delays))
		}
	}
	return nil
}

// cancelDelays doubles the deadline again and again, so as to catch the engine in each
// phase of its work. It fails only if the engine is missing or broken.
func (b *bench) cancelDelays(p puzzles.Puzzle, engine solver.Engine) (delays times, err error) {
	const noLimit = 0
	for wait := time.Millisecond; wait < 2*time.Second; wait *= 2 {
		deadline := time.Now().Add(wait)
		ctx, cancel := context.WithDeadline(b.ctx, deadline)
		_, err := b.solver.Count(ctx, p, noLimit, solver.Options{Engine: engine})
		delays = append(delays, time.Since(deadline))
		cancel()
		if errors.Is(err, solver.ErrEngine) {
			return nil, err
		}
	}
	return delays, nil
}
