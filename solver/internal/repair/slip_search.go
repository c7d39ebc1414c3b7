package repair

import (
	"cmp"
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/repair/typing"
	"oddoku/solver/internal/search"
)

const (
	slipCells     = 400_000 // the searches allowed, times the cells of the grid
	slipBudget    = 5_000   // the engine's conflicts allowed in all those searches
	oneSlipBudget = 1_000   // and in each of them
	mostSlips     = 8       // how many slips are offered

	// wideOpenCost is how many more searches a wide open typing is charged. That
	// soon ends the search on a half typed grid, where it would find nothing.
	wideOpenCost = 20
)

// undoneSlip is the repair of a slip whose undoing gives one solution.
type undoneSlip struct {
	Repair
	symmetric bool // whether it leaves the clues in a symmetric pattern
	guessed   bool // whether it adds a clue that was never typed
}

// doubt is least for the likeliest slip. The pattern counts for more than the guess.
func (s undoneSlip) doubt() int {
	doubt := 0
	if !s.symmetric {
		doubt += 2
	}
	if s.guessed {
		doubt++
	}
	return doubt
}

// slipSearch undoes one slip after another, and counts the solutions of each result.
type slipSearch struct {
	oracle   *oracle.Oracle
	typed    typing.Typing
	conflict []edit.Clue
	trial    puzzles.Puzzle     // holds each typing in turn
	tried    map[string]verdict // by the ID of a typing
	found    []undoneSlip

	searchesLeft, budgetLeft int
}

// verdict is what a bounded search says of a typing.
type verdict struct {
	status   oracle.Status // None also if the search gave up
	wideOpen bool          // whether it is so far from unique that no one clue is worth trying
}

// findSlips returns the slips whose undoing gives p one solution, likeliest first.
func findSlips(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []edit.Clue) ([]undoneSlip, error) {
	s := slipSearch{
		oracle:       o,
		typed:        typing.Of(p),
		conflict:     conflict,
		trial:        p.Clone(),
		tried:        map[string]verdict{},
		searchesLeft: slipCells / (p.Size() * p.Size()),
		budgetLeft:   slipBudget,
	}
	err := s.run(ctx)
	slices.SortStableFunc(s.found, func(a, b undoneSlip) int { return cmp.Compare(a.doubt(), b.doubt()) })
	return s.found[:min(len(s.found), mostSlips)], err
}

// run tries each slip with a blank for the key that it lost. If that leaves no
// solution, a clue in the blank's place would leave none either. So only the few
// slips that pass are tried with other keys, first with those that make the
// pattern symmetric.
func (s *slipSearch) run(ctx context.Context) error {
	var solvable, ambiguous []typing.Slip // with a blank; the second list is part of the first
	for _, slip := range s.typed.Slips() {
		v, err := s.try(ctx, slip, typing.Key{})
		if err != nil {
			return err
		}
		if !slip.LosesAKey() || v.status == oracle.None || v.wideOpen {
			continue
		}
		solvable = append(solvable, slip)
		if v.status == oracle.Multiple {
			ambiguous = append(ambiguous, slip)
		}
	}
	isSymmetric := typing.Typing.Symmetric
	if err := s.guessLostKeys(ctx, solvable, isSymmetric); err != nil {
		return err
	}
	// Where a blank gives one solution, only the pattern can speak for a needless clue.
	isLopsided := func(t typing.Typing) bool { return !t.Symmetric() }
	return s.guessLostKeys(ctx, ambiguous, isLopsided)
}

// guessLostKeys tries some slips with each likely key that gives a wanted typing.
func (s *slipSearch) guessLostKeys(ctx context.Context, slips []typing.Slip, wanted func(typing.Typing) bool) error {
	keys := s.typed.LikelyKeys()
	for _, slip := range slips {
		for _, lost := range keys {
			if s.isSpent() || !wanted(slip.Undone(lost)) {
				continue
			}
			if _, err := s.try(ctx, slip, lost); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *slipSearch) isSpent() bool { return s.searchesLeft <= 0 || s.budgetLeft <= 0 }

// try undoes a slip, and records it if that gives one solution in a new way.
func (s *slipSearch) try(ctx context.Context, slip typing.Slip, lost typing.Key) (verdict, error) {
	meant := slip.Undone(lost)
	meant.Into(s.trial)
	// Most typings can be refused without a search.
	if s.keepsConflict() || clashOfDigits(s.oracle.Load(s.trial), s.trial) != nil {
		return verdict{status: oracle.None}, ctx.Err()
	}
	id := meant.ID()
	if v, known := s.tried[id]; known {
		return v, nil
	}
	v, err := s.judge(ctx)
	s.tried[id] = v
	if v.status != oracle.Unique {
		return v, err
	}
	// A slip that changes one clue is among the plain repairs, in plainer words.
	if changes := s.typed.ChangesTo(meant); len(changes) > 1 {
		s.found = append(s.found, undoneSlip{
			Repair:    Repair{Changes: changes, Unique: true, Slip: slip.Words(lost)},
			symmetric: meant.Symmetric(),
			guessed:   !lost.IsBlank(),
		})
	}
	return v, nil
}

// keepsConflict reports whether the trial still has every given and mark of the conflict.
func (s *slipSearch) keepsConflict() bool {
	for _, c := range s.conflict {
		lostGiven := c.Kind() == edit.Given && c.Digit != s.trial.Givens.At(c.Cell)
		lostMark := c.Kind() == edit.Mark && c.Mark != s.trial.Marks.At(c.Cell)
		if lostGiven || lostMark {
			return false
		}
	}
	return true
}

// judge searches the trial for two solutions, and charges the work.
func (s *slipSearch) judge(ctx context.Context) (verdict, error) {
	if s.isSpent() {
		return verdict{status: oracle.None}, nil
	}
	outcome, err := s.oracle.Search(ctx, s.trial, search.Query{Limit: 2, Budget: oneSlipBudget})
	s.searchesLeft--
	s.budgetLeft -= outcome.Conflicts
	if err != nil {
		return verdict{status: oracle.None}, oracle.IgnoreBudget(err)
	}
	// Many free choices with few dead ends mean a grid that is still being typed.
	wideOpen := outcome.Count > 1 && outcome.Decisions > s.trial.Size()*(outcome.Conflicts+2)
	if wideOpen {
		s.searchesLeft -= wideOpenCost
	}
	return verdict{status: oracle.StatusOf(outcome.Count), wideOpen: wideOpen}, nil
}
