package cli

import (
	"context"
	"encoding/binary"
	"fmt"
	"os"
	"strconv"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/batch"
	"oddoku/cli/internal/console"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/flags"
	"oddoku/cli/internal/input"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

// solveCmd has its JSON format in solve_json.go, and --relax in solve_relax.go.
type solveCmd struct {
	*app
	batchFlags
	options solver.Options
	limit   int
	all     bool
	relax   bool
	ascii   bool
}

func solveCommand(a *app) *cobra.Command {
	c := &solveCmd{app: a}
	cmd := &cobra.Command{
		Use:   "solve [PUZZLE...]",
		Short: "Print a solution of each puzzle, or all of them",
		Long:  "Print a solution of each puzzle, or all of them.\n" + input.Help,
		Example: `  oddoku solve even-odd
  oddoku solve --engine cbc puzzle.odk
  oddoku solve --relax --engine cbc classic-hard
  oddoku solve --all --format line 123434..2...4...`,
		ValidArgsFunction: input.Complete,
		RunE:              c.run,
	}
	c.addTo(cmd)
	flags.AddChoice(cmd, &c.style, "format", "line, grid or json\n(default grid on a terminal, else line)",
		lineStyle, gridStyle, jsonStyle)
	addEngine(cmd, &c.options.Engine)
	addObjective(cmd, &c.options.Objective)
	addLimit(cmd, &c.limit)
	cmd.Flags().BoolVar(&c.all, "all", false, "print every solution, up to the limit")
	cmd.Flags().BoolVar(&c.relax, "relax", false, "solve the LP relaxation, on highs or cbc")
	cmd.Flags().BoolVar(&c.ascii, "ascii", false, "draw grids with ASCII characters only")
	return cmd
}

// run settles the defaults that depend on other flags, and picks the answer for the format.
func (c *solveCmd) run(cmd *cobra.Command, args []string) error {
	if c.style == "" {
		c.style = lineStyle
		if console.IsTerminal(os.Stdout) {
			c.style = gridStyle
		}
	}
	if !c.all {
		if cmd.Flags().Changed("limit") {
			console.Say("--limit has no effect without --all")
		}
		c.limit = 1
	}

	q := question{batchFlags: c.batchFlags, paragraphs: c.all}
	switch {
	case c.relax:
		if err := c.checkRelaxFlags(); err != nil {
			return err
		}
		q.answer = c.answerRelaxed
	case c.style == jsonStyle:
		q.answer = c.answerAsJSON
	case c.style == gridStyle:
		q.answer = c.answerAsGrids
	default:
		q.answer = c.answerAsLines
	}
	return c.ask(cmd.Context(), args, q)
}

// solutionPrinter prints one solution. It is given the printer, and does not capture it,
// so that the line format needs no closure for each puzzle.
type solutionPrinter func(*batch.Printer, puzzles.Grid[puzzles.Digit])

// search finds the solutions that were asked for, and prints each as it is found.
func (c *solveCmd) search(
	ctx context.Context, in input.Puzzle, out *batch.Printer, printSolution solutionPrinter,
) (solver.Result, error) {
	options := c.options
	if c.all {
		options.Found = func(solution puzzles.Grid[puzzles.Digit]) { printSolution(out, solution) }
	}
	result, err := c.solver.Count(ctx, in.Game.Puzzle, c.limit, options)
	if err != nil {
		return result, err
	}
	switch {
	case result.Count == 0:
		out.Status.Raise(exit.Unsolved)
		if c.style != jsonStyle {
			fmt.Fprintln(out, "no solution")
		}
	case !c.all:
		printSolution(out, result.Solution)
	case !result.Complete:
		out.Warn(fmt.Sprintf("%s: stopped at the limit of %d; --limit 0 prints every solution", in, c.limit))
	}
	return result, nil
}

func (c *solveCmd) answerAsLines(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	_, err := c.search(ctx, in, out, printLine)
	return err
}

func printLine(out *batch.Printer, solution puzzles.Grid[puzzles.Digit]) {
	out.Results = appendDigits(out.Results, solution)
	out.Results = append(out.Results, '\n')
	out.FlushIfFull()
}

// answerAsGrids starts its remarks after a grid with #, so that the grid can be read back.
func (c *solveCmd) answerAsGrids(ctx context.Context, in input.Puzzle, out *batch.Printer) error {
	p := in.Game.Puzzle
	printTitle(out, in)
	result, err := c.search(ctx, in, out, func(out *batch.Printer, solution puzzles.Grid[puzzles.Digit]) {
		fmt.Fprint(out, format.Draw(p, solution, c.ascii))
	})
	switch {
	case err != nil:
		return err
	case result.Count == 0:
		fmt.Fprintln(out, "'oddoku check' finds the clues to blame.")
	case !c.all:
		fmt.Fprintln(out, "#", c.remarkOnOtherSolutions(ctx, p))
	case result.Complete:
		fmt.Fprintf(out, "# %d in all.\n", result.Count)
	}
	return nil
}

func (c *solveCmd) remarkOnOtherSolutions(ctx context.Context, p puzzles.Puzzle) string {
	upToTwo, err := c.solver.Count(ctx, p, 2, solver.Options{Engine: c.options.Engine})
	switch {
	case err != nil:
		return "The search for a second solution did not finish."
	case upToTwo.Count == 1:
		return "This is the only solution."
	default:
		return "Other solutions exist: see --all, or 'oddoku check'."
	}
}

// printTitle heads a grid with its title and author, and the notes of an import.
func printTitle(out *batch.Printer, in input.Puzzle) {
	p := in.Game.Puzzle
	switch {
	case p.Title != "" && p.Author != "":
		fmt.Fprintf(out, "%s, by %s\n", format.Clean(p.Title), format.Clean(p.Author))
	case p.Title != "":
		fmt.Fprintln(out, format.Clean(p.Title))
	}
	if in.Imported && p.Notes != "" {
		fmt.Fprintln(out, format.Clean(p.Notes))
	}
}

// largestRunTogether is the largest grid whose digits are one character each, and need no spaces.
const largestRunTogether = 9

// appendDigits appends a full grid as one line, without its newline.
func appendDigits(line []byte, grid puzzles.Grid[puzzles.Digit]) []byte {
	digits := grid.Values()
	if grid.Size() > largestRunTogether {
		for i, digit := range digits {
			if i > 0 {
				line = append(line, ' ')
			}
			line = strconv.AppendInt(line, int64(digit), 10)
		}
		return line
	}
	// Adding '0' to each byte of a word makes characters of eight digits at once, and
	// no byte can carry. The compiler makes the shifts one load, and the append one store.
	const eightZeros = '0' * 0x0101010101010101
	for len(digits) >= 8 {
		d := digits[:8]
		word := uint64(d[0]) | uint64(d[1])<<8 | uint64(d[2])<<16 | uint64(d[3])<<24 |
			uint64(d[4])<<32 | uint64(d[5])<<40 | uint64(d[6])<<48 | uint64(d[7])<<56
		line = binary.LittleEndian.AppendUint64(line, word+eightZeros)
		digits = digits[8:]
	}
	for _, digit := range digits {
		line = append(line, '0'+byte(digit))
	}
	return line
}
