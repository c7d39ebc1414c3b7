package solver

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// A uniquenessTest is a finished search for two solutions. Nearly every question
// starts with one, and for a hard killer it takes seconds. A caller tends to check
// a puzzle, grade it, and ask for hint after hint, so the solver keeps the last test.
type uniquenessTest struct {
	puzzle  puzzles.Puzzle
	points  []bilp.Point
	outcome search.Outcome
}

// testUniqueness searches for two solutions, or replays the last test if that was
// of p. Of the query it uses only Found, which must be set, and Progress.
func (s *Solver) testUniqueness(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, q search.Query,
) (search.Outcome, error) {
	o.Load(p) // Even after a replay, the caller needs the model to read the points.
	if last := s.lastTest.Load(); last != nil && last.puzzle.Equal(p) && ctx.Err() == nil {
		for _, point := range last.points {
			q.Found(point)
		}
		return last.outcome, nil
	}
	var points []bilp.Point
	keep := func(point bilp.Point) {
		points = append(points, slices.Clone(point))
		q.Found(point)
	}
	outcome, err := o.Search(ctx, p, search.Query{Limit: 2, Progress: q.Progress, Found: keep})
	if err == nil {
		s.lastTest.Store(&uniquenessTest{puzzle: p.Clone(), points: points, outcome: outcome})
	}
	return outcome, err
}

// firstTwo returns up to two solutions of p, and leaves its rules loaded in the oracle.
func (s *Solver) firstTwo(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle,
) ([]puzzles.Grid[puzzles.Digit], error) {
	var solutions []puzzles.Grid[puzzles.Digit]
	found := func(point bilp.Point) { solutions = append(solutions, o.Rules().Grid(point)) }
	_, err := s.testUniqueness(ctx, o, p, search.Query{Found: found})
	return solutions, err
}

// onlySolution returns the solution of p, or else [ErrNoSolution] or [ErrSeveralSolutions].
func (s *Solver) onlySolution(
	ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle,
) (puzzles.Grid[puzzles.Digit], error) {
	var none puzzles.Grid[puzzles.Digit]
	solutions, err := s.firstTwo(ctx, o, p)
	switch {
	case err != nil:
		return none, err
	case len(solutions) == 0:
		return none, ErrNoSolution
	case len(solutions) > 1:
		return none, ErrSeveralSolutions
	}
	return solutions[0], nil
}
