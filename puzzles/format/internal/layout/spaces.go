package layout

import (
	"slices"
	"strings"

	"oddoku/puzzles/internal/text"
)

// withSpacesAsCells reads a grid whose empty cells are not written at all, or returns nil:
//
//	| 5 3   |   7   |       |
//	| 6     | 1 9 5 |       |
//
// It tries each even spacing of the cells between the bars, and keeps those that put
// every digit in a cell. They must all give the same grid.
func (b Block) withSpacesAsCells() Block {
	var indexes []int // of the rows in b
	var rows [][]rune
	for i, l := range b {
		// With no bars, an empty row is a blank line as long as the others.
		isEmptyRow := len(rows) > 0 && len(l.Text) == len(rows[0]) && !slices.ContainsFunc(rows[0], isBar)
		if text.ConsistsOf(l.Text, " 123456789"+bars) && (l.Kind != Blank || isEmptyRow) {
			indexes = append(indexes, i)
			rows = append(rows, []rune(l.Text))
		} else if l.Kind == Row {
			return nil
		}
	}
	if !isCommonSize(len(rows)) || len(rows) > maxFigure {
		return nil
	}
	var found [][]string
	for _, s := range spacingsOf(rows) {
		cells, ok := s.read(rows)
		if !ok {
			continue
		}
		if found != nil && !slices.EqualFunc(found, cells, slices.Equal) {
			return nil // There are too few digits to tell.
		}
		found = cells
	}
	if found == nil {
		return nil
	}
	mended := slices.Clone(b)
	for row, i := range indexes {
		mended[i] = Line{Text: strings.Join(found[row], " "), Number: b[i].Number, Kind: Row, tokens: found[row]}
	}
	return mended
}

// spacing is the column of text in which each cell of a row stands.
type spacing []int

// maxPitch is the greatest distance from one cell to the next that is tried.
const maxPitch = 4

// spacingsOf lists the even ways to fit the cells between the rows' bars. The bars
// must be aligned, and rows with no bars must be of one length.
func spacingsOf(rows [][]rune) (all []spacing) {
	n := len(rows)
	barsAt := barsIn(rows[0])
	for _, row := range rows {
		if !slices.Equal(barsIn(row), barsAt) || barsAt == nil && len(row) != len(rows[0]) {
			return nil
		}
	}
	for _, frame := range framesOf(barsAt, len(rows[0])) {
		stacks := len(frame) - 1
		if n%stacks != 0 {
			continue
		}
		perStack := n / stacks
		room := frame[1] - frame[0] - 1
		for pitch := 1; pitch <= maxPitch; pitch++ {
			slack := room - ((perStack-1)*pitch + 1)
			if slack > max(2, pitch) {
				continue
			}
			for offset := 0; offset <= slack; offset++ {
				s := make(spacing, n)
				for col := range s {
					s[col] = frame[col/perStack] + 1 + offset + col%perStack*pitch
				}
				all = append(all, s)
			}
		}
	}
	return all
}

func barsIn(row []rune) (columns []int) {
	for x, r := range row {
		if isBar(r) {
			columns = append(columns, x)
		}
	}
	return columns
}

// framesOf lists where the borders of the stacks may be in a row of some length. They
// are at its bars, and also at each end if the outer frame is not drawn.
func framesOf(barsAt []int, length int) [][]int {
	switch len(barsAt) {
	case 0:
		return [][]int{{-1, length}}
	case 1:
		middle := barsAt[0]
		return [][]int{{-1, middle, 2*middle + 1}, {-2, middle, 2*middle + 2}}
	default:
		step := barsAt[1] - barsAt[0]
		first, last := barsAt[0], barsAt[len(barsAt)-1]
		return [][]int{barsAt, slices.Concat([]int{first - step}, barsAt, []int{last + step})}
	}
}

// read returns the cells of each row, or false if a digit stands where no cell does.
func (s spacing) read(rows [][]rune) (cells [][]string, ok bool) {
	for _, row := range rows {
		found := slices.Repeat([]string{"."}, len(s))
		for x, r := range row {
			if r == ' ' || isBar(r) {
				continue
			}
			col := slices.Index(s, x)
			if col < 0 {
				return nil, false
			}
			found[col] = string(r)
		}
		cells = append(cells, found)
	}
	return cells, true
}
