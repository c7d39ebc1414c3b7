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
	"strings"

	"github.com/spf13/cobra"

	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet"
)

// The formats that are drawn and not written.
const pdf, svg format.Format = "pdf", "svg"

type convertCommand struct {
	*app
	to        format.Format
	path      string
	paper     sheet.Paper
	perPage   string
	solutions bool
	timeout   timeout
}

func (a *app) convertCommand() *cobra.Command {
	c := &convertCommand{app: a, paper: sheet.A4, perPage: "1"}
	cmd := &cobra.Command{
		Use:   "convert [--to FORMAT] [-o FILE] [PUZZLE...]",
		Short: "Write puzzles in another format, as links or for print",
		Long: `Write puzzles in another format. One that cannot hold a puzzle refuses it and
says what would be lost. Without --to, the format is that of the -o file, if its
name ends in .odk, .sdk, .pdf or .svg.
` + puzzleHelp,
		Example: `  oddoku convert --to sudokupad even-odd
  oddoku convert --per-page 4 --solutions -o book.pdf puzzles.odk`,
		ValidArgsFunction: completePuzzle,
		RunE:              c.run,
	}
	addChoice(cmd, &c.to, "to", "the `FORMAT`: odk, line, grid, sdk, fpuzzles,\nsudokupad, pdf or svg",
		format.ODK, format.Line, format.Grid, format.SDK, format.FPuzzles, format.SudokuPad, pdf, svg)
	cmd.Flags().StringVarP(&c.path, "output", "o", "", "write to `FILE`, replacing it")
	addChoice(cmd, &c.paper, "paper", "size", sheet.A4, sheet.Letter)
	addChoice(cmd, &c.perPage, "per-page", "puzzles a page", "1", "2", "4", "6")
	cmd.Flags().BoolVar(&c.solutions, "solutions", false, "add solution pages, for pdf and svg")
	c.timeout.addTo(cmd)
	return cmd
}

func (c *convertCommand) run(cmd *cobra.Command, args []string) error {
	c.to = cmp.Or(c.to, formatOfName(c.path))
	write := c.writeText
	toStdout := c.path == "" || c.path == "-"
	switch {
	case c.to == "":
		return errors.New("name the format with --to: odk, line, grid, sdk, fpuzzles, sudokupad, pdf or svg; or end the -o file in .odk, .sdk, .pdf or .svg")
	case c.to == pdf && toStdout && isTerminal(os.Stdout):
		return errors.New("a PDF is not for a terminal: name a file with -o")
	case c.to == pdf || c.to == svg:
		write = c.writeSheet
	case slices.ContainsFunc([]string{"paper", "per-page", "solutions"}, cmd.Flags().Changed):
		return errors.New("--paper, --per-page and --solutions are for --to pdf and --to svg")
	}
	if toStdout {
		return write(cmd.Context(), os.Stdout, args)
	}
	return replaceFile(c.path, func(w io.Writer) error {
		if err := write(cmd.Context(), w, args); err != nil {
			return err
		}
		if c.status != done && isAmong(c.path, args) {
			return fmt.Errorf("%s is left as it was, since some of its puzzles would be lost", c.path)
		}
		return nil
	})
}

// formatOfName returns the format that a file's ending stands for, if any.
func formatOfName(path string) format.Format {
	ending := format.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if slices.Contains([]format.Format{format.ODK, format.SDK, pdf, svg}, ending) {
		return ending
	}
	return ""
}

func (c *convertCommand) writeText(ctx context.Context, w io.Writer, args []string) error {
	writer := format.NewWriter(w, c.to)
	for in := range c.readable(ctx, args) {
		var warnings []string
		var err error
		if c.to == format.SudokuPad {
			warnings, err = c.writeSudokuPad(ctx, w, in.Game)
		} else if err = writer.Write(in.Game); err == nil {
			warnings = format.Warnings(in.Game.Puzzle, c.to)
		}
		if _, unwritable := errors.AsType[*os.PathError](err); unwritable {
			return err
		} else if err != nil {
			c.complain(fmt.Errorf("%s: %w", in, err))
			continue
		}
		for _, warning := range warnings {
			say(in.String() + ": warning: " + warning)
		}
	}
	return nil
}
