package layout

import (
	"slices"

	"oddoku/puzzles"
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

// starts finds where grids of n stand at even steps among lines or columns, of
// which some are used. Those between the grids must not be.
func starts(used []bool, n int) []int {
	var fits [][]int
	for gap := range maxGap + 1 {
		for lead := range maxGap + 1 {
			var found []int
			rest := slices.Clone(used)
			for at := lead; at+n <= len(used) && slices.Contains(used[at:at+n], true); at += n + gap {
				found = append(found, at)
				clear(rest[at : at+n])
			}
			if found == nil || slices.Contains(rest, true) {
				continue
			}
			if lead == 0 && found[len(found)-1]+n == len(used) {
				return found
			}
			if !slices.ContainsFunc(fits, func(other []int) bool { return slices.Equal(other, found) }) {
				fits = append(fits, found)
			}
		}
	}
	if len(fits) != 1 {
		return nil
	}
	return fits[0]
}

func (b Block) splitAcross() []Block {
	width := b.Width()
	if isCommonSize(width) {
		return []Block{b}
	}
	used := make([]bool, width)
	for _, l := range b {
		if l.Kind != Blank && (!l.fields || len(l.tokens) != width) {
			return []Block{b}
		}
		for x, token := range l.tokens {
			used[x] = used[x] || token != ""
		}
	}
	_, notOneGrid := b.Table(0)
	for _, n := range [...]int{9, 16, 12, 8, 6, 4} {
		var columns []Block
		for _, x := range starts(used, n) {
			column := b.columns(x, n)
			if _, err := column.splitDown()[0].Table(n); err != nil {
				columns = nil
				break
			}
			columns = append(columns, column)
		}
		if len(columns) > 1 || len(columns) == 1 && notOneGrid != nil {
			return columns
		}
	}
	return []Block{b}
}

func (b Block) columns(from, n int) (part Block) {
	for _, l := range b {
		if l.Kind != Blank {
			l = RowOf(l.tokens[from:from+n], l.Number)
			if consistsOf(l.Text, ",") {
				l.Kind = Doubtful
			}
			part = append(part, l)
		}
	}
	return part
}

func (b Block) splitDown() []Block {
	n := b.Width()
	rows := b.Count(Row)
	if n < puzzles.MinSize || rows <= n || b.holding(Row, n) != rows {
		return []Block{b}
	}
	var places []int // of the lines that may be rows
	var sure []bool
	for i := range b {
		if b[i].Kind == Row || b[i].Kind == Doubtful && b[i].Holds(n) {
			places = append(places, i)
			sure = append(sure, b[i].Kind == Row)
		}
	}
	firsts := starts(sure, n)
	if firsts == nil { // With uneven gaps, only grids that have no empty row can be told apart.
		for at := 0; at < len(sure); at++ {
			if !sure[at] {
				continue
			}
			if at+n > len(sure) || slices.Contains(sure[at:at+n], false) {
				return []Block{b}
			}
			firsts = append(firsts, at)
			at = at + n - 1
		}
	}
	grids := make([]Block, len(firsts))
	for i, first := range firsts {
		grids[i] = b[places[first] : places[first+n-1]+1]
	}
	return grids
}
