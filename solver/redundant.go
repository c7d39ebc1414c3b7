package solver

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// Redundant lists, in reading order, each clue without which the puzzle still has
// exactly one solution. That is true of each alone: once one goes, others may be
// needed. The errors are those of [Solver.Grade]. If the context ends, the clues
// found so far stand beside its error.
func (s *Solver) Redundant(ctx context.Context, p puzzles.Puzzle) (spare []Clue, err error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	w := s.borrow()
	defer s.giveBack(w)
	o := w.oracle
	if _, err := s.onlySolution(ctx, o, p); err != nil {
		return nil, err
	}
	// Backward, the givens and marks come first, while the model is still loaded.
	for _, clue := range slices.Backward(cluesOf(p)) {
		var ok bool
		ok, err = doesWithout(ctx, o, p, clue)
		if err != nil {
			break
		}
		if ok {
			spare = append(spare, clue)
		}
	}
	slices.SortStableFunc(spare, func(a, b Clue) int { return a.Cell.Compare(b.Cell) })
	return spare, err
}

// Dropped returns a copy of the puzzle that the clue was found in, without it.
func (c Clue) Dropped(p puzzles.Puzzle) puzzles.Puzzle { return dropping([]Clue{c}).Apply(p) }

// doesWithout reports whether p, which has one solution, has one without a clue.
// The clue is taken away and not just muted, so a negative rule applies in its place.
func doesWithout(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, clue Clue) (bool, error) {
	fewer := clue.Dropped(p)
	if clue.Digit == 0 {
		status, err := o.Status(ctx, fewer)
		return status == oracle.Unique, err
	}
	// A second solution would have to differ in this very cell.
	o.Load(fewer)
	other, err := o.Search(ctx, fewer, search.Query{Limit: 1, Assume: []bilp.Literal{o.Rules().X(clue.Cell, clue.Digit).Is(false)}})
	return other.Count == 0, err
}
