package cli

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/flags"
	"oddoku/cli/internal/input"
	"oddoku/solver"
)

const (
	lpStyle  style = "lp"
	mpsStyle style = "mps"
)

type modelCmd struct {
	*app
	style     style
	objective solver.Objective
}

func modelCommand(a *app) *cobra.Command {
	c := &modelCmd{app: a, style: lpStyle}
	cmd := &cobra.Command{
		Use:   "model [PUZZLE]",
		Short: "Print a puzzle's binary integer linear program",
		Long: `Print a puzzle's binary integer linear program. The variable x_r_c_k is 1 when
row r, column c holds digit k.
` + input.Help,
		Example: `  oddoku model even-odd > even-odd.lp
  oddoku model --format mps --objective first even-odd`,
		Args:              flags.AtMost(1, "takes one PUZZLE"),
		ValidArgsFunction: input.Complete,
		RunE:              c.run,
	}
	flags.AddChoice(cmd, &c.style, "format", "the file format", lpStyle, mpsStyle)
	addObjective(cmd, &c.objective)
	return cmd
}

func (c *modelCmd) run(cmd *cobra.Command, args []string) error {
	in, err := onlyPuzzle(args)
	if err != nil {
		return err
	}
	c.prepareAndWarn(cmd.Context(), in)
	model, err := solver.NewModel(in.Game.Puzzle, c.objective)
	if err != nil {
		return fmt.Errorf("%s: %w", in, err)
	}
	if c.style == mpsStyle {
		return model.WriteMPS(os.Stdout)
	}
	return model.WriteLP(os.Stdout)
}

// onlyPuzzle refuses input with several puzzles. Input with none is an error of its own.
func onlyPuzzle(args []string) (only input.Puzzle, err error) {
	found := false
	for in := range input.All(args) {
		if in.Err != nil {
			return input.Puzzle{}, in.Err
		}
		if found {
			return input.Puzzle{}, fmt.Errorf("%s: a second puzzle starts here, and model takes one", in)
		}
		only = in
		found = true
	}
	return only, nil
}
