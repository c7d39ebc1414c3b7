package layout

import (
	"slices"
	"strings"
)

// withSpacesAsCells reads a grid whose empty cells are not written at all, by
// where each digit stands between the bars. With no bars, the rows must be of one length.
func (b Block) withSpacesAsCells() Block {
	var places []int
	var rows [][]rune
	for i, l := range b {
		switch isRow := consistsOf(l.Text, " 123456789"+bars); {
		case isRow && (l.Kind != Blank || len(rows) > 0 && len(l.Text) == len(rows[0]) && !strings.ContainsAny(string(rows[0]), bars)):
			places, rows = append(places, i), append(rows, []rune(l.Text))
		case l.Kind == Row:
			return nil
		}
	}
	if !isCommonSize(len(rows)) || len(rows) > 9 {
		return nil
	}
	var found [][]string
	for _, s := range spacingsOf(rows) {
		if cells, ok := s.read(rows); ok {
			if found != nil && !slices.EqualFunc(found, cells, slices.Equal) {
				return nil // too few digits to tell
			}
			found = cells
		}
	}
	if found == nil {
		return nil
	}
	mended := slices.Clone(b)
	for row, i := range places {
		mended[i] = Line{Text: strings.Join(found[row], " "), Number: b[i].Number, Kind: Row, tokens: found[row]}
	}
	return mended
}

// spacing is the column of text in which each cell of a row stands.
type spacing []int

func isBar(r rune) bool { return strings.ContainsRune(bars, r) }

func barsIn(row []rune) (columns []int) {
	for x, r := range row {
		if isBar(r) {
			columns = append(columns, x)
		}
	}
	return columns
}

// spacingsOf lists the even ways to fit the cells between the rows' bars.
func spacingsOf(rows [][]rune) (all []spacing) {
	n := len(rows)
	at := barsIn(rows[0])
	for _, row := range rows {
		if !slices.Equal(barsIn(row), at) || at == nil && len(row) != len(rows[0]) {
			return nil
		}
	}
	var frames [][]int // the bars, with those of the frame if it is not drawn
	switch last := len(at) - 1; last {
	case -1:
		frames = [][]int{{-1, len(rows[0])}}
	case 0:
		frames = [][]int{{-1, at[0], 2*at[0] + 1}, {-2, at[0], 2*at[0] + 2}}
	default:
		step := at[1] - at[0]
		frames = [][]int{at, slices.Concat([]int{at[0] - step}, at, []int{at[last] + step})}
	}
	for _, frame := range frames {
		stacks := len(frame) - 1
		if n%stacks != 0 {
			continue
		}
		for pitch := 1; pitch <= 4; pitch++ {
			slack := frame[1] - frame[0] - 2 - (n/stacks-1)*pitch
			for offset := 0; offset <= slack && slack <= max(2, pitch); offset++ {
				s := make(spacing, n)
				for col := range s {
					s[col] = frame[col/(n/stacks)] + 1 + offset + col%(n/stacks)*pitch
				}
				all = append(all, s)
			}
		}
	}
	return all
}

// read returns false if a digit stands where no cell does.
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
