package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/spf13/cobra"

	"oddoku/puzzles"
	"oddoku/solver"
)

const textWidth = 76

func (a *app) hintCommand() *cobra.Command {
	var (
		flags batchFlags
		all   bool
		cell  string
	)
	cmd := &cobra.Command{
		Use:   "hint [PUZZLE...]",
		Short: "Print the next hint, or the whole path",
		Long: `Print the steps that lead to the next digit, each with its reason. A file that
holds a player's progress starts from there.
` + puzzleHelp,
		Example: `  oddoku hint even-odd
  oddoku hint --cell r5c7 even-odd
  oddoku hint --all --format json even-odd`,
		ValidArgsFunction: completePuzzle,
		RunE: func(cmd *cobra.Command, args []string) error {
			if all && cell != "" {
				return errors.New("give --all or --cell, not both")
			}
			find := a.solver.Hint
			if all {
				find = a.solver.Path
			} else if cell != "" {
				c, err := puzzles.ParseCell(cell)
				if err != nil {
					return err
				}
				find = func(ctx context.Context, g puzzles.Game) (solver.Hint, error) { return a.solver.HintAt(ctx, g, c) }
			}
			return a.ask(cmd.Context(), args, question{&flags, func(ctx context.Context, in input, out *printer) error {
				hint, err := find(ctx, in.Game)
				if err != nil {
					return err
				}
				if hint.Outcome == solver.Unsolvable {
					out.raise(unsolved)
				}
				if flags.style == jsonStyle {
					printJSON(out, newHintJSON(hint))
				} else {
					printHint(out, hint)
				}
				return nil
			}, true})
		},
	}
	flags.addWithFormat(cmd, textStyle)
	cmd.Flags().BoolVar(&all, "all", false, "print every step to the end")
	cmd.Flags().StringVar(&cell, "cell", "", "the steps to one `CELL`, such as r5c7")
	return cmd
}

func printHint(out *printer, hint solver.Hint) {
	for i, step := range hint.Steps {
		number := ""
		if len(hint.Steps) > 1 {
			number = fmt.Sprintf("%d. ", i+1)
		}
		fmt.Fprintf(out, "%s%s\n", number, step.Technique)
		for line := range strings.SplitSeq(ansi.Wordwrap(step.Text, textWidth, ""), "\n") {
			fmt.Fprintln(out, "  ", line)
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

type hintJSON struct {
	Solved bool       `json:"solved"`
	Steps  []stepJSON `json:"steps"`
}

type stepJSON struct {
	Technique   solver.Technique `json:"technique"`
	Text        string           `json:"text"`
	Place       []candidateJSON  `json:"place"`
	Eliminate   []candidateJSON  `json:"eliminate"`
	Constraints []string         `json:"constraints"`
}

type candidateJSON struct {
	Cell  string        `json:"cell"`
	Digit puzzles.Digit `json:"digit"`
}

func newHintJSON(hint solver.Hint) hintJSON {
	j := hintJSON{hint.Outcome == solver.Solved, []stepJSON{}}
	for _, step := range hint.Steps {
		j.Steps = append(j.Steps, stepJSON{
			step.Technique, step.Text, candidatesJSON(step.Place), candidatesJSON(step.Eliminate),
			append([]string{}, step.Constraints...),
		})
	}
	return j
}

func candidatesJSON(candidates []solver.Candidate) []candidateJSON {
	all := []candidateJSON{}
	for _, c := range candidates {
		all = append(all, candidateJSON{c.Cell.String(), c.Digit})
	}
	return all
}
