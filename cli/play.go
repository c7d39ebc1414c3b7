package cli

import (
	"github.com/spf13/cobra"

	"oddoku/tui"
)

func playCommand() *cobra.Command {
	var config tui.Config
	cmd := &cobra.Command{
		Use:   "play [PUZZLE]",
		Short: "Open the screen, as oddoku does with no command",
		Long: `Open the screen: on PUZZLE, else where you left off, else on the built-in
even-odd puzzle.
` + puzzleHelp,
		Example:           "  oddoku play\n  oddoku play killer-easy",
		Args:              atMost(1, "opens one PUZZLE"),
		ValidArgsFunction: completePuzzle,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := readAny(&config, args); err != nil {
				return err
			}
			return openScreen(cmd.Context(), config)
		},
	}
	addScreenFlags(cmd, &config)
	return cmd
}
