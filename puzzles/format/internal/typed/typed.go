// Package typed reads the text that shows no format: grids as people type them or
// spreadsheets save them, lists of one-line puzzles, and the words around them.
//
// What such a line is depends on its neighbours. "1...2...3...4..." is a 4×4 puzzle in a
// list of them and a row in a 16×16 grid, and a blank line may end a grid or only a band.
// So this package has the state that lasts from line to line, in two parts:
//
//   - [Grids] gathers rows until it is clear where their grid ends (grids.go, small.go).
//   - [List] sends one-line puzzles, and remembers what the list has looked like so far
//     (list.go, wrapped.go).
//
// [Reader.Take] decides which of the two gets a line. Package layout finds the cells in the
// lines, and package queue takes the results.
package typed

import (
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/queue"
	"oddoku/puzzles/internal/text"
)

// Reader reads the lines that no format has claimed.
type Reader struct {
	Grids *Grids
	List  *List

	queue     *queue.Queue
	delimiter string // of a sheet that names an unusual one
}

// NewReader returns a reader that sends to q. It may read ahead in lines.
func NewReader(lines *text.Lines, q *queue.Queue) *Reader {
	grids := &Grids{queue: q}
	return &Reader{Grids: grids, List: &List{lines: lines, queue: q, grids: grids}, queue: q}
}

// Take reads a line whose text has been folded: a whole puzzle, a part of a grid, or words.
// The original is its text as it was written.
func (r *Reader) Take(line text.Line, original string) {
	if r.delimiter != "" {
		line.Text = strings.ReplaceAll(line.Text, r.delimiter, ",")
	}
	if r.Grids.isEmpty() && hasSpacesForCells(line.Text) {
		line.Text = strings.ReplaceAll(line.Text, " ", ".")
	}
	if len(line.Text) >= puzzles.MinSize*puzzles.MinSize {
		if item, found, err := oneline.ParseColumns(line); found {
			r.List.sendColumns(&item, line.Text, err)
			return
		}
	}

	scanned := layout.Scan(line)
	if scanned.Kind == layout.Words {
		r.reconsiderWords(&scanned)
	}
	cells, isSmall := smallPuzzle(&scanned)
	switch {
	case isSizeLine(line.Text) && (r.Grids.isEmpty() || r.Grids.open.Full()):
		r.Grids.Close()
		r.queue.Flush()
	case scanned.Kind == layout.Words:
		r.queue.AddWords(scanned, original)
	case scanned.Kind == layout.Blank && !r.Grids.isRowOfSpaces(line.Text):
		r.Grids.AddGap()
	case isWholePuzzle(&scanned), isSmall && !r.List.MayBeRow(cells):
		game, err := oneline.Parse(line.Text, line.Number)
		item := parsed.Item{Game: game, Line: line.Number}
		item.InterpretCandidates()
		r.List.sendCells(&item, cells, err)
	default:
		r.Grids.add(scanned)
	}
}

// reconsiderWords makes a row of words that stand where a row is due: a badly damaged row
// of the open grid, or the first row of labels for the grid before. Other words end the open grid.
func (r *Reader) reconsiderWords(line *layout.Line) {
	if r.Grids.isNextRow(line) {
		line.Kind = layout.Row
		return
	}
	r.Grids.Close()
	if line.MayBeLabels(r.queue.LabelsSize()) {
		line.Kind = layout.Row
	}
}

// Finish sends all that is waiting, since nothing more belongs to it.
func (r *Reader) Finish() {
	r.Grids.Close()
	r.queue.Finish()
}

// TakeSeparator reads a line "===". Inside a grid it is a ruled line, under a title it is
// an underline, and after a puzzle it ends that puzzle.
func (r *Reader) TakeSeparator(line text.Line) {
	open := r.Grids.open
	switch {
	case open.Legible().Count(layout.Row) > 0 && !open.Full() && !mayBeSmallList(open):
		r.Grids.AddGap()
		r.Grids.add(layout.Scan(line))
	case len(open) > 0 || r.queue.HasWaiting() || r.queue.Heading.OverlongLine() != 0:
		r.Finish()
	}
}

// DelimiterIn returns the delimiter that a spreadsheet's first line names, as in "sep=;",
// or "" for any other line.
func DelimiterIn(line string) string {
	named, ok := strings.CutPrefix(strings.Trim(line, `" `), "sep=")
	if !ok || named == "" {
		return ""
	}
	// The line may have been saved as a row, with empty fields after it.
	delimiter := named[:1]
	if !text.ConsistsOf(named, delimiter+`,"`) {
		return ""
	}
	return delimiter
}

// SetDelimiter makes the reader take a character as a comma, unless it parts cells anyway.
func (r *Reader) SetDelimiter(delimiter string) {
	if !strings.ContainsAny(delimiter, ",;\t ") {
		r.delimiter = delimiter
		r.List.InRuns = false // The lines no longer mean what they seem to.
	}
}

// isSizeLine is true for the "9 9" that some collections put above each puzzle.
func isSizeLine(line string) bool {
	line = strings.TrimSpace(line)
	if len(line) > len("25  25") {
		return false
	}
	words := strings.Fields(line)
	if len(words) != 2 || words[0] != words[1] {
		return false
	}
	n, err := strconv.Atoi(words[0])
	hasSignOrZero := words[0][0] <= '0'
	return err == nil && !hasSignOrZero && puzzles.MinSize <= n && n <= puzzles.MaxSize
}

// hasSpacesForCells is true for 81 cells of which the empty ones are spaces. A row has fewer gaps.
func hasSpacesForCells(line string) bool {
	return len(line) == build.ClassicCells && text.ConsistsOf(line, "123456789 ") &&
		strings.Contains(line, "  ") && len(strings.Fields(line)) > build.ClassicSize
}

// isWholePuzzle is true for a line of cells that is too long to be taken for a row. Up to
// longestRow it is still a row, so that a 36×36 grid gets one error and not 36.
func isWholePuzzle(line *layout.Line) bool {
	const longestRow = 8 * 8
	if line.Kind != layout.Row {
		return false
	}
	return line.Width() > longestRow || line.Holds(9*9) || line.Holds(16*16) || line.Holds(25*25)
}
