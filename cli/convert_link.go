package cli

import (
	"cmp"
	"context"
	"errors"
	"io"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

// answerKeyLimit is how long a link waits for its solution, unless --timeout says otherwise.
const answerKeyLimit = 5 * time.Second

// writeSudokuPad writes a link that carries the solution if there is just one, so that the site can check.
func (c *convertCommand) writeSudokuPad(ctx context.Context, w io.Writer, g puzzles.Game) ([]string, error) {
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(time.Duration(c.timeout), answerKeyLimit))
	defer cancel()
	result, unsolved := c.solver.Count(ctx, g.Puzzle, 2, solver.Options{})
	if unsolved != nil || result.Count != 1 {
		result.Solution = puzzles.Grid[puzzles.Digit]{}
	}
	link, warnings, err := format.SudokuPadLink(g, result.Solution)
	if err != nil {
		return nil, err
	}
	if errors.Is(unsolved, context.DeadlineExceeded) {
		warnings = append(warnings, "it was not solved in time, so the link has no solution for SudokuPad to check against")
	}
	_, err = io.WriteString(w, link)
	return warnings, err
}
