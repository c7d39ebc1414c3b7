package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/input"
	"oddoku/solver"
)

type gradeCmd struct {
	*app
	batchFlags
}

func gradeCommand(a *app) *cobra.Command {
	c := &gradeCmd{app: a}
	cmd := &cobra.Command{
		Use:   "grade [PUZZLE...]",
		Short: "Print a level and a score",
		Long: `Print each puzzle's level and score, and the hardest step on its path of hints.
Only a puzzle with one solution has a grade.
` + input.Help,
		Example:           "  oddoku grade even-odd\n  oddoku generate --count 5 | oddoku grade",
		ValidArgsFunction: input.Complete,
		RunE:              c.run,
	}
	c.addWithFormat(cmd, textStyle)
	return cmd
}

func (c *gradeCmd) run(cmd *cobra.Command, args []string) error {
	return c.ask(cmd.Context(), args, question{batchFlags: c.batchFlags, answer: c.answer})
}

type gradeJSON struct {
	Level   solver.Level     `json:"level"`
	Score   float64          `json:"score"`
	Hardest solver.Technique `json:"hardest"`
}

func (c *gradeCmd) answer(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	grade, err := c.solver.Grade(ctx, in.Game.Puzzle)
	switch {
	case errors.Is(err, solver.ErrNoSolution), errors.Is(err, solver.ErrSeveralSolutions):
		return fmt.Errorf("%w, so it has no grade; see 'oddoku check'", err)
	case err != nil:
		return err
	case c.style == jsonStyle:
		batch.PrintJSON(out, gradeJSON{Level: grade.Level, Score: grade.Score, Hardest: grade.Hardest})
	case grade.Hardest == "":
		fmt.Fprintf(out, "%s %.1f\n", grade.Level, grade.Score)
	default:
		fmt.Fprintf(out, "%s %.1f (%s)\n", grade.Level, grade.Score, grade.Hardest)
	}
	return nil
}
