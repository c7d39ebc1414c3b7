package cli

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"oddoku/tui"
)

func rootCommand() *cobra.Command {
	var config tui.Config
	cmd := &cobra.Command{
		Use:   "oddoku [PUZZLE]",
		Short: "A workbench for even-odd Sudoku and its relatives",
		Long: `Type in a Sudoku, mark cells even or odd, and ask for a hint or the solution.

With no command, oddoku opens the screen: on PUZZLE, else where you left off,
else on the built-in even-odd puzzle. There, ? lists the keys.
` + puzzleHelp,
		Example: `  oddoku                          play
  oddoku new                      type in a puzzle
  oddoku solve even-odd           print a solution
  oddoku generate --level hard    make a puzzle`,
		Args:                       cobra.ArbitraryArgs,
		ValidArgsFunction:          completePuzzle,
		SuggestionsMinimumDistance: 2,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 2 && args[0] == "play" { // the command, though a file has its name
				args = args[1:]
			}
			if len(args) > 1 {
				return guessCommand(cmd, args[0], fmt.Errorf("%q is not a command, and the screen opens one PUZZLE", args[0]))
			}
			if err := readAny(&config, args); err != nil && len(args) == 1 {
				return guessCommand(cmd, args[0], err)
			} else if err != nil {
				return err
			}
			return openScreen(cmd.Context(), config)
		},
	}
	addScreenFlags(cmd, &config)
	addCandidatesFlag(cmd)
	return cmd
}

func addScreenFlags(cmd *cobra.Command, config *tui.Config) {
	addEngine(cmd, &config.Engine)
	cmd.Flags().BoolVar(&config.ASCII, "ascii", false, "draw with ASCII characters only")
}

// readAny reads the puzzles that are named or piped in, if there are any.
func readAny(config *tui.Config, args []string) error {
	if len(args) == 1 || isTerminal(os.Stdout) && isPiped(os.Stdin) {
		return readInto(config, args)
	}
	return nil
}

// readInto fails only if no puzzle at all can be read.
func readInto(config *tui.Config, args []string) error {
	var first error
	for in := range inputs(args) {
		if in.err == nil {
			config.Items = append(config.Items, *in.Item)
			continue
		}
		if first == nil {
			first = in.err
		}
		config.Warnings = append(config.Warnings, in.err.Error())
	}
	if len(config.Items) == 0 {
		return first
	}
	if len(args) == 1 {
		if info, err := os.Stat(args[0]); err == nil && info.Mode().IsRegular() {
			config.Path = args[0]
		}
	}
	return nil
}

// isPiped tells a pipe or a file from a terminal or the null device.
func isPiped(f *os.File) bool {
	info, err := f.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice == 0
}

func openScreen(ctx context.Context, config tui.Config) error {
	if !isTerminal(os.Stdout) {
		return errors.New("the screen needs a terminal; without one, use 'oddoku solve PUZZLE' or 'oddoku hint PUZZLE'")
	}
	if candidatesAreClues(ctx) {
		for i := range config.Items {
			config.Items[i].TakeCandidates()
		}
	}
	return tui.Run(ctx, config)
}
