// Package sheet lays puzzles out for print, as PDF or SVG. Clues have the
// colours that setters give them, and letters for a print in black and white.
// The rules are told in words below each grid.
//
// Most callers need only these names:
//
//   - [Entry] is a puzzle to print, with its solution if that is wanted too.
//   - [Layout] chooses the [Paper], and how many puzzles go on a page.
//   - [PDF] and [SVG] write a list of entries.
//   - [StreamPDF] and [StreamSVG] take entries that are read as they are needed.
//
// # Reading the source
//
// One routine draws both formats, on a canvas that each implements.
//
//	booklet.go         checks a request, and deals its entries out to pages
//	page.go            places the grids of one page, with their headings and rules
//	words.go           the text that a puzzle brings with it
//	internal/board     draws one grid with its clues, and words its legend
//	internal/canvas    the lines, shapes and text that everything is drawn with
//	internal/svg, pdf  the two back ends of the canvas
//	internal/typeface  the fonts, and the measuring of text
package sheet

import (
	"io"
	"iter"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/pdf"
	"oddoku/puzzles/sheet/internal/svg"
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

// PDF writes the entries as a PDF document. If a puzzle or the layout is not valid, it
// writes nothing.
func PDF(w io.Writer, entries []Entry, l Layout) error { return StreamPDF(w, each(entries), l) }

// SVG writes the entries as one SVG image, with the pages one below another. If a puzzle
// or the layout is not valid, it writes nothing.
func SVG(w io.Writer, entries []Entry, l Layout) error { return StreamSVG(w, each(entries), l) }

// StreamPDF is [PDF] for entries that are read as by [StreamSVG]. The document
// itself is kept in memory until it is whole.
func StreamPDF(w io.Writer, entries iter.Seq2[Entry, error], l Layout) error {
	b, err := newBooklet(entries, l)
	if err != nil {
		return err
	}
	document := pdf.New(b.page.paper, b.family)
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
	document := svg.New(w, b.page.paper, b.pageCount(), b.family.Name)
	if err := b.draw(document); err != nil {
		return err
	}
	return document.Close()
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
