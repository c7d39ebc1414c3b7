package cli

import (
	"github.com/spf13/cobra"

	"oddoku/cli/internal/flags"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui"
)

// newCommand is 'oddoku new'.
func newCommand(a *app) *cobra.Command {
	var (
		config tui.Config
		size   int
		rules  []string
	)
	cmd := &cobra.Command{
		Use:   "new",
		Short: "Open the screen on an empty grid",
		Long: `Open the screen on an empty grid, from 4×4 to 25×25, in set-up mode. Clues of
any rule can be added to any grid. With jigsaw, the regions are left to paint.

` + rulesHelp(),
		Example: "  oddoku new\n  oddoku new --size 6 --rules diagonal,jigsaw",
		Args:    flags.AtMost(0, "takes only flags; 'oddoku PUZZLE' opens a puzzle"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			request, err := withRules(solver.Request{Size: size}, rules)
			if err != nil {
				return err
			}
			p, err := request.Blank()
			if err != nil {
				return err
			}
			config.Items = []format.Item{{Game: puzzles.NewGame(p)}}
			return a.openScreen(cmd.Context(), config)
		},
	}
	addSizeAndRules(cmd, &size, &rules, "classic")
	addScreenFlags(cmd, &config)
	return cmd
}
