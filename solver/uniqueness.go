package solver

import (
	"context"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// proof is a finished search for two solutions. The solver keeps the last one:
// a puzzle is vetted, judged, graded and asked for hint after hint, and a hard
// killer takes seconds to prove.
type proof struct {
	puzzle  puzzles.Puzzle
	points  []bilp.Point
	outcome search.Outcome
}

// prove searches for two solutions, or repeats the last proof if it is of p.
// Of the query it takes only the callbacks.
func (s *Solver) prove(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, q search.Query) (search.Outcome, error) {
	o.Load(p)
	if known := s.last.Load(); known != nil && known.puzzle.Equal(p) && ctx.Err() == nil {
		for _, point := range known.points {
			q.Found(point)
		}
		return known.outcome, nil
	}
	var points []bilp.Point
	outcome, err := o.Search(ctx, p, search.Query{Limit: 2, Progress: q.Progress, Found: func(point bilp.Point) {
		points = append(points, slices.Clone(point))
		q.Found(point)
	}})
	if err == nil {
		s.last.Store(&proof{p.Clone(), points, outcome})
	}
	return outcome, err
}

// firstTwo returns up to two solutions.
func (s *Solver) firstTwo(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle) ([]puzzles.Grid[puzzles.Digit], error) {
	var solutions []puzzles.Grid[puzzles.Digit]
	_, err := s.prove(ctx, o, p, search.Query{Found: func(point bilp.Point) { solutions = append(solutions, o.Rules().Grid(point)) }})
	return solutions, err
}

// onlySolution returns the solution of p, or else [ErrNoSolution] or [ErrSeveralSolutions].
func (s *Solver) onlySolution(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle) (puzzles.Grid[puzzles.Digit], error) {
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
