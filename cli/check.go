package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/input"
	"oddoku/internal/cluename"
	"oddoku/solver"
)

const (
	// unknownStatus is printed if time runs out before even the status is known.
	unknownStatus solver.Status = "unknown"
	// mostListed bounds the open cells and the repairs in the text format. JSON has them all.
	mostListed = 12
)

type checkCmd struct {
	*app
	batchFlags
	redundant bool
}

func checkCommand(a *app) *cobra.Command {
	c := &checkCmd{app: a}
	cmd := &cobra.Command{
		Use:   "check [PUZZLE...]",
		Short: "Say whether a puzzle has one solution, several or none, and why",
		Long: `Say unique, multiple or none. With none, list clues that clash, any slip in
typing that explains them, and the smallest repairs, which may add a forgotten
dot. With several, list the cells that are not determined and a clue to add.
With one, --redundant lists each clue without which it stays unique.
` + input.Help,
		Example: `  oddoku check even-odd
  oddoku check --redundant even-odd
  oddoku check --format json 123434..2...4...`,
		ValidArgsFunction: input.Complete,
		RunE:              c.run,
	}
	c.addWithFormat(cmd, textStyle)
	cmd.Flags().BoolVar(&c.redundant, "redundant", false, "list the clues that a unique puzzle can do without")
	return cmd
}

func (c *checkCmd) run(cmd *cobra.Command, args []string) error {
	return c.ask(cmd.Context(), args, question{batchFlags: c.batchFlags, answer: c.answer})
}

// checkResult is all that check has learned of a puzzle. A timeout leaves it partial,
// and it is printed all the same.
type checkResult struct {
	solver.Report
	timedOut  bool
	redundant *redundantClues // nil unless they were looked for
}

type redundantClues struct {
	clues    []solver.Clue
	timedOut bool // not every clue was tried
}

func (c *checkCmd) answer(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	report, err := c.solver.Check(ctx, in.Game.Puzzle)
	result := checkResult{Report: report, timedOut: exit.IsTimeout(err)}
	switch {
	case result.timedOut && result.Status == "":
		out.Status.Raise(exit.GaveUp)
		result.Status = unknownStatus
	case result.timedOut:
		out.Status.Raise(exit.GaveUp)
		out.Warn(in.String() + ": time ran out before the explanation was complete")
	case err != nil:
		return err
	case result.Status != solver.Unique:
		out.Status.Raise(exit.Unsolved)
	}

	if c.redundant && result.Status == solver.Unique {
		result.redundant, err = c.findRedundant(ctx, in, out)
		if err != nil {
			return err
		}
	}
	if c.style == jsonStyle {
		batch.PrintJSON(out, newReportJSON(in.Game.Puzzle, result))
	} else {
		result.print(out)
	}
	return nil
}

func (c *checkCmd) findRedundant(ctx context.Context, in input.Puzzle, out *batch.Printer) (*redundantClues, error) {
	clues, err := c.solver.Redundant(ctx, in.Game.Puzzle)
	if exit.IsTimeout(err) {
		out.Status.Raise(exit.GaveUp)
		out.Warn(in.String() + ": time ran out before every clue was tried; try a longer --timeout")
		return &redundantClues{clues: clues, timedOut: true}, nil
	}
	return &redundantClues{clues: clues}, err
}

// print writes the text format: the status with its reason, and then what can be done.
func (r checkResult) print(out *batch.Printer) {
	switch {
	case r.Status == solver.Unique:
		fmt.Fprintln(out, "unique: the puzzle has exactly one solution")
	case len(r.Undetermined) > 0:
		fmt.Fprintf(out, "multiple: %d cells are not determined\n", len(r.Undetermined))
		printList(out, r.openCells())
	case len(r.Conflict) > 0:
		fmt.Fprintln(out, "none: these clues cannot all hold")
		for _, clue := range r.Conflict {
			fmt.Fprintf(out, "  %s %s\n", clue.Cell, cluename.Of(clue))
		}
	case r.timedOut:
		fmt.Fprintf(out, "%s: time ran out; try a longer --timeout\n", r.Status)
	default:
		fmt.Fprintln(out, "none: no grid satisfies these rules, whatever the clues")
	}
	if len(r.Repairs) > 0 {
		fmt.Fprintln(out, "  Try:")
		var repairs []string
		for _, repair := range r.Repairs {
			repairs = append(repairs, "  "+repair.String())
		}
		printList(out, repairs)
	}
	if r.redundant != nil {
		r.redundant.print(out)
	}
}

// openCells has a line such as "r1c1 can be 1, 2" for each cell that is not determined.
func (r checkResult) openCells() (lines []string) {
	for _, c := range r.Undetermined {
		var digits []string
		for digit := range r.Candidates.At(c).All() {
			digits = append(digits, digit.String())
		}
		lines = append(lines, fmt.Sprintf("%s can be %s", c, strings.Join(digits, ", ")))
	}
	return lines
}

func (r *redundantClues) print(out *batch.Printer) {
	switch count := len(r.clues); {
	case r.timedOut:
		fmt.Fprintf(out, "  redundant, of the clues tried in time: %d\n", count)
	case count == 0:
		fmt.Fprintln(out, "  no clue is redundant")
	case count == 1:
		fmt.Fprintln(out, "  1 clue is redundant:")
	default:
		fmt.Fprintf(out, "  %d clues are redundant, each on its own:\n", count)
	}
	for _, clue := range r.clues {
		fmt.Fprintf(out, "    %s %s\n", clue.Cell, clue)
	}
}

func printList(out *batch.Printer, items []string) {
	for _, item := range items[:min(len(items), mostListed)] {
		fmt.Fprintln(out, " ", item)
	}
	if more := len(items) - mostListed; more > 0 {
		fmt.Fprintf(out, "  and %d more, which --format json lists\n", more)
	}
}
