package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/solver"
)

const candidatesFlag = "candidates-as-clues"

// candidatesKey holds the flag's value in a command's context.
type candidatesKey struct{}

// addCandidatesFlag gives the flag to root and to each of its commands that reads puzzles.
func addCandidatesFlag(root *cobra.Command) {
	asClues := root.PersistentFlags().Bool(candidatesFlag, false, "a file's candidates limit their cells")
	readsPuzzles := func(cmd *cobra.Command) bool { return strings.Contains(cmd.Use, "PUZZLE") }
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		if *asClues && !readsPuzzles(cmd) {
			return fmt.Errorf("'%s' reads no puzzles, so it takes no --%s", cmd.CommandPath(), candidatesFlag)
		}
		cmd.SetContext(context.WithValue(cmd.Context(), candidatesKey{}, *asClues))
		return nil
	}
	help := root.HelpFunc()
	root.SetHelpFunc(func(cmd *cobra.Command, args []string) {
		root.PersistentFlags().Lookup(candidatesFlag).Hidden = !readsPuzzles(cmd)
		help(cmd, args)
	})
}

func candidatesAreClues(ctx context.Context) bool {
	asClues, _ := ctx.Value(candidatesKey{}).(bool)
	return asClues
}

// settleCandidates makes clues of a puzzle's candidates if the flag says so.
// Otherwise it returns a warning if the puzzle seems to need them.
func (a *app) settleCandidates(ctx context.Context, in input) (warning string) {
	if candidatesAreClues(ctx) {
		in.TakeCandidates()
	}
	if !in.HasCandidates {
		return ""
	}
	if result, err := a.solver.Count(ctx, in.Game.Puzzle, 2, solver.Options{}); err != nil || result.Count < 2 {
		return ""
	}
	return "the givens alone have several solutions, and the candidates were left out: --" + candidatesFlag + " takes them in"
}
