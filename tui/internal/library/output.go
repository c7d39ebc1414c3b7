package library

import (
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"oddoku/internal/english"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet"
	"oddoku/solver"
)

// extrasDeadline is how long a link waits for its solution, or a sheet for its level,
// before it does without.
const extrasDeadline = 5 * time.Second

// output is one kind of file that a game can be written as.
type output struct {
	label     string
	about     string
	extension string        // what the suggested name ends in, such as ".pdf" or "-f-puzzles.txt"
	format    format.Format // empty for a sheet or a model

	write writeFunc // nil for a sheet, until its layout has been chosen
	draw  drawFunc  // nil for all but a sheet

	afterWriting func() // if set, it runs once the file is written
}

type (
	writeFunc func(context.Context, io.Writer, puzzles.Game) error
	drawFunc  func(io.Writer, []sheet.Entry, sheet.Layout) error
)

// holdsBoard reports whether the file has the progress too, and so becomes the board's own.
func (o output) holdsBoard() bool { return o.format == format.ODK }

func (o output) isLink() bool { return o.format == format.SudokuPad || o.format == format.FPuzzles }

// warning says what a reader or another program will miss in the output, if anything.
func (o output) warning(p puzzles.Puzzle) string {
	if o.extension == ".pdf" {
		if lacking := sheet.Unprintable(p); lacking != "" {
			return fmt.Sprintf("The PDF's font lacks %.12q. An SVG keeps every character.", lacking)
		}
	}
	var sentences []string
	for _, warning := range format.Warnings(p, o.format) {
		sentences = append(sentences, english.Capital(warning)+".")
	}
	return strings.Join(sentences, " ")
}

func odkOutput() output {
	return textOutput(format.ODK, "oddoku's .odk", ".odk",
		"Plain text with every rule and your progress: entries, solved digits and pencil marks.")
}

// sharingOutputs are the texts that hold only the clues, for other people and programs.
func sharingOutputs(s Solver) []output {
	sudokuPad := output{
		label:     "SudokuPad link",
		about:     "The clues only, not your entries, as a link. It hides a unique solution for SudokuPad to check.",
		extension: "-sudokupad.txt",
		format:    format.SudokuPad,
		write:     sudokuPadWriter(s),
	}
	return []output{
		sudokuPad,
		textOutput(format.FPuzzles, "f-puzzles link", "-f-puzzles.txt",
			"The clues only, as a link that opens in f-puzzles."),
		textOutput(format.Line, "One line", ".txt",
			"The clues only, as one line of characters, up to 9×9."),
		textOutput(format.Grid, "Drawn grid", ".txt",
			"The clues only, as text for a message or a forum."),
		textOutput(format.SDK, "SadMan .sdk", ".sdk",
			"The clues only, of a classic puzzle, for other Sudoku programs."),
	}
}

func textOutput(f format.Format, label, extension, about string) output {
	write := func(_ context.Context, w io.Writer, g puzzles.Game) error {
		if f != format.ODK {
			g = puzzles.NewGame(g.Puzzle) // what is passed on must not give the solution away
		}
		text, err := format.Text(g, f)
		if err != nil {
			return err
		}
		_, err = io.WriteString(w, strings.TrimRight(text, "\n")+"\n")
		return err
	}
	return output{label: label, about: about, extension: extension, format: f, write: write}
}

// sudokuPadWriter writes a link that carries the solution if there is just one, so that the site can check.
func sudokuPadWriter(s Solver) writeFunc {
	return func(ctx context.Context, w io.Writer, g puzzles.Game) error {
		ctx, cancel := context.WithTimeout(ctx, extrasDeadline)
		defer cancel()
		var solution puzzles.Grid[puzzles.Digit]
		if upToTwo, err := s.Count(ctx, g.Puzzle, 2, solver.Options{}); err == nil && upToTwo.Count == 1 {
			solution = upToTwo.Solution
		}
		link, _, err := format.SudokuPadLink(puzzles.NewGame(g.Puzzle), solution)
		if err != nil {
			return err
		}
		_, err = io.WriteString(w, link)
		return err
	}
}

func modelOutputs(objective solver.Objective) []output {
	const about = "The integer program of the clues, for HiGHS, CBC, GLPK and others."
	writer := func(write func(*solver.Model, io.Writer) error) writeFunc {
		return func(_ context.Context, w io.Writer, g puzzles.Game) error {
			model, err := solver.NewModel(g.Puzzle, objective)
			if err != nil {
				return err
			}
			return write(model, w)
		}
	}
	return []output{
		{label: "LP model", about: about, extension: ".lp", write: writer((*solver.Model).WriteLP)},
		{label: "MPS model", about: about, extension: ".mps", write: writer((*solver.Model).WriteMPS)},
	}
}

func sheetOutputs() []output {
	const aboutPDF = "The puzzle on a page, with its solution on another if you like."
	return []output{
		{label: "PDF to print", about: aboutPDF, extension: ".pdf", draw: sheet.PDF},
		{label: "SVG picture", about: "The same as a drawing.", extension: ".svg", draw: sheet.SVG},
	}
}

// sheetOptions are the user's choices for a sheet.
type sheetOptions struct {
	paper        sheet.Paper
	withSolution bool
}

// sheetWriter draws the puzzle with its level, if it has one that is found in time.
func sheetWriter(s Solver, draw drawFunc, options sheetOptions) writeFunc {
	return func(ctx context.Context, w io.Writer, g puzzles.Game) error {
		entry := sheet.Entry{Puzzle: g.Puzzle}
		grading, cancel := context.WithTimeout(ctx, extrasDeadline)
		defer cancel()
		if grade, err := s.Grade(grading, g.Puzzle); err == nil {
			entry.Level = string(grade.Level)
		}
		if options.withSolution {
			result, err := s.Solve(ctx, g.Puzzle, solver.Options{})
			if err != nil {
				return err
			}
			if result.Count == 0 {
				return solver.ErrNoSolution
			}
			entry.Solution = result.Solution
		}
		return draw(w, []sheet.Entry{entry}, sheet.Layout{Paper: options.paper, PerPage: 1})
	}
}
