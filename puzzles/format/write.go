package format

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"oddoku/puzzles"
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

func (f Format) separator() string {
	switch f {
	case ODK:
		return separator + "\n"
	case Grid, SDK:
		return "\n"
	default:
		return ""
	}
}

// Text returns a game in a format, ending in a newline. If the format cannot
// hold a rule, a clue or the player's progress, the error says what would be
// lost. The title, author and notes are kept where there is a place for them.
// Only a SudokuPad link leaves out the entries, and [SudokuPadLink] warns of that.
func Text(g puzzles.Game, f Format) (string, error) {
	// Unfinished regions are written, since an editor can hold them.
	if err := g.Validate(); err != nil && !errors.Is(err, puzzles.ErrUnfinished) {
		return "", err
	}
	switch f {
	case ODK:
		return writeODK(g)
	case Line:
		return writeOneLine(g)
	case Grid:
		return writeGrid(g)
	case SDK:
		return writeSDK(g)
	case FPuzzles, SudokuPad:
		return writeLink(g, f, puzzles.Grid[puzzles.Digit]{})
	default:
		return "", fmt.Errorf("there is no format %.40q: choose %s, %s, %s, %s, %s or %s",
			string(f), ODK, Line, Grid, SDK, FPuzzles, SudokuPad)
	}
}

// Warnings tells what other programs will miss in a puzzle that [Text] writes
// in a format, though oddoku reads all of it back.
func Warnings(p puzzles.Puzzle, f Format) []string {
	if f != FPuzzles && f != SudokuPad {
		return nil
	}
	return linkWarnings(p, f)
}

// losses lists the parts of a game that a format has no place for.
type losses []string

func (l *losses) add(lost bool, what string) {
	if lost {
		*l = append(*l, what)
	}
}

// addRules adds the rules that go beyond rows, columns and regions.
func (l *losses) addRules(p puzzles.Puzzle) {
	inUse := p.InUse()
	for _, r := range inUse {
		if r.Shape() == puzzles.OnGrid {
			l.add(true, allOf(r))
		}
	}
	for _, r := range clueKeys(inUse) {
		l.add(true, allOf(r))
	}
}

// allOf names a rule with all of its clues: "the diagonal rule", "the cages".
func allOf(r puzzles.Rule) string {
	switch {
	case r.Shape() == puzzles.OnGrid:
		return puzzles.Clue{Rule: r}.Name()
	case r == houseRule: // rows and boxes are houses too, and are never lost
		return "the extra houses"
	case r == candidatesRule:
		return "the given candidates"
	case r == xvRule:
		return "the X and V marks"
	case strings.HasSuffix(r.Noun(), "ch"):
		return "the " + r.Noun() + "es"
	default:
		return "the " + r.Noun() + "s"
	}
}

func (l *losses) addRegions(p puzzles.Puzzle) {
	l.add(p.IsJigsaw(), "the jigsaw regions")
	l.add(!p.IsJigsaw() && !hasUsualBoxes(p), "the "+p.Boxes.String()+" boxes")
}

func (l *losses) addProgress(g puzzles.Game) {
	l.add(g.Entries.Filled() > 0, "the player's entries")
	l.add(g.EntryMarks.Filled() > 0, "the player's parity marks")
	l.add(g.Pencil.Filled() > 0, "the pencil marks")
	l.addNotes(g)
}

func (l *losses) addNotes(g puzzles.Game) {
	l.add(g.Corners.Filled() > 0, "the corner notes")
	l.add(g.Colours.Filled() > 0, "the player's colours")
}

// addUnderGivens names the first given that shares its cell with something else.
func (l *losses) addUnderGivens(p puzzles.Puzzle, what string, has func(puzzles.Cell) bool) {
	for c, given := range p.Givens.All() {
		if given != 0 && has(c) {
			l.add(true, what+" under the given at "+c.String())
			return
		}
	}
}

func (l *losses) addHiddenEntries(g puzzles.Game) {
	l.addUnderGivens(g.Puzzle, "the player's entry", func(c puzzles.Cell) bool { return g.Entries.At(c) != 0 })
}

// refuse returns nil if nothing would be lost.
func (l *losses) refuse(f Format) error {
	if len(*l) == 0 {
		return nil
	}
	return fmt.Errorf("the %s format would lose %s: use %s, which holds everything", f, inWords(*l), ODK)
}

// inWords lists things as a sentence does: "a, b and c".
func inWords(things []string) string {
	last := len(things) - 1
	if last == 0 {
		return things[0]
	}
	return strings.Join(things[:last], ", ") + " and " + things[last]
}

func hasUsualBoxes(p puzzles.Puzzle) bool {
	usual, err := puzzles.New(p.Size())
	return err == nil && p.Boxes == usual.Boxes
}
