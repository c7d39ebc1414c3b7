package cli

import (
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"strconv"

	"github.com/spf13/cobra"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

type solveCommand struct {
	*app
	batchFlags
	options solver.Options
	all     bool
	relax   bool
	limit   int
	ascii   bool
}

func (a *app) solveCommand() *cobra.Command {
	c := &solveCommand{app: a}
	cmd := &cobra.Command{
		Use:   "solve [PUZZLE...]",
		Short: "Print a solution of each puzzle, or all of them",
		Long:  "Print a solution of each puzzle, or all of them.\n" + puzzleHelp,
		Example: `  oddoku solve even-odd
  oddoku solve --engine cbc puzzle.odk
  oddoku solve --relax --engine cbc classic-hard
  oddoku solve --all --format line 123434..2...4...`,
		ValidArgsFunction: completePuzzle,
		RunE: func(cmd *cobra.Command, args []string) error {
			if c.style == "" {
				c.style = lineStyle
				if isTerminal(os.Stdout) {
					c.style = gridStyle
				}
			}
			if !c.all {
				if cmd.Flags().Changed("limit") {
					say("--limit has no effect without --all")
				}
				c.limit = 1
			}
			if c.relax {
				if err := c.checkRelax(); err != nil {
					return err
				}
				return a.ask(cmd.Context(), args, question{&c.batchFlags, c.relaxed, false})
			}
			answers := map[style]func(context.Context, input, *printer) error{
				lineStyle: c.asLines, gridStyle: c.asGrids, jsonStyle: c.asJSON,
			}
			return a.ask(cmd.Context(), args, question{&c.batchFlags, answers[c.style], c.all})
		},
	}
	c.addTo(cmd)
	addChoice(cmd, &c.style, "format", "line, grid or json\n(default grid on a terminal, else line)", lineStyle, gridStyle, jsonStyle)
	addEngine(cmd, &c.options.Engine)
	addObjective(cmd, &c.options.Objective)
	addLimit(cmd, &c.limit)
	cmd.Flags().BoolVar(&c.all, "all", false, "print every solution, up to the limit")
	cmd.Flags().BoolVar(&c.relax, "relax", false, "solve the LP relaxation, on highs or cbc")
	cmd.Flags().BoolVar(&c.ascii, "ascii", false, "draw grids with ASCII characters only")
	return cmd
}

// each calls found with the solutions that were asked for.
func (c *solveCommand) each(ctx context.Context, in input, out *printer, found func(*printer, puzzles.Grid[puzzles.Digit])) (solver.Result, error) {
	options := c.options
	if c.all {
		options.Found = func(solution puzzles.Grid[puzzles.Digit]) { found(out, solution) }
	}
	result, err := c.solver.Count(ctx, in.Game.Puzzle, c.limit, options)
	switch {
	case err != nil:
	case result.Count == 0:
		out.raise(unsolved)
		if c.style != jsonStyle {
			fmt.Fprintln(out, "no solution")
		}
	case !c.all:
		found(out, result.Solution)
	case !result.Complete:
		out.warn(fmt.Sprintf("%s: stopped at the limit of %d; --limit 0 prints every solution", in, c.limit))
	}
	return result, err
}

func (c *solveCommand) asLines(ctx context.Context, in input, out *printer) error {
	_, err := c.each(ctx, in, out, printLine)
	return err
}

func printLine(out *printer, solution puzzles.Grid[puzzles.Digit]) {
	out.results = append(appendLine(out.results, solution), '\n')
	out.flushIfFull()
}

func (c *solveCommand) asGrids(ctx context.Context, in input, out *printer) error {
	p := in.Game.Puzzle
	printTitle(out, in)
	result, err := c.each(ctx, in, out, func(_ *printer, solution puzzles.Grid[puzzles.Digit]) {
		fmt.Fprint(out, format.Draw(p, solution, c.ascii))
	})
	switch {
	case err != nil:
		return err
	case result.Count == 0:
		fmt.Fprintln(out, "'oddoku check' finds the clues to blame.")
	case !c.all:
		fmt.Fprintln(out, "#", c.otherSolutions(ctx, p)) // a comment, so that the grid reads back
	case result.Complete:
		fmt.Fprintf(out, "# %d in all.\n", result.Count)
	}
	return nil
}

func (c *solveCommand) otherSolutions(ctx context.Context, p puzzles.Puzzle) string {
	switch result, err := c.solver.Count(ctx, p, 2, solver.Options{Engine: c.options.Engine}); {
	case err != nil:
		return "The search for a second solution did not finish."
	case result.Count == 1:
		return "This is the only solution."
	default:
		return "Other solutions exist: see --all, or 'oddoku check'."
	}
}

// asJSON prints {"status":…,"solutions":[…]}. The status comes first, so the
// solutions wait in a spool for as long as the search may yet fail or time out.
func (c *solveCommand) asJSON(ctx context.Context, in input, out *printer) error {
	const head, tail = `{"status":"%s","solutions":[`, "]}\n"
	var waiting spool
	defer waiting.discard()
	list := io.Writer(&waiting)
	sure := c.all && c.timeout == 0 && c.options.Engine == solver.Builtin
	if sure {
		list = out
	}
	var item []byte
	var failure error
	stop := func() {}
	if c.all {
		ctx, stop = context.WithCancel(ctx)
	}
	defer stop()
	result, err := c.each(ctx, in, out, func(_ *printer, solution puzzles.Grid[puzzles.Digit]) {
		switch {
		case item != nil:
			item = append(item[:0], ',')
		case sure:
			item = fmt.Appendf(nil, head, "solved")
		}
		item = append(appendLine(append(item, '"'), solution), '"')
		if _, err := list.Write(item); err != nil {
			failure = err
			stop()
		}
	})
	status := "solved"
	switch {
	case failure != nil:
		return failure
	case sure && item != nil:
		fmt.Fprint(out, tail)
		return err
	case isTimeout(err):
		status = "timeout"
		out.raise(gaveUp)
	case err != nil:
		return err
	case result.Count == 0:
		status = "none"
	}
	solutions, err := waiting.reader()
	if err != nil {
		return err
	}
	fmt.Fprintf(out, head, status)
	_, err = io.Copy(out, solutions)
	fmt.Fprint(out, tail)
	return err
}

// appendLine writes the digits run together up to 9×9, and with spaces above that.
func appendLine(line []byte, grid puzzles.Grid[puzzles.Digit]) []byte {
	if grid.Size() <= 9 {
		d := grid.Values()
		for ; len(d) >= 8; d = d[8:] { // which the compiler makes one load and one store
			eight := uint64(d[0]) | uint64(d[1])<<8 | uint64(d[2])<<16 | uint64(d[3])<<24 |
				uint64(d[4])<<32 | uint64(d[5])<<40 | uint64(d[6])<<48 | uint64(d[7])<<56
			line = binary.LittleEndian.AppendUint64(line, eight+'0'*0x0101010101010101)
		}
		for _, digit := range d {
			line = append(line, '0'+byte(digit))
		}
		return line
	}
	for _, digit := range grid.Values() {
		line = append(strconv.AppendInt(line, int64(digit), 10), ' ')
	}
	return line[:len(line)-1]
}
