package layout

import (
	"slices"

	"oddoku/puzzles"
)

// Block is the lines of one grid, with the ruled and blank lines among them.
type Block []Line

const (
	// MaxLines is more than the block of the largest grid has, with several lines between its rows.
	MaxLines = 8 * puzzles.MaxSize
	// maxStudied bounds the lines that the costlier steps look at, so that a huge block stays cheap.
	maxStudied = 4 * puzzles.MaxSize
)

// AnySize is the size to ask of [Block.Table] when the block's own width is to decide.
const AnySize = 0

// Table finds the one way to read the block as n×n cells. A block of one row may hold all n² cells.
//
// Rows that make no square as they are written may do so with spaces for empty cells,
// with their lost ends put back, or joined into one. If none of that helps, the
// error is about the rows as they are written.
func (b Block) Table(n int) (Table, error) {
	if b.Overlong() != 0 {
		return Table{}, errOverlong
	}
	t, err := b.asWritten(n)
	if err == nil || len(b) > maxStudied {
		return t, err
	}
	for _, mend := range [...]func(Block) Block{Block.withSpacesAsCells, Block.padded, Block.unwrapped} {
		if mended := mend(b); mended != nil {
			if t, err := mended.asWritten(n); err == nil {
				return t, nil
			}
		}
	}
	return t, err
}

// IsTable reports whether the block can be read as a grid of some size.
func (b Block) IsTable() bool {
	_, err := b.Table(AnySize)
	return err == nil
}

// Game is [Block.Table] and then [Table.Game].
func (b Block) Game() (puzzles.Game, error) {
	table, err := b.Table(AnySize)
	if err != nil {
		return puzzles.Game{}, err
	}
	return table.Game()
}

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

// countHolding returns the number of lines of a kind that can be read as so many cells.
func (b Block) countHolding(kind Kind, width int) int {
	count := 0
	for i := range b {
		if b[i].Kind == kind && b[i].Holds(width) {
			count++
		}
	}
	return count
}

// Width is the number of cells that most rows can be read as having. Each row votes
// for both of its readings. A tie goes to the width that is nearest to making a square.
func (b Block) Width() int {
	voter := Row
	height := b.Count(Row)
	if height == 0 {
		voter = Doubtful
		height = b.Count(Doubtful)
	}
	best, bestVotes := 0, 0
	sample := b[:min(len(b), maxStudied)]
	for i := range sample {
		if sample[i].Kind != voter {
			continue
		}
		byTokens, byChars := sample[i].widths()
		for _, width := range [...]int{byTokens, byChars} {
			if width == best {
				continue
			}
			votes := sample.countHolding(voter, width)
			if votes > bestVotes || votes == bestVotes && distance(width, height) < distance(best, height) {
				best, bestVotes = width, votes
			}
		}
	}
	return best
}

func distance(a, b int) int { return max(a-b, b-a) }

// Full reports whether the block has enough lines to be a square.
func (b Block) Full() bool {
	n := b.Width()
	return n >= puzzles.MinSize && b.Count(Row)+b.countHolding(Doubtful, n) >= n
}

// IsDecoration reports whether the block has only ruled lines.
func (b Block) IsDecoration() bool { return b.Count(Row) == 0 && !b.Full() }

// FirstRow returns the index of the first line that is a [Row], or -1.
func (b Block) FirstRow() int {
	return slices.IndexFunc(b, func(l Line) bool { return l.Kind == Row })
}

// withoutBlanks returns a copy of the block that has no blank line.
func (b Block) withoutBlanks() Block {
	return slices.DeleteFunc(slices.Clone(b), func(l Line) bool { return l.Kind == Blank })
}

// isCommonSize is true for the sizes in which Sudoku is usually set. The bolder
// guesses are made only if they end in one of these.
func isCommonSize(n int) bool { return slices.Contains([]int{4, 6, 8, 9, 12, 16, 25}, n) }
