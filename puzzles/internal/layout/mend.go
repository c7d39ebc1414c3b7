package layout

import (
	"slices"
	"strings"

	"oddoku/puzzles"
)

// Table finds the one way to read the block as n×n cells. With n of 0, the
// block's own width decides. A block of one row may hold all n² cells.
//
// Rows that make no square as they stand may do so with spaces for empty cells,
// with their lost ends put back, or joined into one.
func (b Block) Table(n int) (Table, error) {
	if b.Overlong() != 0 {
		return Table{}, errOverlong
	}
	t, err := b.square(n)
	if err == nil || len(b) > 4*puzzles.MaxSize {
		return t, err
	}
	for _, mend := range [...]func(Block) Block{Block.withSpacesAsCells, Block.padded, Block.unwrapped} {
		if mended := mend(b); mended != nil {
			if t, err := mended.square(n); err == nil {
				return t, nil
			}
		}
	}
	return t, err
}

// RowOf makes a row of cells that are already apart. An empty one is an empty cell.
func RowOf(cells []string, number int) Line {
	return Line{Text: strings.Join(cells, ","), Number: number, Kind: Row, tokens: cells, fields: true}
}

// padded fills up the rows of a sheet that leaves out the empty fields at their
// ends. If one row has such a field, a short row has lost a cell somewhere else.
func (b Block) padded() Block {
	first := slices.IndexFunc(b, func(l Line) bool { return l.fields && len(l.tokens) > 1 && slices.Contains(l.tokens, "") })
	if first < 0 {
		return nil
	}
	delimiter := b[first].Text[strings.IndexAny(b[first].Text, ",;\t"):][:1]
	for b[len(b)-1].Kind == Blank {
		b = b[:len(b)-1]
	}
	if !isCommonSize(len(b)) { // a blank line is a row only where one is needed
		b = slices.DeleteFunc(slices.Clone(b), func(l Line) bool { return l.Kind == Blank })
	}
	n := len(b)
	widest := 0
	mended := make(Block, len(b))
	for i, l := range b {
		cells := strings.Split(l.Text, delimiter)
		for j, cell := range cells {
			cells[j] = plainField(strings.Trim(cell, ` "'`))
		}
		if len(cells) > n || l.Kind == Ruled || l.Kind != Blank && cells[len(cells)-1] == "" {
			return nil
		}
		widest = max(widest, len(cells))
		mended[i] = RowOf(append(cells, make([]string, n-len(cells))...), l.Number)
	}
	if !isCommonSize(n) || widest < n && n != 9 {
		return nil
	}
	return mended
}

// unwrapped joins the 81 cells of a line that was folded at some width.
func (b Block) unwrapped() Block {
	b = slices.DeleteFunc(slices.Clone(b), func(l Line) bool { return l.Kind == Blank })
	var cells []string
	for i, l := range b {
		width, full := l.Width(), b[0].Width()
		if l.Kind != Row || full <= 9 || width > full || width < full && i < len(b)-1 {
			return nil
		}
		cells = l.appendCells(cells, width)
	}
	if len(cells) != 9*9 {
		return nil
	}
	return Block{RowOf(cells, b[0].Number)}
}
