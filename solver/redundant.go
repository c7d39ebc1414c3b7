package solver

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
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
	switch solutions, err := s.firstTwo(ctx, w, p); {
	case err != nil:
		return nil, err
	case len(solutions) == 0:
		return nil, ErrNoSolution
	case len(solutions) > 1:
		return nil, ErrSeveralSolutions
	}
	// Backward, the givens and marks come first, while the model is still loaded.
	for _, clue := range slices.Backward(cluesOf(p)) {
		var ok bool
		ok, err = w.doesWithout(ctx, p, clue)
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
func (w *workspace) doesWithout(ctx context.Context, p puzzles.Puzzle, clue Clue) (bool, error) {
	fewer := clue.Dropped(p)
	if clue.Digit == 0 {
		status, err := w.status(ctx, fewer)
		return status == Unique, err
	}
	// A second solution would have to differ in this very cell.
	w.load(fewer)
	other, err := w.search(ctx, fewer, search.Query{Limit: 1, Assume: []bilp.Literal{w.rules.X(clue.Cell, clue.Digit).Is(false)}})
	return other.Count == 0, err
}
