package cli

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

func (a *app) transformCommand() *cobra.Command {
	var count int
	cmd := &cobra.Command{
		Use:   "transform [PUZZLE...]",
		Short: "Print equivalent puzzles",
		Long: `Print new puzzles made by transposing, permuting rows, columns, bands and
stacks, and relabelling digits. Only moves that keep a puzzle's rules are used.
` + puzzleHelp,
		Example:           "  oddoku transform --count 3 --seed 1 even-odd",
		ValidArgsFunction: completePuzzle,
	}
	addNumber(cmd, &count, "count", 1, 1, "puzzles to make from each")
	seed := addSeed(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		writer := format.NewWriter(os.Stdout, format.ODK)
		for in := range a.readable(cmd.Context(), args) {
			if err := in.Game.Puzzle.Validate(); err != nil {
				a.complain(fmt.Errorf("%s: %w", in, err))
				continue
			}
			made := 0
			for p := range in.Game.Puzzle.Equivalents(seed()) {
				if err := writer.Write(puzzles.NewGame(p)); err != nil {
					return err
				}
				made++
				if made == count {
					break
				}
			}
			if made < count {
				say(fmt.Sprintf("%s: the moves that keep its rules gave only %d of %d other puzzles", in, made, count))
			}
		}
		return nil
	}
	return cmd
}
