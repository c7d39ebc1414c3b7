package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"oddoku/solver"
)

func (a *app) gradeCommand() *cobra.Command {
	var flags batchFlags
	answer := func(ctx context.Context, in input, out *printer) error {
		grade, err := a.solver.Grade(ctx, in.Game.Puzzle)
		switch {
		case errors.Is(err, solver.ErrNoSolution), errors.Is(err, solver.ErrSeveralSolutions):
			return fmt.Errorf("%w, so it has no grade; see 'oddoku check'", err)
		case err != nil:
			return err
		case flags.style == jsonStyle:
			printJSON(out, struct {
				Level   solver.Level     `json:"level"`
				Score   float64          `json:"score"`
				Hardest solver.Technique `json:"hardest"`
			}{grade.Level, grade.Score, grade.Hardest})
		case grade.Hardest == "":
			fmt.Fprintf(out, "%s %.1f\n", grade.Level, grade.Score)
		default:
			fmt.Fprintf(out, "%s %.1f (%s)\n", grade.Level, grade.Score, grade.Hardest)
		}
		return nil
	}
	cmd := &cobra.Command{
		Use:   "grade [PUZZLE...]",
		Short: "Print a level and a score",
		Long: `Print each puzzle's level and score, and the hardest step on its path of hints.
Only a puzzle with one solution has a grade.
` + puzzleHelp,
		Example:           "  oddoku grade even-odd\n  oddoku generate --count 5 | oddoku grade",
		ValidArgsFunction: completePuzzle,
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.ask(cmd.Context(), args, question{batchFlags: &flags, answer: answer})
		},
	}
	flags.addWithFormat(cmd, textStyle)
	return cmd
}
