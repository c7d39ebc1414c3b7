package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"oddoku/puzzles"
	"oddoku/solver"
)

// shownInText bounds each list in the text format. JSON has them whole.
const shownInText = 12

func (a *app) checkCommand() *cobra.Command {
	var flags batchFlags
	var redundant bool
	answer := func(ctx context.Context, in input, out *printer) error {
		report, err := a.solver.Check(ctx, in.Game.Puzzle)
		switch {
		case isTimeout(err):
			out.raise(gaveUp)
			if report.Status == "" {
				report.Status = "unknown"
			} else {
				out.warn(in.String() + ": time ran out before the explanation was complete")
			}
		case err != nil:
			return err
		case report.Status != solver.Unique:
			out.raise(unsolved)
		}
		var spare *spareClues
		if redundant && report.Status == solver.Unique {
			spare, err = a.findSpare(ctx, in, out)
			if err != nil {
				return err
			}
		}
		if flags.style == jsonStyle {
			j := newReportJSON(in.Game.Puzzle, report)
			spare.addTo(&j, in.Game.Puzzle)
			printJSON(out, j)
		} else {
			printReport(out, report, err == nil)
			spare.print(out)
		}
		return nil
	}
	cmd := &cobra.Command{
		Use:   "check [PUZZLE...]",
		Short: "Say whether a puzzle has one solution, several or none, and why",
		Long: `Say unique, multiple or none. With none, list clues that clash, any slip in
typing that explains them, and the smallest repairs, which may add a forgotten
dot. With several, list the cells that are not determined and a clue to add.
With one, --redundant lists each clue without which it stays unique.
` + puzzleHelp,
		Example: `  oddoku check even-odd
  oddoku check --redundant even-odd
  oddoku check --format json 123434..2...4...`,
		ValidArgsFunction: completePuzzle,
		RunE: func(cmd *cobra.Command, args []string) error {
			return a.ask(cmd.Context(), args, question{batchFlags: &flags, answer: answer})
		},
	}
	flags.addWithFormat(cmd, textStyle)
	cmd.Flags().BoolVar(&redundant, "redundant", false, "list the clues that a unique puzzle can do without")
	return cmd
}

// spareClues is the answer to --redundant. It is nil where that was not asked.
type spareClues struct {
	clues    []solver.Clue
	complete bool
}

func (a *app) findSpare(ctx context.Context, in input, out *printer) (*spareClues, error) {
	clues, err := a.solver.Redundant(ctx, in.Game.Puzzle)
	if isTimeout(err) {
		out.raise(gaveUp)
		out.warn(in.String() + ": time ran out before every clue was tried; try a longer --timeout")
		return &spareClues{clues: clues}, nil
	}
	return &spareClues{clues, true}, err
}

func (s *spareClues) addTo(j *reportJSON, p puzzles.Puzzle) {
	if s == nil {
		return
	}
	j.Redundant = []clueJSON{}
	j.Timeout = !s.complete
	for _, clue := range s.clues {
		j.Redundant = append(j.Redundant, newClueJSON(p, clue))
	}
}

func (s *spareClues) print(out *printer) {
	switch {
	case s == nil:
		return
	case !s.complete:
		fmt.Fprintf(out, "  redundant, of the clues tried in time: %d\n", len(s.clues))
	case len(s.clues) == 0:
		fmt.Fprintln(out, "  no clue is redundant")
	case len(s.clues) == 1:
		fmt.Fprintln(out, "  1 clue is redundant:")
	default:
		fmt.Fprintf(out, "  %d clues are redundant, each on its own:\n", len(s.clues))
	}
	for _, clue := range s.clues {
		fmt.Fprintf(out, "    %s %s\n", clue.Cell, clue)
	}
}

func printReport(out *printer, r solver.Report, complete bool) {
	var items []string
	switch {
	case r.Status == solver.Unique:
		fmt.Fprintln(out, "unique: the puzzle has exactly one solution")
	case len(r.Undetermined) > 0:
		fmt.Fprintf(out, "multiple: %d cells are not determined\n", len(r.Undetermined))
		for _, c := range r.Undetermined {
			var digits []string
			for digit := range r.Candidates.At(c).All() {
				digits = append(digits, digit.String())
			}
			items = append(items, fmt.Sprintf("%s can be %s", c, strings.Join(digits, ", ")))
		}
		printList(out, items)
	case len(r.Conflict) > 0:
		fmt.Fprintln(out, "none: these clues cannot all hold")
		for _, clue := range r.Conflict {
			fmt.Fprintf(out, "  %s %s%s\n", clue.Cell, clue, edgeOf(clue))
		}
	case complete:
		fmt.Fprintln(out, "none: no grid satisfies these rules, whatever the clues")
	default:
		fmt.Fprintf(out, "%s: time ran out; try a longer --timeout\n", r.Status)
	}
	if len(r.Repairs) > 0 {
		fmt.Fprintln(out, "  Try:")
		items = nil
		for _, repair := range r.Repairs {
			items = append(items, "  "+repair.String())
		}
		printList(out, items)
	}
}

// edgeOf says which of a cell's edges is the bare one. It is empty for any other clue.
func edgeOf(clue solver.Clue) string {
	if !clue.IsBareEdge() {
		return ""
	}
	cells := clue.Cells()
	return fmt.Sprintf(" between %s and %s", cells[0], cells[1])
}

func printList(out *printer, items []string) {
	for _, item := range items[:min(len(items), shownInText)] {
		fmt.Fprintln(out, " ", item)
	}
	if more := len(items) - shownInText; more > 0 {
		fmt.Fprintf(out, "  and %d more, which --format json lists\n", more)
	}
}
