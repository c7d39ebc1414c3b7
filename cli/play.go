package cli

import (
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/console"
	"oddoku/cli/internal/flags"
	"oddoku/cli/internal/input"
	"oddoku/tui"
)

func playCommand(a *app) *cobra.Command {
	var config tui.Config
	cmd := &cobra.Command{
		Use:   "play [PUZZLE]",
		Short: "Open the screen, as oddoku does with no command",
		Long: `Open the screen: on PUZZLE, else where you left off, else on the built-in
even-odd puzzle.
` + input.Help,
		Example:           "  oddoku play\n  oddoku play killer-easy",
		Args:              flags.AtMost(1, "opens one PUZZLE"),
		ValidArgsFunction: input.Complete,
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := readForScreen(&config, args); err != nil {
				return err
			}
			return a.openScreen(cmd.Context(), config)
		},
	}
	addScreenFlags(cmd, &config)
	return cmd
}

func addScreenFlags(cmd *cobra.Command, config *tui.Config) {
	addEngine(cmd, &config.Engine)
	cmd.Flags().BoolVar(&config.ASCII, "ascii", false, "draw with ASCII characters only")
}

// readForScreen adds to the config the puzzles of its one argument, or those that are piped
// in, if there are any. It fails only if none of them can be read.
func readForScreen(config *tui.Config, args []string) error {
	isPipedToScreen := console.IsPiped(os.Stdin) && console.IsTerminal(os.Stdout)
	if len(args) == 0 && !isPipedToScreen {
		return nil
	}
	var firstErr error
	for in := range input.All(args) {
		if in.Err == nil {
			config.Items = append(config.Items, *in.Item)
			continue
		}
		if firstErr == nil {
			firstErr = in.Err
		}
		config.Warnings = append(config.Warnings, in.Err.Error())
	}
	if len(config.Items) == 0 {
		return firstErr
	}
	if len(args) == 1 {
		if info, err := os.Stat(args[0]); err == nil && info.Mode().IsRegular() {
			config.Path = args[0]
		}
	}
	return nil
}

func (a *app) openScreen(ctx context.Context, config tui.Config) error {
	if !console.IsTerminal(os.Stdout) {
		return errors.New("the screen needs a terminal; " +
			"without one, use 'oddoku solve PUZZLE' or 'oddoku hint PUZZLE'")
	}
	if a.candidatesAsClues {
		for i := range config.Items {
			config.Items[i].TakeCandidates()
		}
	}
	return tui.Run(ctx, config)
}
