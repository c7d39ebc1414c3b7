package typed

import (
	"fmt"
	"strings"

	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/queue"
	"oddoku/puzzles/internal/text"
)

// A line of 16 or 25 cells may be a whole 4×4 or 5×5 puzzle, or a row of a 16×16 or 25×25
// grid. Such lines are gathered as rows until it is clear which they are.

// largestSmall is the size of the largest puzzle whose cells are no more than a row may have.
const largestSmall = 5

// smallPuzzle returns the line's trimmed text, and whether that reads as a 4×4 or 5×5 puzzle.
func smallPuzzle(line *layout.Line) (cells string, ok bool) {
	cells = strings.TrimSpace(line.Text)
	n := build.SideOf(len(cells))
	if line.Kind != layout.Row || n == 0 || n > largestSmall {
		return cells, false
	}
	return cells, text.ConsistsOf(cells, "12345"[:n]+".0_-*?xXeoEO")
}

func repeatsDigit(cells string) bool {
	for i, b := range []byte(cells) {
		if '1' <= b && b <= '9' && strings.IndexByte(cells[:i], b) >= 0 {
			return true
		}
	}
	return false
}

// reading is how the rows of a block can be read.
type reading uint8

const (
	asGrid   reading = iota
	asEither         // so far, they may be a list of small puzzles or the rows of a large grid
	asList
)

func mayBeSmallList(block layout.Block) bool { return readingOf(block) != asGrid }

// readingOf takes a block for a list if at least half of its rows are small puzzles, so that a
// few may be damaged. It is sure of that once a row repeats a digit, or there are too many rows.
func readingOf(block layout.Block) reading {
	small := 0
	repeats := false
	for i := range block {
		line := &block[i]
		cells, isSmall := smallPuzzle(line)
		switch {
		case isSmall:
			small++
			repeats = repeats || repeatsDigit(cells)
		case line.Kind == layout.Blank:
		case line.Kind != layout.Row || strings.ContainsAny(strings.ToUpper(cells), "ABCDF"):
			return asGrid // A list has no ruled lines, and no letters for digits.
		}
	}
	rows := block.Count(layout.Row)
	if small == 0 || 2*small < rows {
		return asGrid
	}
	switch width := block.Width(); {
	case small < rows && rows == width:
		return asGrid // It is a square, of which some rows have higher digits.
	case repeats || rows > width:
		return asList
	default:
		return asEither
	}
}

// sendSmallList sends each row of a block as a puzzle, unless they could as well be one whole grid.
func sendSmallList(q *queue.Queue, block layout.Block) {
	width := block.Width()
	if readingOf(block) == asEither && block.Count(layout.Row) == width {
		q.Fail(block[0].Number, fmt.Errorf("these %d lines could be one %[1]d×%[1]d grid or %[1]d puzzles of "+
			`%d×%[2]d: put "grid:" above them, or "===" between them`, width, build.SideOf(width)))
		return
	}
	for _, line := range block {
		item := parsed.Item{Line: line.Number}
		var err error
		switch {
		case line.Overlong:
			err = overlong.Error(line.Number)
		case line.Kind == layout.Row:
			item.Game, err = oneline.Parse(line.Text, line.Number)
		default:
			continue
		}
		q.PrepareOneLine(&item)
		q.Out.SendOneLine(&item, width, err)
	}
}
