package library

import (
	"context"
	"io"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

// answerKeyDeadline is how long a link waits for its solution before it does without.
const answerKeyDeadline = 5 * time.Second

// sudokuPadOutput is a link that carries the solution if there is just one, so that the site can check.
func sudokuPadOutput(s Solver) output {
	o := textOutput(format.SudokuPad, "SudokuPad link", "The clues only, not your entries, as a link. It hides a unique solution for SudokuPad to check.", "-sudokupad.txt")
	o.write = func(ctx context.Context, w io.Writer, g puzzles.Game) error {
		ctx, cancel := context.WithTimeout(ctx, answerKeyDeadline)
		defer cancel()
		result, err := s.Count(ctx, g.Puzzle, 2, solver.Options{})
		if err != nil || result.Count != 1 {
			result.Solution = puzzles.Grid[puzzles.Digit]{}
		}
		link, _, err := format.SudokuPadLink(puzzles.NewGame(g.Puzzle), result.Solution)
		if err == nil {
			_, err = io.WriteString(w, link)
		}
		return err
	}
	return o
}
