package cli

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"oddoku/solver"
)

func (a *app) modelCommand() *cobra.Command {
	const lp, mps style = "lp", "mps"
	var objective solver.Objective
	fileStyle := lp
	cmd := &cobra.Command{
		Use:   "model [PUZZLE]",
		Short: "Print a puzzle's binary integer linear program",
		Long: `Print a puzzle's binary integer linear program. The variable x_r_c_k is 1 when
row r, column c holds digit k.
` + puzzleHelp,
		Example:           "  oddoku model even-odd > even-odd.lp\n  oddoku model --format mps --objective first even-odd",
		Args:              atMost(1, "takes one PUZZLE"),
		ValidArgsFunction: completePuzzle,
		RunE: func(cmd *cobra.Command, args []string) error {
			var only *input
			for in := range inputs(args) {
				if in.err != nil {
					return in.err
				}
				if only != nil {
					return fmt.Errorf("%s: a second puzzle starts here, and model takes one", in)
				}
				only = &in
			}
			a.printWarnings(cmd.Context(), *only)
			model, err := solver.NewModel(only.Game.Puzzle, objective)
			if err != nil {
				return fmt.Errorf("%s: %w", only, err)
			}
			if fileStyle == mps {
				return model.WriteMPS(os.Stdout)
			}
			return model.WriteLP(os.Stdout)
		},
	}
	addChoice(cmd, &fileStyle, "format", "the file format", lp, mps)
	addObjective(cmd, &objective)
	return cmd
}
