package layout

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// maxGap is the most empty rows or columns that a sheet is taken to have between grids.
const maxGap = 3

// Split cuts apart the grids of a block, in reading order. They may follow each
// other directly, or stand in a sheet with empty rows and columns between them.
func (b Block) Split() (grids []Block) {
	for _, column := range b.splitAcross() {
		grids = append(grids, column.splitDown()...)
	}
	if len(grids) > 1 {
		grids = slices.DeleteFunc(grids, func(g Block) bool { return g.Count(Row) == 0 })
		slices.SortStableFunc(grids, func(a, b Block) int { return a[0].Number - b[0].Number })
	}
	return grids
}

// gridStarts finds where grids of n stand at even steps along a sheet's rows or
// columns, given which of those are used. For example, with n = 4:
//
//	used     x x . x . x . x x
//	starts   0         5
//
// A grid may begin or end with an empty row, so there may be several answers. One
// that reaches from end to end wins. Otherwise it returns nil unless there is just one.
func gridStarts(used []bool, n int) []int {
	var answers [][]int
	for gap := range maxGap + 1 {
		for lead := range maxGap + 1 {
			var starts []int
			uncovered := slices.Clone(used)
			for at := lead; at+n <= len(used) && slices.Contains(used[at:at+n], true); at += n + gap {
				starts = append(starts, at)
				clear(uncovered[at : at+n])
			}
			if starts == nil || slices.Contains(uncovered, true) {
				continue
			}
			if lead == 0 && starts[len(starts)-1]+n == len(used) {
				return starts
			}
			if !slices.ContainsFunc(answers, func(other []int) bool { return slices.Equal(other, starts) }) {
				answers = append(answers, starts)
			}
		}
	}
	if len(answers) != 1 {
		return nil
	}
	return answers[0]
}

// splitAcross cuts apart the grids that stand side by side in a sheet. It tries the likeliest sizes first.
func (b Block) splitAcross() []Block {
	width := b.Width()
	if isCommonSize(width) {
		return []Block{b}
	}
	used := make([]bool, width)
	for _, l := range b {
		if l.Kind != Blank && (!l.hasFields || len(l.tokens) != width) {
			return []Block{b}
		}
		for x, token := range l.tokens {
			used[x] = used[x] || token != ""
		}
	}
	isOneGrid := b.IsTable()
	for _, n := range [...]int{9, 16, 12, 8, 6, 4} {
		strips := b.strips(gridStarts(used, n), n)
		if len(strips) > 1 || len(strips) == 1 && !isOneGrid {
			return strips
		}
	}
	return []Block{b}
}

// strips cuts out n columns at each start. It returns nil unless each strip begins with a grid.
func (b Block) strips(starts []int, n int) (strips []Block) {
	for _, start := range starts {
		strip := b.columns(start, n)
		if _, err := strip.splitDown()[0].Table(n); err != nil {
			return nil
		}
		strips = append(strips, strip)
	}
	return strips
}

func (b Block) columns(from, n int) (part Block) {
	for _, l := range b {
		if l.Kind != Blank {
			l = RowOf(l.tokens[from:from+n], l.Number)
			if text.ConsistsOf(l.Text, ",") {
				l.Kind = Doubtful
			}
			part = append(part, l)
		}
	}
	return part
}

// splitDown cuts apart the grids that stand one below another.
func (b Block) splitDown() []Block {
	n := b.Width()
	rows := b.Count(Row)
	if n < puzzles.MinSize || rows <= n || b.countHolding(Row, n) != rows {
		return []Block{b}
	}
	var indexes []int // of the lines that may be rows
	var used []bool
	for i := range b {
		if b[i].Kind == Row || b[i].Kind == Doubtful && b[i].Holds(n) {
			indexes = append(indexes, i)
			used = append(used, b[i].Kind == Row)
		}
	}
	starts := gridStarts(used, n)
	if starts == nil {
		starts = unevenStarts(used, n)
	}
	if starts == nil {
		return []Block{b}
	}
	grids := make([]Block, len(starts))
	for i, start := range starts {
		grids[i] = b[indexes[start] : indexes[start+n-1]+1]
	}
	return grids
}

// unevenStarts is [gridStarts] for uneven gaps, where only grids that have no empty row can be told apart.
func unevenStarts(used []bool, n int) (starts []int) {
	for at := 0; at < len(used); {
		if !used[at] {
			at++
			continue
		}
		if at+n > len(used) || slices.Contains(used[at:at+n], false) {
			return nil
		}
		starts = append(starts, at)
		at += n
	}
	return starts
}
