package format

import (
	"strings"

	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// Of a line above the limit, only the start is known. The reader goes by that to
// put it where a short line would be: a key, a row, or words above or below a
// grid. The puzzle that it falls to is read to its end as usual, and then refused.
// So the puzzles around it keep their places, and no part of one passes for a whole.

// errLineTooLong is the error of the puzzle that has such a line.
func errLineTooLong(line int) error {
	return text.Errorf(line, "the line is above the limit of 1 MiB")
}

// noteOverlong takes down a line of the item's, if it is the first above the limit.
func (item *Item) noteOverlong(line text.Line) {
	if line.Overlong && item.overlong == 0 {
		item.overlong = line.Number
	}
}

// startOf returns enough of an overlong line to tell its kind, folded and trimmed.
func startOf(line text.Line) string {
	const enough = 2000 // more than any puzzle of one line has
	folded := strings.TrimSpace(text.Fold(line.Text))
	return folded[:min(len(folded), enough)]
}

// standIn returns what takes an overlong line's place in a grid. It is a row of
// any width, unless it starts as a comment or a ruled line.
func standIn(line text.Line) layout.Line {
	kind := layout.Row
	if start := startOf(line); isComment(start) || scan(start, line.Number).Kind == layout.Ruled {
		kind = layout.Ruled
	}
	return layout.Line{Number: line.Number, Kind: kind, Overlong: true}
}

// takeOverlong is [reader.take] for a line above the limit.
func (r *reader) takeOverlong(line text.Line) {
	start := startOf(line)
	_, isWholePuzzle := lineFormatOf(start)
	document, opensDocument := documentFormatOf(start, true)
	switch {
	case r.lacksRows() && r.open.Count(layout.Row) > 1: // one row alone may be a date or a number
		r.gather(standIn(line))
	case opensDocument: // which has a limit of its own, and none on its lines
		r.readDocument(document, line.Number)
	case opensODK(start):
		r.readODK(line.Number)
	case strings.HasPrefix(strings.ToLower(start), "["+puzzleSection+"]"):
		r.readSDK(line)
	case r.lacksRows():
		r.gather(standIn(line))
	case isRun(start) && r.isWrappedOn():
		r.skipPieces()
		r.sendOneLine(Item{Line: line.Number}, usualCells, errLineTooLong(line.Number))
	case isWholePuzzle && !isComment(start):
		r.sendOneLine(Item{Line: line.Number}, len(line.Text), errLineTooLong(line.Number))
	case isComment(start), scan(start, line.Number).Kind == layout.Words:
		r.closeGrid()
		r.addWords(layout.Line{Number: line.Number, Kind: layout.Words, Overlong: true}, "")
	default:
		r.gather(standIn(line))
	}
}

// isWrappedOn reports whether the next line can be the second piece of a wrapped 9×9.
func (r *reader) isWrappedOn() bool {
	if r.lastSide == 9 && r.wrapWidth == 0 {
		return false // a list of whole lines, whose error need not wait for more input
	}
	next, ok := r.lines.Next()
	if !ok {
		return false
	}
	r.lines.Back()
	cells := strings.TrimSpace(next.Text)
	if next.Overlong || !isRun(cells) {
		return false
	}
	if r.wrapWidth != 0 {
		return len(cells) == min(r.wrapWidth, usualCells-r.wrapWidth)
	}
	return 2*len(cells) < usualCells && r.isFragment(cells)
}

// skipPieces passes over the rest of a wrapped 9×9 whose first piece was overlong.
// If the second piece is not the last, then the first was just as wide.
func (r *reader) skipPieces() {
	second, _ := r.lines.Next()
	width := len(strings.TrimSpace(second.Text))
	if r.wrapWidth > width {
		return
	}
	for left := usualCells - 2*width; left > 0; left -= width {
		next, ok := r.lines.Next()
		if !ok {
			return
		}
		if cells := strings.TrimSpace(next.Text); !isRun(cells) || len(cells) != min(width, left) {
			r.lines.Back()
			return
		}
	}
}

// lacksRows is true in the middle of a typed grid, which may follow others with no gap.
func (r *reader) lacksRows() bool {
	rows := r.open.Count(layout.Row)
	width := r.open.Width()
	if may, _ := isListOfSmall(r.open); may || rows == 0 || width == 0 {
		return false
	}
	return !r.open.Full() || rows > width && rows%width != 0
}

// overlong returns the number of the heading's first line above the limit, or 0.
func (h *heading) overlong() int {
	for _, line := range h.words {
		if line.Overlong {
			return line.Number
		}
	}
	return 0
}
