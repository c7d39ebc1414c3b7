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
	"iter"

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
func PDF(w io.Writer, entries []Entry, l Layout) error { return StreamPDF(w, each(entries), l) }

// SVG writes the entries as one SVG image, with the pages one below another.
func SVG(w io.Writer, entries []Entry, l Layout) error { return StreamSVG(w, each(entries), l) }

// StreamPDF is [PDF] for entries that are read as by [StreamSVG]. The document
// itself is kept in memory until it is whole.
func StreamPDF(w io.Writer, entries iter.Seq2[Entry, error], l Layout) error {
	b, err := newBooklet(entries, l)
	if err != nil {
		return err
	}
	document := newPDF(b.paper, b.fonts)
	if err := b.draw(document); err != nil {
		return err
	}
	return document.Output(w)
}

// StreamSVG is [SVG] with one page in memory at a time. It goes through the
// entries up to three times, and they must be the same each time.
func StreamSVG(w io.Writer, entries iter.Seq2[Entry, error], l Layout) error {
	b, err := newBooklet(entries, l)
	if err != nil {
		return err
	}
	image := newSVG(w, b.paper, b.pages(), b.fonts.family)
	if err := b.draw(image); err != nil {
		return err
	}
	return image.close()
}

func each(entries []Entry) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		for _, entry := range entries {
			if !yield(entry, nil) {
				return
			}
		}
	}
}

// booklet is a checked request.
type booklet struct {
	entries            iter.Seq2[Entry, error]
	questions, answers int   // the entries, and those with a solution
	paper              point // width and height
	across, down       int   // puzzles on a page
	fonts              *fonts
}

func (b *booklet) pages() int {
	perPage := b.across * b.down
	return (b.questions+perPage-1)/perPage + (b.answers+perPage-1)/perPage
}

func newBooklet(entries iter.Seq2[Entry, error], l Layout) (*booklet, error) {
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
		b.across = 2
		b.down = perPage / 2
	default:
		return nil, fmt.Errorf("a page holds 1, 2, 4 or 6 puzzles, not %d", perPage)
	}
	usual, wider, err := loadFonts()
	if err != nil {
		return nil, err
	}
	b.fonts = usual
	for entry, err := range entries {
		if err != nil {
			return nil, err
		}
		if err := b.count(entry); err != nil {
			return nil, err
		}
		if lacking := usual.lacking(wordsOf(entry)); wider.lacking(lacking) != lacking {
			b.fonts = wider
		}
	}
	if b.questions == 0 {
		return nil, errors.New("there is no puzzle to print")
	}
	return b, nil
}

func (b *booklet) count(entry Entry) error {
	b.questions++
	if err := entry.Puzzle.Validate(); err != nil {
		return fmt.Errorf("puzzle %d cannot be printed: %w", b.questions, err)
	}
	if n := entry.Solution.Size(); n == entry.Puzzle.Size() {
		b.answers++
	} else if n != 0 {
		return fmt.Errorf("puzzle %d is %d×%[2]d, but its solution is %d×%[3]d", b.questions, entry.Puzzle.Size(), n)
	}
	return nil
}
