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
	for _, s := range forPeople(sets) {
		if s.isClassic() {
			continue
		}
		var verdicts, explanations waits
		for i := 0; i < len(s.puzzles); i += b.every {
			for clues, p := range boardsOnTheWay(s.puzzles[i]) {
				where := fmt.Sprintf("puzzle %d with %d clues", i+1, clues)
				if err := b.timeBoard(p, where, &verdicts, &explanations); err != nil {
					return fmt.Errorf("%s, %s: %w", s.name, where, err)
				}
			}
		}
		verdicts.report("verdict, " + s.name)
		explanations.report("candidates or conflict, " + s.name)
	}
	return nil
}

// timeBoard times the verdict on one board, and its explanation unless it has one solution.
func (b *bench) timeBoard(p puzzles.Puzzle, where string, verdicts, explanations *waits) error {
	var upToTwo solver.Result
	verdict, err := b.waitFor(func(ctx context.Context) (err error) {
		upToTwo, err = b.solver.Count(ctx, p, 2, solver.Options{})
		return err
	})
	if err != nil {
		return err
	}
	verdicts.add(verdict, where)
	if verdict.capped { // the explanation would come later still
		explanations.add(wait{took: b.boardCap, capped: true}, where)
		return nil
	}
	if upToTwo.Count == 1 {
		return nil
	}
	explanation, err := b.waitFor(func(ctx context.Context) error {
		_, err := b.solver.Check(ctx, p)
		return err
	})
	explanations.add(explanation, where)
	return err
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

// wait is how long one question took. One that reached the cap was given up.
type wait struct {
	took   time.Duration
	capped bool
}

func (b *bench) waitFor(ask func(context.Context) error) (wait, error) {
	ctx, cancel := context.WithTimeout(b.ctx, b.boardCap)
	defer cancel()
	started := time.Now()
	err := ask(ctx)
	w := wait{took: time.Since(started), capped: errors.Is(err, context.DeadlineExceeded)}
	if w.capped {
		return w, nil
	}
	return w, err
}

// waits is a sample in which a question that was given up counts with the time until then.
type waits struct {
	times
	capped       int
	longest      time.Duration
	longestWhere string // the board that took longest
}

func (w *waits) add(one wait, where string) {
	w.times = append(w.times, one.took)
	if one.took > w.longest {
		w.longest = one.took
		w.longestWhere = where
	}
	if one.capped {
		w.capped++
	}
}

func (w *waits) report(work string) {
	if len(w.times) > 0 {
		report(work, "median %v, 95th percentile %v, 99th %v, slowest %v (%s); %d of %d boards reached the cap",
			w.median(), w.percentile(95), w.percentile(99), w.slowest(), w.longestWhere, w.capped, len(w.times))
	}
}
