package oracle

import (
	"context"
	"errors"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search"
)

// Status says how many solutions a puzzle has.
type Status int

// The statuses.
const (
	None Status = iota
	Unique
	Multiple
)

// StatusOf returns the status of a puzzle with so many solutions.
func StatusOf(solutions int) Status {
	switch solutions {
	case 0:
		return None
	case 1:
		return Unique
	default:
		return Multiple
	}
}

// Status says whether p has one solution, several or none.
func (o *Oracle) Status(ctx context.Context, p puzzles.Puzzle) (Status, error) {
	outcome, err := o.Search(ctx, p, search.Query{Limit: 2})
	return StatusOf(outcome.Count), err
}

// Solvable reports whether p has a solution.
func (o *Oracle) Solvable(ctx context.Context, p puzzles.Puzzle) (bool, error) {
	outcome, err := o.Search(ctx, p, search.Query{Limit: 1})
	return outcome.Count > 0, err
}

// Solutions returns the points of a search as grids. It does not call q.Found.
func (o *Oracle) Solutions(
	ctx context.Context, p puzzles.Puzzle, q search.Query,
) ([]puzzles.Grid[puzzles.Digit], error) {
	var grids []puzzles.Grid[puzzles.Digit]
	q.Found = func(point bilp.Point) { grids = append(grids, o.rules.Grid(point)) }
	_, err := o.Search(ctx, p, q)
	return grids, err
}

// IgnoreBudget returns err, or nil if err says only that a search used up its budget.
func IgnoreBudget(err error) error {
	if errors.Is(err, search.ErrBudget) {
		return nil
	}
	return err
}
