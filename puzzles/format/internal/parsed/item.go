// Package parsed holds what the reader of every format returns, an [Item], and
// the limits that all of them keep to.
package parsed

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/runs"
	"oddoku/puzzles/internal/text"
)

// Item is one puzzle of an input. It is format.Item, whose fields are documented
// there, with two more that only the readers see.
type Item struct {
	Game          puzzles.Game
	Line          int
	Warnings      []string
	Imported      bool
	Solution      puzzles.Grid[puzzles.Digit]
	HasCandidates bool

	// Rest is the further puzzles that the item stands for: see package runs.
	Rest runs.Run

	// OverlongLine is the number of a line of the puzzle that was too long to read,
	// or 0. An item that has one is sent as an error: see package overlong.
	OverlongLine int
}

// The limits on what is read, in bytes.
const (
	MaxPuzzle   = text.MaxLine // the text of one puzzle
	MaxUnpacked = 4 << 20      // what a link unpacks to
	MaxDocument = 64 << 20     // a document of JSON or XML, which may hold many puzzles
)

// ErrPuzzleTooLarge is the error for a puzzle above [MaxPuzzle], read or written.
var ErrPuzzleTooLarge = errors.New("the puzzle is above the limit of 1 MiB")

// Validated returns a game as an item, with an error if its parts do not fit together.
func Validated(g puzzles.Game) (Item, error) { return Item{Game: g}, g.Validate() }

// ErrorIn puts the name of a format, such as "a HoDoKu line", before an error.
// Formats are guessed, so the user has to know which guess failed. It returns nil for nil.
func ErrorIn(format string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("read as %s: %w", format, err)
}

// NoteOverlong sets [Item.OverlongLine] to the first of some line numbers that
// is not 0, unless it is set already.
func (item *Item) NoteOverlong(lines ...int) {
	item.OverlongLine = cmp.Or(item.OverlongLine, cmp.Or(lines...))
}

// Warnf adds a warning.
func (item *Item) Warnf(format string, args ...any) {
	item.Warnings = append(item.Warnings, fmt.Sprintf(format, args...))
}

// WarnOfLetterO adds a warning if every parity mark may come from a capital O,
// which a scan or a slip makes of a zero. The puzzle's text has so many capital Os.
func (item *Item) WarnOfLetterO(count int) {
	if count == 0 {
		return
	}
	marks := item.Game.Puzzle.Marks
	if odd := marks.Filled(); odd > 0 && count >= odd && !slices.Contains(marks.Values(), puzzles.Even) {
		item.Warnf(`the letter O was read as an odd mark: if it is meant as 0, an empty cell, write 0 or "."`)
	}
}
