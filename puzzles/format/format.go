// Package format reads and writes puzzles: .odk files, one-line puzzles, grids
// as people type them, the files of other Sudoku programs, and f-puzzles and
// SudokuPad links.
//
// [Read] tells the formats apart by their content; line_formats.go and read.go
// hold that detection, and each format has a file of its own. In both directions, what
// would be lost or could mean two things is refused with the reason.
package format

import (
	"errors"
	"io"
	"iter"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// Item is one puzzle of an input.
type Item struct {
	Game     puzzles.Game
	Line     int      // where it starts, from 1
	Warnings []string // what was passed over and may matter, such as a drawing

	// Imported is set for a puzzle from f-puzzles or SudokuPad, whose rules may
	// be told in words alone. Solve it, and warn if it is not unique or
	// disagrees with Solution.
	Imported bool
	Solution puzzles.Grid[puzzles.Digit] // the one that the input claims; the zero Grid if none

	// HasCandidates is set if the pencil marks are another program's candidates,
	// which may be meant as clues: see [Item.TakeCandidates].
	HasCandidates bool

	rest     run // what [Item.Advance] has yet to step through
	overlong int // the number of one of its lines that is above the limit, or 0
}

// ErrNewerVersion is wrapped by the error for an .odk file that a later oddoku wrote.
var ErrNewerVersion = errors.New("written by a newer oddoku")

// Read yields the puzzles in r as they arrive, whatever their format. A puzzle
// that cannot be read is an error in its place, "name:line: cause", and the
// rest go on. An input with no puzzle yields one error.
//
// Every puzzle passes [puzzles.Puzzle.Validate], except that an .odk file may
// hold a jigsaw that is [puzzles.ErrUnfinished].
func Read(r io.Reader, name string) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		(&reader{lines: text.NewLines(r), name: Clean(name), yield: yield}).run()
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
	_, ok := lineFormatOf(strings.TrimSpace(text.Fold(line)))
	return ok
}

// Clean returns s as one line with no control character, escape sequence or
// bidirectional override. Pass titles, notes and file names through it before
// they reach a terminal or a file.
func Clean(s string) string { return text.Clean(s) }
