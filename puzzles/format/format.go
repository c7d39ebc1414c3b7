// Package format reads and writes puzzles: .odk files, one-line puzzles, grids
// as people type them, the files of other Sudoku programs, and the links of
// f-puzzles, SudokuPad and other sites.
//
// Most callers need only these:
//
//   - [Parse] reads the one puzzle in a string.
//   - [Read] yields an [Item] for each puzzle in a file or a pipe.
//   - [Text] returns a game in a [Format].
//   - [NewWriter] writes many games as one collection.
//   - [Draw] draws a grid for a terminal.
//
// Readers need not be told the format: they tell it from the content. In both
// directions, what would be lost or could mean two things is refused with the reason.
//
// # Inside
//
// This package only chooses a reader (read.go) or a writer (write.go). The
// packages under internal do the work. Each imports only from its own row and those below:
//
//	typed, documents                         text that shows no format; JSON, XML, LaTeX and MiniZinc
//	queue                                    the way out, where titles and grids wait for what follows
//	lineformat, links, programs              a whole puzzle in one line or link
//	fpuzzles, sudokumaker, setter, strokes   the JSON of setters' programs
//	odk, sdk, oneline, draw                  the formats that are written as plain text
//	layout, overlong, lzstring               the cells in typed rows; overlong lines; the packing of links
//	parsed, runs, build, rules, loss         what every reader returns, and the steps that all share
//
// A new rule needs a row in the table in internal/fpuzzles/keys.go, and one in
// internal/sudokumaker/types.go if that site has it. The tests of both say what to add.
package format

import (
	"errors"
	"io"
	"iter"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/lineformat"
	"oddoku/puzzles/format/internal/odk"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/runs"
	"oddoku/puzzles/internal/text"
)

// Item is one puzzle of an input.
type Item struct {
	Game     puzzles.Game
	Line     int      // where it starts, from 1
	Warnings []string // what was passed over and may matter, such as a drawing

	// Imported is set for a puzzle from f-puzzles, SudokuPad or Sudoku Maker, whose rules
	// may be told in words alone. Solve it, and warn if it is not unique or
	// disagrees with Solution.
	Imported bool
	Solution puzzles.Grid[puzzles.Digit] // the one that the input claims; the zero Grid if none

	// HasCandidates is set if the pencil marks are another program's candidates,
	// which may be meant as clues: see [Item.TakeCandidates].
	HasCandidates bool

	rest runs.Run // what [Item.Advance] has yet to step through
}

// TakeCandidates makes clues of the item's pencil marks, so that they limit their cells.
func (item *Item) TakeCandidates() {
	item.Game = parsed.PencilAsClues(item.Game)
	item.HasCandidates = false
}

// Advance makes an item of [ReadRuns] the next puzzle of its run, or returns false
// at the end. It overwrites the givens in place, and counts on all else being as it was.
func (item *Item) Advance() bool {
	more := item.rest.Next(item.Game.Puzzle.Givens.Values())
	if more {
		item.Line++
	}
	return more
}

// ErrNewerVersion is wrapped by the error for an .odk file that a later oddoku wrote.
var ErrNewerVersion = odk.ErrNewerVersion

// Read yields the puzzles in r as they arrive, whatever their format. A puzzle
// that cannot be read is an error in its place, "name:line: cause", and the
// rest go on. An input with no puzzle yields one error.
//
// Every puzzle passes [puzzles.Puzzle.Validate], except that an .odk file may
// hold a jigsaw that is [puzzles.ErrUnfinished].
func Read(r io.Reader, name string) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		newReader(r, name, yield).readAll()
	}
}

// ReadRuns is [Read] for long files. An item may stand for a run of classic 9×9
// puzzles on lines that look alike, which [Item.Advance] steps through. That
// costs a tenth of making an item for each.
func ReadRuns(r io.Reader, name string) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		in := newReader(r, name, yield)
		in.typed.List.InRuns = true
		in.readAll()
	}
}

// Parse reads text that holds exactly one puzzle.
func Parse(text string) (puzzles.Game, error) {
	var game puzzles.Game
	for item, err := range Read(strings.NewReader(text), "") {
		if err != nil {
			return puzzles.Game{}, err
		}
		if game.Puzzle.Size() != 0 {
			return puzzles.Game{}, errors.New("the text holds more than one puzzle")
		}
		game = item.Game
	}
	return game, nil
}

// Recognises reports whether line is in one of the formats that take one line
// or link and show what they are, even if it is damaged.
func Recognises(line string) bool {
	_, ok := lineformat.Find(strings.TrimSpace(text.Fold(line)))
	return ok
}

// Clean returns s as one line with no control character, escape sequence or
// bidirectional override. Pass titles, notes and file names through it before
// they reach a terminal or a file.
func Clean(s string) string { return text.Clean(s) }
