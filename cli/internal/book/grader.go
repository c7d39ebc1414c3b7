package book

import (
	"context"
	"sync/atomic"
	"time"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/solver"
)

// A level is only a caption, so hard puzzles must not hold up a book. Grading may take
// gradeLimit for one puzzle. For all of them together it may take gradeAllowance, and
// a further gradeShare for each, so that a long book of easy puzzles never runs out.
const (
	gradeLimit     = 5 * time.Second
	gradeAllowance = 30 * time.Second
	gradeShare     = time.Millisecond
)

// grader finds the levels of a book's puzzles. It is safe for concurrent use.
type grader struct {
	solver  *solver.Solver
	timeout time.Duration // the user's limit for each puzzle, or 0

	overrun atomic.Int64 // the time taken beyond the puzzles' shares, as a time.Duration
	skipped atomic.Int64 // how many puzzles were not tried, because the allowance was spent
}

// levelOf returns "" for a puzzle that has no grade, or none in time.
func (g *grader) levelOf(ctx context.Context, in input.Puzzle, out *batch.Printer) string {
	overrun := time.Duration(g.overrun.Add(-int64(gradeShare)))
	if overrun > gradeAllowance {
		g.skipped.Add(1)
		return ""
	}
	limit := gradeLimit
	if g.timeout != 0 {
		limit = min(limit, g.timeout)
	}
	started := time.Now()
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	grade, err := g.solver.Grade(ctx, in.Game.Puzzle)
	g.overrun.Add(int64(time.Since(started)))

	if exit.IsTimeout(err) {
		out.Warn(in.Warning("it was not graded in time, and is printed without a level"))
	}
	if err != nil {
		return ""
	}
	return string(grade.Level)
}
