package layout

import (
	"errors"
	"math"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// Block is the lines of one grid, with the ruled and blank lines among them.
type Block []Line

// Count returns the number of lines of a kind.
func (b Block) Count(kind Kind) int {
	count := 0
	for i := range b {
		if b[i].Kind == kind {
			count++
		}
	}
	return count
}

// Width is the number of cells that most rows can be read as having.
func (b Block) Width() int {
	voter := Row
	voters := b.Count(Row)
	if voters == 0 {
		voter, voters = Doubtful, b.Count(Doubtful)
	}
	best, bestVotes := 0, 0
	// The first rows are enough, and keep a huge block from costing much.
	sample := b[:min(len(b), 4*puzzles.MaxSize)]
	for i := range sample {
		if sample[i].Kind != voter {
			continue
		}
		byTokens, byChars := sample[i].widths()
		for _, width := range [...]int{byTokens, byChars} {
			if width == best {
				continue
			}
			votes := sample.holding(voter, width)
			if votes > bestVotes || votes == bestVotes && distance(width, voters) < distance(best, voters) {
				best, bestVotes = width, votes
			}
		}
	}
	return best
}

func distance(a, b int) int { return max(a-b, b-a) }

func (b Block) holding(kind Kind, width int) int {
	count := 0
	for i := range b {
		if b[i].Kind == kind && b[i].Holds(width) {
			count++
		}
	}
	return count
}

// Full reports whether the block has enough lines to be a square.
func (b Block) Full() bool {
	n := b.Width()
	return n >= puzzles.MinSize && b.Count(Row)+b.holding(Doubtful, n) >= n
}

// IsDecoration reports whether the block has only ruled lines.
func (b Block) IsDecoration() bool { return b.Count(Row) == 0 && !b.Full() }

// square reads the rows as they stand.
func (b Block) square(n int) (Table, error) {
	if len(b) == 0 {
		return Table{}, errors.New("the grid has no rows")
	}
	if t, ok := b.fromOneRow(n); ok {
		return t, nil
	}
	b = b.withoutLabels().withoutMargins()
	if n == 0 {
		n = b.Width()
	}
	if err := b.checkRows(n); err != nil {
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

func (b Block) firstRow() int {
	return slices.IndexFunc(b, func(l Line) bool { return l.Kind == Row })
}

func (b Block) fromOneRow(n int) (Table, bool) {
	if b.Count(Row) != 1 || b.Full() {
		return Table{}, false
	}
	i := b.firstRow()
	row := &b[i]
	for _, width := range [...]int{len(row.tokens), row.chars} {
		side := int(math.Sqrt(float64(width)))
		if side*side != width || side < puzzles.MinSize || side > puzzles.MaxSize || n != 0 && n != side {
			continue
		}
		// Uneven groups are a damaged puzzle beside something else.
		if width == len(row.tokens) || !slices.ContainsFunc(row.tokens, func(t string) bool { return len(t) != len(row.tokens[0]) }) {
			return Table{size: side, cells: row.appendCells(nil, width), block: b, rows: slices.Repeat([]int{i}, side)}, true
		}
	}
	return Table{}, false
}

func (b Block) checkRows(n int) error {
	start := b[max(b.firstRow(), 0)].Number
	if n > puzzles.MaxSize {
		return text.Errorf(start, "rows of %d cells are above the limit of %d×%[2]d", n, puzzles.MaxSize)
	}
	row := 0
	lacksRows := b.Count(Row) < n
	for i := range b {
		l := &b[i]
		if l.Kind == Row || l.Kind == Doubtful && l.Holds(n) && lacksRows {
			row++
		}
		if l.Kind == Row && !l.Holds(n) {
			return text.Errorf(l.Number, "row %d has %s, expected %d%s", row, counted(l.Width(), "cell"), n, l.Stranger())
		}
	}
	if n < puzzles.MinSize {
		return text.Errorf(start, "rows of %s are below the limit of %d×%[2]d", counted(n, "cell"), puzzles.MinSize)
	}
	return nil
}

// chooseRows takes as many doubtful lines for empty rows as make a square,
// provided that it does not matter which.
func (b Block) chooseRows(n int) ([]int, error) {
	rows := make([]int, 0, n)
	sure := b.Count(Row)
	doubtful := b.holding(Doubtful, n)
	needed := n - sure
	if needed < 0 || needed > doubtful {
		if needed > 0 {
			sure += doubtful
		}
		return nil, text.Errorf(b[max(b.firstRow(), 0)].Number, "the grid has %s of %d cells, expected %[2]d rows", counted(sure, "row"), n)
	}
	free := needed > 0 && needed < doubtful
	place := -1 // how many sure rows come before the doubtful lines
	for i, before := 0, 0; i < len(b); i++ {
		switch l := &b[i]; {
		case l.Kind == Row:
			rows = append(rows, i)
			before++
		case l.Kind != Doubtful || !l.Holds(n):
		case free && place >= 0 && place != before:
			return nil, text.Errorf(l.Number, "this may be a ruled line or a row of empty cells: write empty cells as dots")
		default:
			place = before
			if needed > 0 {
				rows = append(rows, i)
				needed--
			}
		}
	}
	return rows, nil
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
