package layout

import (
	"slices"
	"strconv"
)

// withoutLabels drops the column numbers above a grid, as the screen and
// spreadsheets show them, and the row numbers beside it.
func (b Block) withoutLabels() Block {
	if len(b) < 3 || b[0].Kind != Row || b[0].boxed && b[2].boxed {
		return b
	}
	header := b[0].tokens
	if len(header) > 0 && header[0] == "" {
		header = header[1:]
	}
	if !countsUp(header) {
		return b
	}
	n := len(header)
	rest := b[1:]
	if rest[0].Kind == Ruled && rest[1].boxed && len(rest[1].tokens) == n || b[0].fields && rest.holding(Row, n) == n {
		return rest
	}
	var labels []string
	rest = slices.Clone(rest)
	for i, l := range rest {
		if l.Kind == Row && len(l.tokens) == n+1 {
			labels = append(labels, l.tokens[0])
			rest[i].tokens, rest[i].chars = l.tokens[1:], 0
		}
	}
	if len(labels) != n || !countsUp(labels) {
		return b
	}
	return rest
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

// withoutMargins drops the empty columns around a spreadsheet's grid, such as
// a comma at the end of each row makes. A width that Sudoku commonly has is
// left alone: there, a missing row is the likelier story.
func (b Block) withoutMargins() Block {
	first := b.firstRow()
	if first < 0 || !b[first].fields {
		return b
	}
	width := len(b[first].tokens)
	left, right := width, width
	for _, l := range b {
		if l.Kind != Row {
			continue
		}
		if !l.fields || len(l.tokens) != width {
			return b
		}
		for i, token := range l.tokens {
			if token != "" {
				left, right = min(left, i), min(right, width-1-i)
			}
		}
	}
	// Empty rows between others are rows, whatever the ones around them are.
	last := len(b) - 1
	for b[last].Kind != Row {
		last--
	}
	n := b.Count(Row) + b[first:last].holding(Doubtful, width)
	excess := width - n
	fits := excess == left+right || excess < left+right && min(left, right) == 0
	isPadded := n == 9 && b.Full() // with as many empty rows as columns
	if excess <= 0 || !fits || isCommonSize(width) && !isPadded || !isCommonSize(n) {
		return b
	}
	left = min(left, excess)
	trimmed := slices.Clone(b[first : last+1])
	for i, l := range trimmed {
		if len(l.tokens) == width {
			trimmed[i].tokens, trimmed[i].chars = l.tokens[left:left+n], 0
		}
	}
	return trimmed
}

func isCommonSize(n int) bool { return slices.Contains([]int{4, 6, 8, 9, 12, 16, 25}, n) }
