package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"oddoku/solver"
)

func (a *app) countCommand() *cobra.Command {
	var (
		flags   batchFlags
		options solver.Options
		limit   int
	)
	answer := func(ctx context.Context, in input, out *printer) error {
		result, err := a.solver.Count(ctx, in.Game.Puzzle, limit, options)
		switch {
		case flags.style == jsonStyle && (err == nil || isTimeout(err)):
			if err != nil {
				out.raise(gaveUp)
			}
			printJSON(out, struct {
				Count    int  `json:"count"`
				Complete bool `json:"complete"`
				Timeout  bool `json:"timeout,omitempty"`
			}{result.Count, result.Complete, err != nil})
		case err != nil:
			return err
		case result.Complete:
			fmt.Fprintln(out, result.Count)
		default:
			fmt.Fprintf(out, "%d+\n", result.Count)
		}
		return nil
	}
	cmd := &cobra.Command{
		Use:   "count [PUZZLE...]",
		Short: "Print the number of solutions",
		Long:  "Print the number of solutions of each puzzle, or N+ on reaching the limit.\n" + puzzleHelp,
		Example: `  oddoku count even-odd
  oddoku count --limit 0 ................`,
		ValidArgsFunction: completePuzzle,
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.ask(cmd.Context(), args, question{batchFlags: &flags, answer: answer})
		},
	}
	flags.addWithFormat(cmd, lineStyle)
	addEngine(cmd, &options.Engine)
	addObjective(cmd, &options.Objective)
	addLimit(cmd, &limit)
	return cmd
}
