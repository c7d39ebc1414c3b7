package cli

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/solver"
)

type countCmd struct {
	*app
	batchFlags
	options solver.Options
	limit   int
}

func countCommand(a *app) *cobra.Command {
	c := &countCmd{app: a}
	cmd := &cobra.Command{
		Use:   "count [PUZZLE...]",
		Short: "Print the number of solutions",
		Long:  "Print the number of solutions of each puzzle, or N+ on reaching the limit.\n" + input.Help,
		Example: `  oddoku count even-odd
  oddoku count --limit 0 ................`,
		ValidArgsFunction: input.Complete,
		RunE:              c.run,
	}
	c.addWithFormat(cmd, lineStyle)
	addEngine(cmd, &c.options.Engine)
	addObjective(cmd, &c.options.Objective)
	addLimit(cmd, &c.limit)
	return cmd
}

func (c *countCmd) run(cmd *cobra.Command, args []string) error {
	return c.ask(cmd.Context(), args, question{batchFlags: c.batchFlags, answer: c.answer})
}

type countJSON struct {
	Count    int  `json:"count"`
	Complete bool `json:"complete"`
	Timeout  bool `json:"timeout,omitempty"`
}

func (c *countCmd) answer(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	result, err := c.solver.Count(ctx, in.Game.Puzzle, c.limit, c.options)
	switch {
	case c.style == jsonStyle && exit.IsTimeout(err): // JSON has room for the count so far
		out.Status.Raise(exit.GaveUp)
		batch.PrintJSON(out, countJSON{Count: result.Count, Complete: result.Complete, Timeout: true})
	case err != nil:
		return err
	case c.style == jsonStyle:
		batch.PrintJSON(out, countJSON{Count: result.Count, Complete: result.Complete})
	case result.Complete:
		fmt.Fprintln(out, result.Count)
	default:
		fmt.Fprintf(out, "%d+\n", result.Count)
	}
	return nil
}
