package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// Another program's file may have candidates in its cells. They are read as the player's
// pencil marks, unless this flag makes them clues.
const candidatesFlag = "candidates-as-clues"

const candidatesWarning = "the givens alone have several solutions, and the candidates were left out: " +
	"--" + candidatesFlag + " takes them in"

// addCandidatesFlag gives the flag to the root and to each of its commands that reads puzzles.
// Cobra passes a persistent flag on to every command, so the others hide it and refuse it.
func addCandidatesFlag(root *cobra.Command, asClues *bool) {
	root.PersistentFlags().BoolVar(asClues, candidatesFlag, false, "a file's candidates limit their cells")
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		if *asClues && !readsPuzzles(cmd) {
			return fmt.Errorf("'%s' reads no puzzles, so it takes no --%s", cmd.CommandPath(), candidatesFlag)
		}
		return nil
	}
	usualHelp := root.HelpFunc()
	root.SetHelpFunc(func(cmd *cobra.Command, args []string) {
		root.PersistentFlags().Lookup(candidatesFlag).Hidden = !readsPuzzles(cmd)
		usualHelp(cmd, args)
	})
}

func readsPuzzles(cmd *cobra.Command) bool { return strings.Contains(cmd.Use, "PUZZLE") }
