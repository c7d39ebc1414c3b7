package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"oddoku/cli/internal/book"
	"oddoku/cli/internal/console"
	"oddoku/cli/internal/exit"
	"oddoku/cli/internal/flags"
	"oddoku/cli/internal/input"
	"oddoku/cli/internal/outfile"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet"
	"oddoku/solver"
)

// answerKeyLimit is how long a SudokuPad link waits for its solution under --timeout 0.
const answerKeyLimit = 5 * time.Second

type convertCmd struct {
	*app
	to      format.Format
	path    string
	timeout time.Duration

	// These are for a book.
	paper     sheet.Paper
	perPage   string
	solutions bool
}

func convertCommand(a *app) *cobra.Command {
	c := &convertCmd{app: a, paper: sheet.A4, perPage: "1"}
	cmd := &cobra.Command{
		Use:   "convert [--to FORMAT] [-o FILE] [PUZZLE...]",
		Short: "Write puzzles in another format, as links or for print",
		Long: `Write puzzles in another format. One that cannot hold a puzzle refuses it and
says what would be lost. Without --to, the format is that of the -o file, if its
name ends in .odk, .sdk, .pdf or .svg.
` + input.Help,
		Example: `  oddoku convert --to sudokupad even-odd
  oddoku convert --per-page 4 --solutions -o book.pdf puzzles.odk`,
		ValidArgsFunction: input.Complete,
		RunE:              c.run,
	}
	flags.AddChoice(cmd, &c.to, "to", "the `FORMAT`: odk, line, grid, sdk, fpuzzles,\nsudokupad, pdf or svg",
		format.ODK, format.Line, format.Grid, format.SDK, format.FPuzzles, format.SudokuPad, book.PDF, book.SVG)
	cmd.Flags().StringVarP(&c.path, "output", "o", "", "write to `FILE`, replacing it")
	flags.AddChoice(cmd, &c.paper, "paper", "size", sheet.A4, sheet.Letter)
	flags.AddChoice(cmd, &c.perPage, "per-page", "puzzles a page", "1", "2", "4", "6")
	cmd.Flags().BoolVar(&c.solutions, "solutions", false, "add solution pages, for pdf and svg")
	addTimeout(cmd, &c.timeout)
	return cmd
}

// run refuses flags that do not go together, and then writes to standard output or the -o file.
func (c *convertCmd) run(cmd *cobra.Command, args []string) error {
	if c.to == "" {
		c.to = formatOfName(c.path)
	}
	toStdout := c.path == "" || c.path == "-"
	isBook := c.to == book.PDF || c.to == book.SVG
	hasBookFlags := slices.ContainsFunc([]string{"paper", "per-page", "solutions"}, cmd.Flags().Changed)
	switch {
	case c.to == "":
		return errors.New("name the format with --to: odk, line, grid, sdk, fpuzzles, sudokupad, pdf or svg; " +
			"or end the -o file in .odk, .sdk, .pdf or .svg")
	case c.to == book.PDF && toStdout && console.IsTerminal(os.Stdout):
		return errors.New("a PDF is not for a terminal: name a file with -o")
	case hasBookFlags && !isBook:
		return errors.New("--paper, --per-page and --solutions are for --to pdf and --to svg")
	}

	write := c.writeText
	if isBook {
		write = c.writeBook
	}
	if toStdout {
		return write(cmd.Context(), os.Stdout, args)
	}
	return outfile.Write(c.path, func(w io.Writer) error {
		if err := write(cmd.Context(), w, args); err != nil {
			return err
		}
		if c.status != exit.Done && outfile.IsInput(c.path, args) {
			return fmt.Errorf("%s is left as it was, since some of its puzzles would be lost", c.path)
		}
		return nil
	})
}

// formatOfName returns the format that a file's extension stands for, if any.
func formatOfName(path string) format.Format {
	extension := strings.TrimPrefix(filepath.Ext(path), ".")
	switch f := format.Format(strings.ToLower(extension)); f {
	case format.ODK, format.SDK, book.PDF, book.SVG:
		return f
	default:
		return ""
	}
}

func (c *convertCmd) writeBook(ctx context.Context, w io.Writer, args []string) error {
	perPage, err := strconv.Atoi(c.perPage)
	if err != nil {
		return err
	}
	status, err := book.Write(ctx, w, c.solver, c.readable(ctx, args), book.Options{
		Format:    c.to,
		Layout:    sheet.Layout{Paper: c.paper, PerPage: perPage},
		Solutions: c.solutions,
		Timeout:   c.timeout,
	})
	// A batch that was interrupted reports Done, and its reader may still be using c.status.
	if status != exit.Done {
		c.status.Raise(status)
	}
	return err
}

// writeText goes on past a puzzle that the format refuses, but not past a failure to write.
func (c *convertCmd) writeText(ctx context.Context, w io.Writer, args []string) error {
	writer := format.NewWriter(w, c.to)
	writeGame := func(g puzzles.Game) (warnings []string, err error) {
		if c.to == format.SudokuPad {
			return c.writeSudokuPad(ctx, w, g)
		}
		if err := writer.Write(g); err != nil {
			return nil, err
		}
		return format.Warnings(g.Puzzle, c.to), nil
	}
	for in := range c.readable(ctx, args) {
		warnings, err := writeGame(in.Game)
		if _, isUnwritable := errors.AsType[*os.PathError](err); isUnwritable {
			return err
		}
		if err != nil {
			c.complain(fmt.Errorf("%s: %w", in, err))
			continue
		}
		for _, warning := range warnings {
			console.Say(in.Warning(warning))
		}
	}
	return nil
}

// writeSudokuPad writes a link that carries the solution if there is just one, so that the site can check.
func (c *convertCmd) writeSudokuPad(ctx context.Context, w io.Writer, g puzzles.Game) (warnings []string, err error) {
	ctx, cancel := context.WithTimeout(ctx, cmp.Or(c.timeout, answerKeyLimit))
	defer cancel()
	var solution puzzles.Grid[puzzles.Digit]
	upToTwo, solveErr := c.solver.Count(ctx, g.Puzzle, 2, solver.Options{})
	if solveErr == nil && upToTwo.Count == 1 {
		solution = upToTwo.Solution
	}
	link, warnings, err := format.SudokuPadLink(g, solution)
	if err != nil {
		return nil, err
	}
	if exit.IsTimeout(solveErr) {
		const late = "it was not solved in time, so the link has no solution for SudokuPad to check against"
		warnings = append(warnings, late)
	}
	_, err = io.WriteString(w, link)
	return warnings, err
}
