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
		flags      batchFlags
		all, links bool
		cell       string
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
					printHint(out, hint, links)
				}
				return nil
			}, true})
		},
	}
	flags.addWithFormat(cmd, textStyle)
	cmd.Flags().BoolVar(&all, "all", false, "print every step to the end")
	cmd.Flags().BoolVar(&links, "links", false, "print chains and proofs a link to a line, however long")
	cmd.Flags().StringVar(&cell, "cell", "", "the steps to one `CELL`, such as r5c7")
	return cmd
}

func printHint(out *printer, hint solver.Hint, links bool) {
	for i, step := range hint.Steps {
		number := ""
		if len(hint.Steps) > 1 {
			number = fmt.Sprintf("%d. ", i+1)
		}
		fmt.Fprintf(out, "%s%s\n", number, step.Technique)
		switch {
		case links && step.Links != nil:
			for j, link := range step.Links {
				fmt.Fprintf(out, "%*s%d. %s\n", 1+2*link.Depth, "", j+1, link.Text)
			}
			printWrapped(out, fmt.Sprintf("So %s cannot be %s.", step.Links[0].Cell, step.Links[0].Digit))
		case step.TooLong():
			printWrapped(out, step.Text+" --links prints it.")
		default:
			printWrapped(out, step.Text)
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

func printWrapped(out *printer, text string) {
	for line := range strings.SplitSeq(ansi.Wordwrap(text, textWidth, ""), "\n") {
		fmt.Fprintln(out, "  ", line)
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
	Links       []linkJSON       `json:"links,omitzero"`
}

type linkJSON struct {
	candidateJSON
	Holds         bool   `json:"holds"`
	Depth         int    `json:"depth"`
	Text          string `json:"text"`
	Supposed      bool   `json:"supposed,omitzero"`
	Contradiction bool   `json:"contradiction,omitzero"`
}

type candidateJSON struct {
	Cell  string        `json:"cell"`
	Digit puzzles.Digit `json:"digit"`
}

func newHintJSON(hint solver.Hint) hintJSON {
	j := hintJSON{hint.Outcome == solver.Solved, []stepJSON{}}
	for _, step := range hint.Steps {
		var links []linkJSON
		for _, l := range step.Links {
			links = append(links, linkJSON{candidateJSON{l.Cell.String(), l.Digit}, l.Holds, l.Depth, l.Text, l.Supposed, l.Contradiction})
		}
		j.Steps = append(j.Steps, stepJSON{
			step.Technique, step.Text, candidatesJSON(step.Place), candidatesJSON(step.Eliminate),
			append([]string{}, step.Constraints...), links,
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
