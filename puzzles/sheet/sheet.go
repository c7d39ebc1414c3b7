// Package sheet lays puzzles out for print, as PDF or SVG. Clues have the
// colours that setters give them, and letters for a print in black and white.
//
// One routine draws both: page.go places the puzzles and their words, board.go
// draws a grid, and pdf.go and svg.go are the two canvases that they draw on.
// Clues are drawn from their shape and look: lines.go, tints.go, borders.go and
// margins.go each take some shapes, and clues.go the rest.
package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"oddoku/puzzles"
)

// Paper is the size of a page.
type Paper string

// The sizes of paper, both upright.
const (
	A4     Paper = "a4"
	Letter Paper = "letter"
)

// Entry is one puzzle to print. If it has a Solution, that goes on the
// solution pages, which follow all the puzzles.
type Entry struct {
	Puzzle   puzzles.Puzzle
	Solution puzzles.Grid[puzzles.Digit]
	Level    string // printed above the grid, if not empty
}

// Layout says how puzzles go on pages. The zero value is one to an A4 page.
type Layout struct {
	Paper   Paper
	PerPage int // 1, 2, 4 or 6
}

// PDF writes the entries as a PDF document.
func PDF(w io.Writer, entries []Entry, l Layout) error {
	b, err := newBooklet(entries, l)
	if err != nil {
		return err
	}
	document := newPDF(b.paper, b.fonts)
	b.draw(document)
	return document.Output(w)
}

// SVG writes the entries as one SVG image, with the pages one below another.
func SVG(w io.Writer, entries []Entry, l Layout) error {
	b, err := newBooklet(entries, l)
	if err != nil {
		return err
	}
	image := &svgCanvas{paper: b.paper}
	b.draw(image)
	return image.writeTo(w)
}

// booklet is a checked request.
type booklet struct {
	entries      []Entry
	paper        point // width and height
	across, down int   // puzzles on a page
	fonts        *fonts
}

func newBooklet(entries []Entry, l Layout) (*booklet, error) {
	b := &booklet{entries: entries}
	switch cmp.Or(l.Paper, A4) {
	case A4:
		b.paper = point{595.28, 841.89}
	case Letter:
		b.paper = point{612, 792}
	default:
		return nil, fmt.Errorf("there is no paper %.40q: choose %s or %s", string(l.Paper), A4, Letter)
	}
	switch perPage := cmp.Or(l.PerPage, 1); perPage {
	case 1, 2:
		b.across, b.down = 1, perPage
	case 4, 6:
		b.across, b.down = 2, perPage/2
	default:
		return nil, fmt.Errorf("a page holds 1, 2, 4 or 6 puzzles, not %d", perPage)
	}
	if len(entries) == 0 {
		return nil, errors.New("there is no puzzle to print")
	}
	for i, entry := range entries {
		if err := entry.Puzzle.Validate(); err != nil {
			return nil, fmt.Errorf("puzzle %d cannot be printed: %w", i+1, err)
		}
		if n := entry.Solution.Size(); n != 0 && n != entry.Puzzle.Size() {
			return nil, fmt.Errorf("puzzle %d is %d×%[2]d, but its solution is %d×%[3]d", i+1, entry.Puzzle.Size(), n)
		}
	}
	var err error
	b.fonts, err = loadFonts()
	return b, err
}
