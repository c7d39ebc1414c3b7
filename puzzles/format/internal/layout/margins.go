package layout

import (
	"slices"
	"strconv"

	"oddoku/puzzles/format/internal/build"
)

// withoutHeaders drops the column numbers above a grid, as the screen and
// spreadsheets show them, and the row numbers beside it.
//
// A first row of 1 2 3 4… may as well be givens. So it goes only if the rest is a
// grid without it, or if the rows are numbered too.
func (b Block) withoutHeaders() Block {
	if len(b) < 3 || b[0].Kind != Row || b[0].isBoxed && b[2].isBoxed {
		return b
	}
	header := b[0].tokens
	if len(header) > 0 && header[0] == "" {
		header = header[1:] // the corner above the row numbers
	}
	if !countsUp(header) {
		return b
	}
	n := len(header)
	rest := b[1:]
	isAboveFrame := rest[0].Kind == Ruled && rest[1].isBoxed && len(rest[1].tokens) == n
	isAboveSheet := b[0].hasFields && rest.countHolding(Row, n) == n
	if isAboveFrame || isAboveSheet {
		return rest
	}
	var rowNumbers []string
	rest = slices.Clone(rest)
	for i, l := range rest {
		if l.Kind == Row && len(l.tokens) == n+1 {
			rowNumbers = append(rowNumbers, l.tokens[0])
			rest[i].keepTokens(1, n)
		}
	}
	if len(rowNumbers) != n || !countsUp(rowNumbers) {
		return b
	}
	return rest
}

// keepTokens cuts a line down to count of its tokens, each of which is then one cell.
func (l *Line) keepTokens(from, count int) {
	l.tokens = l.tokens[from : from+count]
	l.dropped += from
	l.chars = 0
}

// countsUp is true for labels that run 0, 1, 2…, 1, 2, 3… or A, B, C….
func countsUp(labels []string) bool {
	fromZero, fromOne, fromA := true, true, true
	for i, label := range labels {
		fromZero = fromZero && label == strconv.Itoa(i)
		fromOne = fromOne && label == strconv.Itoa(i+1)
		fromA = fromA && label == string(rune('A'+i))
	}
	return len(labels) > 1 && (fromZero || fromOne || fromA)
}

// withoutMargins drops the empty columns around a spreadsheet's grid, such as a comma
// at the end of each row makes. It does so if the grid is wider than it is high, and
// it is clear which of the empty columns are too many.
func (b Block) withoutMargins() Block {
	first := b.FirstRow()
	if first < 0 || !b[first].hasFields {
		return b
	}
	width := len(b[first].tokens)
	left, right, ok := b.emptyColumns(width)
	if !ok {
		return b
	}
	last := len(b) - 1
	for b[last].Kind != Row {
		last--
	}
	// Empty rows between others are rows, whatever the ones around them are.
	height := b.Count(Row) + b[first:last].countHolding(Doubtful, width)
	excess := width - height
	isClear := excess == left+right || excess < left+right && min(left, right) == 0
	if excess <= 0 || !isClear || !isCommonSize(height) {
		return b
	}
	// If the width is a common size too, a missing row is the likelier story, unless
	// this is a 9×9 with as many empty rows around it as empty columns.
	isPadded := height == build.ClassicSize && b.Full()
	if isCommonSize(width) && !isPadded {
		return b
	}
	trimmed := slices.Clone(b[first : last+1])
	for i, l := range trimmed {
		if len(l.tokens) == width {
			trimmed[i].keepTokens(min(left, excess), height)
		}
	}
	return trimmed
}

// emptyColumns counts the columns at each side of a sheet that are empty in every
// row. It returns false unless each row has width fields.
func (b Block) emptyColumns(width int) (left, right int, ok bool) {
	left, right = width, width
	for _, l := range b {
		if l.Kind != Row {
			continue
		}
		if !l.hasFields || len(l.tokens) != width {
			return 0, 0, false
		}
		for i, token := range l.tokens {
			if token != "" {
				left = min(left, i)
				right = min(right, width-1-i)
			}
		}
	}
	return left, right, true
}
