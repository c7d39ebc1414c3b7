package cli

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/console"
	"oddoku/cli/internal/flags"
	"oddoku/cli/internal/input"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

type transformCmd struct {
	*app
	count int
	seed  func() uint64
}

func transformCommand(a *app) *cobra.Command {
	c := &transformCmd{app: a, count: 1}
	cmd := &cobra.Command{
		Use:   "transform [PUZZLE...]",
		Short: "Print equivalent puzzles",
		Long: `Print new puzzles made by transposing, permuting rows, columns, bands and
stacks, and relabelling digits. Only moves that keep a puzzle's rules are used.
` + input.Help,
		Example:           "  oddoku transform --count 3 --seed 1 even-odd",
		ValidArgsFunction: input.Complete,
		RunE:              c.run,
	}
	flags.AddCount(cmd, &c.count, "count", "puzzles to make from each")
	c.seed = flags.AddSeed(cmd)
	return cmd
}

func (c *transformCmd) run(cmd *cobra.Command, args []string) error {
	writer := format.NewWriter(os.Stdout, format.ODK)
	for in := range c.readable(cmd.Context(), args) {
		if err := in.Game.Puzzle.Validate(); err != nil {
			c.complain(fmt.Errorf("%s: %w", in, err))
			continue
		}
		if err := c.writeEquivalents(writer, in); err != nil {
			return err
		}
	}
	return nil
}

func (c *transformCmd) writeEquivalents(writer *format.Writer, in input.Puzzle) error {
	made := 0
	for p := range in.Game.Puzzle.Equivalents(c.seed()) {
		if err := writer.Write(puzzles.NewGame(p)); err != nil {
			return err
		}
		made++
		if made == c.count {
			return nil
		}
	}
	console.Say(fmt.Sprintf("%s: the moves that keep its rules gave only %d of %d other puzzles", in, made, c.count))
	return nil
}
