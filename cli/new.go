package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui"
)

func newCommand() *cobra.Command {
	var (
		config tui.Config
		size   int
		rules  []string
	)
	cmd := &cobra.Command{
		Use:   "new",
		Short: "Open the screen on an empty grid",
		Long: `Open the screen on an empty grid, from 4×4 to 25×25, in set-up mode. Marks and
cages can be added to any grid. With jigsaw, the regions are left to paint.`,
		Example: "  oddoku new\n  oddoku new --size 6 --rules diagonal,jigsaw",
		Args:    atMost(0, "takes only flags; 'oddoku PUZZLE' opens a puzzle"),
		RunE: func(cmd *cobra.Command, _ []string) error {
			p, err := emptyPuzzle(size, rules)
			if err != nil {
				return err
			}
			config.Items = []format.Item{{Game: puzzles.NewGame(p)}}
			return openScreen(cmd.Context(), config)
		},
	}
	addRules(cmd, &size, &rules, "classic")
	addScreenFlags(cmd, &config)
	return cmd
}

func emptyPuzzle(size int, rules []string) (puzzles.Puzzle, error) {
	var wanted solver.Request
	if err := parseRules(rules, &wanted); err != nil {
		return puzzles.Puzzle{}, err
	}
	p, err := puzzles.New(size)
	if err != nil {
		return p, err
	}
	if p.Rules = wanted.Rules; wanted.Jigsaw {
		p.Regions = puzzles.NewGrid[puzzles.Region](size)
	}
	if err := p.Validate(); !errors.Is(err, puzzles.ErrUnfinished) {
		return p, err
	}
	return p, nil
}
