package layout

import (
	"slices"
	"strings"

	"oddoku/puzzles/format/internal/build"
)

// padded fills up the rows of a sheet that leaves out the empty fields at their ends.
// It returns nil if the block is no such sheet. In particular, if some row does end
// in an empty field, then a short row has lost a cell somewhere else.
func (b Block) padded() Block {
	first := slices.IndexFunc(b, func(l Line) bool {
		return l.hasFields && len(l.tokens) > 1 && slices.Contains(l.tokens, "")
	})
	if first < 0 {
		return nil
	}
	at := strings.IndexAny(b[first].Text, ",;\t")
	delimiter := b[first].Text[at : at+1]
	for b[len(b)-1].Kind == Blank {
		b = b[:len(b)-1]
	}
	if !isCommonSize(len(b)) {
		b = b.withoutBlanks() // A blank line is an empty row only where one is needed.
	}
	n := len(b)
	widest := 0
	mended := make(Block, len(b))
	for i, l := range b {
		cells := strings.Split(l.Text, delimiter)
		for j, cell := range cells {
			cells[j] = plainField(strings.Trim(cell, ` "'`))
		}
		endsInEmptyField := l.Kind != Blank && cells[len(cells)-1] == ""
		if len(cells) > n || l.Kind == Ruled || endsInEmptyField {
			return nil
		}
		widest = max(widest, len(cells))
		mended[i] = RowOf(append(cells, make([]string, n-len(cells))...), l.Number)
	}
	if !isCommonSize(n) || widest < n && n != build.ClassicSize {
		return nil
	}
	return mended
}

// unwrapped joins the 81 cells of a line that was folded at some width, or returns nil.
func (b Block) unwrapped() Block {
	b = b.withoutBlanks()
	var cells []string
	for i, l := range b {
		width, foldedAt := l.Width(), b[0].Width()
		fits := width == foldedAt || width < foldedAt && i == len(b)-1
		if l.Kind != Row || foldedAt <= build.ClassicSize || !fits {
			return nil
		}
		cells = l.appendCells(cells, width)
	}
	if len(cells) != build.ClassicCells {
		return nil
	}
	return Block{RowOf(cells, b[0].Number)}
}
