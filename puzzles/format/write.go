package format

import (
	"errors"
	"fmt"
	"io"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/links"
	"oddoku/puzzles/format/internal/odk"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/sdk"
)

// Format is a way to write puzzles.
type Format string

// The formats that can be written.
const (
	ODK       Format = "odk"       // holds everything
	Line      Format = "line"      // n² characters
	Grid      Format = "grid"      // as drawn by [Draw]
	SDK       Format = "sdk"       // SadMan Sudoku and SudoCue
	FPuzzles  Format = "fpuzzles"  // a link to f-puzzles.com
	SudokuPad Format = "sudokupad" // a link to sudokupad.app
)

// Text returns a game in a format, ending in a newline. If the format cannot
// hold a rule, a clue or the player's progress, the error says what would be
// lost. The title, author and notes are kept where there is a place for them.
// Only a SudokuPad link leaves out the entries, and [SudokuPadLink] warns of that.
func Text(g puzzles.Game, f Format) (string, error) {
	if err := checkWritable(g); err != nil {
		return "", err
	}
	switch f {
	case ODK:
		return odk.Write(g)
	case Line:
		return oneline.Write(g)
	case Grid:
		return writeGrid(g)
	case SDK:
		return sdk.Write(g)
	case FPuzzles:
		return links.FPuzzles(g)
	case SudokuPad:
		return links.SudokuPad(g, puzzles.Grid[puzzles.Digit]{})
	default:
		return "", fmt.Errorf("there is no format %.40q: choose %s, %s, %s, %s, %s or %s",
			string(f), ODK, Line, Grid, SDK, FPuzzles, SudokuPad)
	}
}

// checkWritable validates a game. It lets unfinished regions pass, since an editor has to save them.
func checkWritable(g puzzles.Game) error {
	if err := g.Validate(); !errors.Is(err, puzzles.ErrUnfinished) {
		return err
	}
	return nil
}

// Warnings tells what other programs will miss in a puzzle that [Text] writes
// in a format, though oddoku reads all of it back.
func Warnings(p puzzles.Puzzle, f Format) []string {
	switch f {
	case FPuzzles:
		return links.FPuzzlesWarnings(p)
	case SudokuPad:
		return links.SudokuPadWarnings(p)
	default:
		return nil
	}
}

// SudokuPadLink is [Text] and [Warnings] for [SudokuPad], with a solution for
// the site to check against. Pass the zero Grid unless it is the only one.
func SudokuPadLink(
	g puzzles.Game, solution puzzles.Grid[puzzles.Digit],
) (link string, warnings []string, err error) {
	if err := checkWritable(g); err != nil {
		return "", nil, err
	}
	if solution.Size() != 0 && !build.Solves(solution, g.Puzzle) {
		return "", nil, errors.New("the solution does not fill the puzzle's grid around its givens")
	}
	link, err = links.SudokuPad(g, solution)
	if err != nil {
		return "", nil, err
	}
	if g.Entries.Filled() > 0 {
		warnings = append(warnings,
			"the link leaves out the player's entries, which SudokuPad does not show: odk and fpuzzles keep them")
	}
	return link, append(warnings, Warnings(g.Puzzle, SudokuPad)...), nil
}

// Writer writes a collection of puzzles in one format.
type Writer struct {
	out     io.Writer
	format  Format
	started bool
}

// NewWriter returns a Writer that needs no flushing or closing.
func NewWriter(w io.Writer, f Format) *Writer { return &Writer{out: w, format: f} }

// Write adds a game to the collection. It writes nothing for one that [Text]
// refuses, and can be called again afterwards.
func (w *Writer) Write(g puzzles.Game) error {
	written, err := Text(g, w.format)
	if err != nil {
		return err
	}
	if w.started {
		written = w.format.separator() + written
	}
	w.started = true
	_, err = io.WriteString(w.out, written)
	return err
}

// separator is what goes between two puzzles of a collection.
func (f Format) separator() string {
	switch f {
	case ODK:
		return layout.Separator + "\n"
	case Grid, SDK:
		return "\n"
	default:
		return ""
	}
}
