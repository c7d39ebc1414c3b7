package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/puzzles"
	"oddoku/solver"
)

// reasonWidth is the width at which a step's reason is wrapped, not counting its indent.
const reasonWidth = 76

type hintCmd struct {
	*app
	batchFlags
	all      bool
	links    bool
	cellName string
	cell     puzzles.Cell // the one that cellName names, if that is not empty
}

func hintCommand(a *app) *cobra.Command {
	c := &hintCmd{app: a}
	cmd := &cobra.Command{
		Use:   "hint [PUZZLE...]",
		Short: "Print the next hint, or the whole path",
		Long: `Print the steps that lead to the next digit, each with its reason. A file that
holds a player's progress starts from there.
` + input.Help,
		Example: `  oddoku hint even-odd
  oddoku hint --cell r5c7 even-odd
  oddoku hint --all --format json even-odd`,
		ValidArgsFunction: input.Complete,
		RunE:              c.run,
	}
	c.addWithFormat(cmd, textStyle)
	cmd.Flags().BoolVar(&c.all, "all", false, "print every step to the end")
	cmd.Flags().BoolVar(&c.links, "links", false, "print chains and proofs a link to a line, however long")
	cmd.Flags().StringVar(&c.cellName, "cell", "", "the steps to one `CELL`, such as r5c7")
	return cmd
}

func (c *hintCmd) run(cmd *cobra.Command, args []string) error {
	if c.cellName != "" {
		if c.all {
			return errors.New("give --all or --cell, not both")
		}
		cell, err := puzzles.ParseCell(c.cellName)
		if err != nil {
			return err
		}
		c.cell = cell
	}
	return c.ask(cmd.Context(), args, question{batchFlags: c.batchFlags, answer: c.answer, paragraphs: true})
}

func (c *hintCmd) answer(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	hint, err := c.find(ctx, in.Game)
	if err != nil {
		return err
	}
	if hint.Outcome == solver.Unsolvable {
		out.Status.Raise(exit.Unsolved)
	}
	if c.style == jsonStyle {
		batch.PrintJSON(out, newHintJSON(hint))
	} else {
		c.printHint(out, hint)
	}
	return nil
}

func (c *hintCmd) find(ctx context.Context, g puzzles.Game) (solver.Hint, error) {
	switch {
	case c.all:
		return c.solver.Path(ctx, g)
	case c.cellName != "":
		return c.solver.HintAt(ctx, g, c.cell)
	default:
		return c.solver.Hint(ctx, g)
	}
}

func (c *hintCmd) printHint(out *batch.Printer, hint solver.Hint) {
	for i, step := range hint.Steps {
		if len(hint.Steps) > 1 {
			fmt.Fprintf(out, "%d. ", i+1)
		}
		fmt.Fprintln(out, step.Technique)
		switch {
		case c.links && step.Links != nil:
			printLinks(out, step.Links)
		case step.TooLong():
			printReason(out, step.Text+" --links prints it.")
		default:
			printReason(out, step.Text)
		}
	}
	switch {
	case hint.Outcome == solver.Solved:
		fmt.Fprintln(out, "The grid is complete.")
	case hint.Outcome == solver.Ambiguous:
		fmt.Fprintln(out, "Logic runs out here: the puzzle has several solutions. See 'oddoku check'.")
	case hint.Outcome == solver.Unsolvable:
		fmt.Fprintln(out, "no solution: 'oddoku check' finds the clues to blame")
	case len(hint.Steps) == 0:
		fmt.Fprintln(out, "That cell is filled, and rightly.")
	}
}

// printLinks prints a proof with each case indented under its supposition.
func printLinks(out *batch.Printer, links []solver.Link) {
	for i, link := range links {
		indent := " " + strings.Repeat("  ", link.Depth)
		fmt.Fprintf(out, "%s%d. %s\n", indent, i+1, link.Text)
	}
	refuted := links[0]
	printReason(out, fmt.Sprintf("So %s cannot be %s.", refuted.Cell, refuted.Digit))
}

func printReason(out *batch.Printer, text string) {
	for line := range strings.SplitSeq(ansi.Wordwrap(text, reasonWidth, ""), "\n") {
		fmt.Fprintln(out, "  ", line)
	}
}
