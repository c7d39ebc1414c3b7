package solver

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// Redundant lists, in reading order, each clue without which the puzzle still has
// exactly one solution. That is true of each alone: once one goes, others may be
// needed. The errors are those of [Solver.Grade]. If the context ends, the clues
// found so far are returned beside its error.
func (s *Solver) Redundant(ctx context.Context, p puzzles.Puzzle) (spare []Clue, err error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	w := s.borrow()
	defer s.giveBack(w)
	if _, err := s.onlySolution(ctx, w.oracle, p); err != nil {
		return nil, err
	}
	// Going backwards takes the givens and marks first, while the model is still loaded.
	for _, clue := range slices.Backward(edit.CluesOf(p)) {
		var redundant bool
		redundant, err = isRedundant(ctx, w.oracle, p, clue)
		if err != nil {
			break
		}
		if redundant {
			spare = append(spare, publicClue(clue))
		}
	}
	slices.SortStableFunc(spare, func(a, b Clue) int { return a.Cell.Compare(b.Cell) })
	return spare, err
}

// isRedundant reports whether p, which has one solution, also has just one without a
// clue. The clue is dropped and not only lifted, so a negative rule applies in its place.
func isRedundant(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, clue edit.Clue) (bool, error) {
	fewer := edit.Apply(p, edit.Dropping(clue))
	if clue.Kind() != edit.Given {
		status, err := o.Status(ctx, fewer)
		return status == oracle.Unique, err
	}
	// A second solution would have to differ in this very cell, so it is enough to look for that.
	otherDigit := o.Load(fewer).X(clue.Cell, clue.Digit).Is(false)
	outcome, err := o.Search(ctx, fewer, search.Query{Limit: 1, Assume: []bilp.Literal{otherDigit}})
	return outcome.Count == 0, err
}
