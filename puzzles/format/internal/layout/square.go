package layout

import (
	"errors"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/internal/text"
)

// asWritten is [Block.Table] for rows that need no mending.
func (b Block) asWritten(n int) (Table, error) {
	if len(b) == 0 {
		return Table{}, errors.New("the grid has no rows")
	}
	if t, ok := b.fromOneRow(n); ok {
		return t, nil
	}
	b = b.withoutHeaders().withoutMargins()
	if n == AnySize {
		n = b.Width()
	}
	if err := b.checkWidths(n); err != nil {
		return Table{}, err
	}
	rows, err := b.chooseRows(n)
	if err != nil {
		return Table{}, err
	}
	t := Table{size: n, cells: make([]string, 0, n*n), block: b, rows: rows}
	for _, i := range rows {
		t.cells = b[i].appendCells(t.cells, n)
	}
	return t, nil
}

// fromOneRow reads a block whose only row has all the cells.
func (b Block) fromOneRow(n int) (Table, bool) {
	if b.Count(Row) != 1 || b.Full() {
		return Table{}, false
	}
	i := b.FirstRow()
	row := &b[i]
	for _, width := range [...]int{len(row.tokens), row.chars} {
		side := build.SideOf(width)
		if side == 0 || n != AnySize && n != side {
			continue
		}
		// Uneven groups of characters are a damaged puzzle beside something else.
		if width == len(row.tokens) || row.hasEvenTokens() {
			rows := slices.Repeat([]int{i}, side)
			return Table{size: side, cells: row.appendCells(nil, width), block: b, rows: rows}, true
		}
	}
	return Table{}, false
}

// startLine returns the number of the line to blame for a fault of the whole grid.
func (b Block) startLine() int { return b[max(b.FirstRow(), 0)].Number }

// checkWidths checks that every row has n cells, and that n is within the limits.
func (b Block) checkWidths(n int) error {
	if n > puzzles.MaxSize {
		return text.Errorf(b.startLine(), "rows of %d cells are above the limit of %d×%[2]d", n, puzzles.MaxSize)
	}
	row := 0
	lacksRows := b.Count(Row) < n
	for i := range b {
		l := &b[i]
		if l.Kind == Row || l.Kind == Doubtful && l.Holds(n) && lacksRows {
			row++
		}
		if l.Kind == Row && !l.Holds(n) {
			return text.Errorf(l.Number, "row %d has %s, expected %d%s",
				row, counted(l.Width(), "cell"), n, l.FirstNonCell())
		}
	}
	if n < puzzles.MinSize {
		return text.Errorf(b.startLine(), "rows of %s are below the limit of %d×%[2]d",
			counted(n, "cell"), puzzles.MinSize)
	}
	return nil
}

// chooseRows returns the indexes of the n lines that are the grid's rows.
//
// Every [Row] is one. As many [Doubtful] lines as are needed to make a square are taken
// for empty rows. If there are more of them than that, it must not matter which are
// taken, and so they must all stand together, with no Row between them.
func (b Block) chooseRows(n int) ([]int, error) {
	sure := b.Count(Row)
	doubtful := b.countHolding(Doubtful, n)
	needed := n - sure
	if needed < 0 || needed > doubtful {
		found := sure
		if needed > 0 {
			found += doubtful
		}
		return nil, text.Errorf(b.startLine(), "the grid has %s of %d cells, expected %[2]d rows",
			counted(found, "row"), n)
	}
	hasChoice := 0 < needed && needed < doubtful
	rows := make([]int, 0, n)
	var sawDoubtful, sawRowSince bool
	for i := range b {
		l := &b[i]
		if l.Kind == Row {
			rows = append(rows, i)
			sawRowSince = sawDoubtful
		}
		if l.Kind != Doubtful || !l.Holds(n) {
			continue
		}
		if hasChoice && sawRowSince {
			return nil, text.Errorf(l.Number,
				"this may be a ruled line or a row of empty cells: write empty cells as dots")
		}
		sawDoubtful = true
		if needed > 0 {
			rows = append(rows, i)
			needed--
		}
	}
	return rows, nil
}
