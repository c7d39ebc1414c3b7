package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
)

// setting measures what a setter of variants waits for after each clue, by the
// calls of the screen's verdict, in their order.
func (b *bench) setting(sets []set) error {
	for _, s := range handSized(sets) {
		if s.isClassic() {
			continue
		}
		var verdicts, explanations waits
		for i := 0; i < len(s.puzzles); i += b.every {
			for clues, p := range boardsOnTheWay(s.puzzles[i]) {
				where := fmt.Sprintf("puzzle %d with %d clues", i+1, clues)
				var first solver.Result
				answered, err := b.wait(&verdicts, where, func(ctx context.Context) (err error) {
					first, err = b.solver.Count(ctx, p, 2, solver.Options{})
					return err
				})
				switch {
				case err != nil:
				case !answered: // so the explanation is at least as late
					explanations.record(b.boardCap, where, true)
				case first.Count != 1:
					_, err = b.wait(&explanations, where, func(ctx context.Context) error { _, err := b.solver.Check(ctx, p); return err })
				}
				if err != nil {
					return fmt.Errorf("%s, %s: %w", s.name, where, err)
				}
			}
		}
		verdicts.report("verdict, " + s.name)
		explanations.report("candidates or conflict, " + s.name)
	}
	return nil
}

// boardsOnTheWay starts from the grid with its regions and whole-grid rules, and
// adds the clues rule by rule, and then the givens. Board i has i of them.
func boardsOnTheWay(p puzzles.Puzzle) []puzzles.Puzzle {
	board := p.Clone()
	clear(board.Givens.Values())
	board.SetClues(nil)
	boards := []puzzles.Puzzle{board.Clone()}
	for _, clue := range p.AllClues() {
		board.Add(clue)
		boards = append(boards, board.Clone())
	}
	for c, digit := range p.Givens.All() {
		if digit != 0 {
			board.Givens.Set(c, digit)
			boards = append(boards, board.Clone())
		}
	}
	return boards
}

// waits is a sample in which a question that was given up counts with the time until then.
type waits struct {
	times
	capped  int
	longest time.Duration
	where   string // the longest was
}

func (b *bench) wait(w *waits, where string, ask func(context.Context) error) (answered bool, err error) {
	ctx, cancel := context.WithTimeout(b.ctx, b.boardCap)
	defer cancel()
	started := time.Now()
	err = ask(ctx)
	capped := errors.Is(err, context.DeadlineExceeded)
	w.record(time.Since(started), where, capped)
	if capped {
		return false, nil
	}
	return err == nil, err
}

func (w *waits) record(took time.Duration, where string, capped bool) {
	w.times = append(w.times, took)
	if took > w.longest {
		w.longest, w.where = took, where
	}
	if capped {
		w.capped++
	}
}

func (w *waits) report(work string) {
	if len(w.times) > 0 {
		report(work, "median %v, 95th percentile %v, 99th %v, slowest %v (%s); %d of %d boards reached the cap",
			w.percentile(50), w.percentile(95), w.percentile(99), short(w.longest), w.where, w.capped, len(w.times))
	}
}
