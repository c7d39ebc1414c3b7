// Package overlong deals with a line that is too long to read: see [text.MaxLine].
//
// Such a line must cost exactly the puzzle that it belongs to. If it were skipped,
// a puzzle that lacks a rule could pass for a whole one. If it ended its puzzle,
// the rest of that would pass for another, and the nth result would no longer
// belong to the nth puzzle. So every reader of several lines takes the same three steps:
//
//  1. It judges the line by its [Start], and puts it where a short line of that
//     kind would go. Among the rows of a grid, a [StandIn] keeps its place.
//  2. It notes the line's number in the item, with parsed.Item.NoteOverlong.
//  3. It reads the puzzle to its end as usual.
//
// Package queue then sends [Error] in the place of any item that has such a note.
// Only the first step differs between formats. A reader that needs more than a
// line or two for it has them in a file named overlong.go.
package overlong

import (
	"strings"

	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/internal/text"
)

// Error is the error of the puzzle that has an overlong line with this number.
func Error(line int) error {
	return text.Errorf(line, "the line is above the limit of 1 MiB")
}

// Number returns the number of a line if it is overlong, and otherwise 0.
func Number(line text.Line) int {
	if line.Overlong {
		return line.Number
	}
	return 0
}

// Start returns enough of an overlong line to tell its kind, folded and trimmed.
func Start(line text.Line) string {
	const enough = 2000 // more than any puzzle of one line has
	folded := strings.TrimSpace(text.Fold(line.Text))
	return folded[:min(len(folded), enough)]
}

// StandIn returns what takes an overlong line's place in a grid. It is a row of
// any width, unless it starts as a comment or a ruled line.
func StandIn(line text.Line) layout.Line {
	kind := layout.Row
	if start := Start(line); layout.IsComment(start) || layout.ScanText(start, line.Number).Kind == layout.Ruled {
		kind = layout.Ruled
	}
	return layout.Line{Number: line.Number, Kind: kind, Overlong: true}
}
