package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/input"
	"oddoku/cli/internal/suggest"
	"oddoku/tui"
)

// rootCommand is 'oddoku' with no command, which does what play does. Any word that is
// not a command comes here as a PUZZLE, so its errors also suggest a command.
func rootCommand(a *app) *cobra.Command {
	var config tui.Config
	cmd := &cobra.Command{
		Use:   "oddoku [PUZZLE]",
		Short: "A workbench for even-odd Sudoku and its relatives",
		Long: `Type in a Sudoku, mark cells even or odd, and ask for a hint or the solution.

With no command, oddoku opens the screen: on PUZZLE, else where you left off,
else on the built-in even-odd puzzle. There, ? lists the keys.
` + input.Help,
		Example: `  oddoku                          play
  oddoku new                      type in a puzzle
  oddoku solve even-odd           print a solution
  oddoku generate --level hard    make a puzzle`,
		Args:                       cobra.ArbitraryArgs,
		ValidArgsFunction:          input.Complete,
		SuggestionsMinimumDistance: 2,
		RunE: func(cmd *cobra.Command, args []string) error {
			// The command play has given way to a file of that name, but here the command is meant.
			if len(args) == 2 && args[0] == "play" {
				args = args[1:]
			}
			if len(args) > 1 {
				err := fmt.Errorf("%q is not a command, and the screen opens one PUZZLE", args[0])
				return suggest.Command(cmd, args[0], err)
			}
			err := readForScreen(&config, args)
			if err != nil && len(args) == 1 {
				err = suggest.Command(cmd, args[0], err)
			}
			if err != nil {
				return err
			}
			return a.openScreen(cmd.Context(), config)
		},
	}
	addScreenFlags(cmd, &config)
	addCandidatesFlag(cmd, &a.candidatesAsClues)
	return cmd
}
