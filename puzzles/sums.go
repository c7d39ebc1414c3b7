package puzzles

import "slices"

const magicTotal = 15

// Sum is a group of cells that hold different digits with a known total: a
// cage, or a line of a magic square.
type Sum struct {
	Kind   HouseKind // CageHouse or MagicHouse
	Number int       // of its cage or square, from 1
	Total  int
	Cells  []Cell
}

// Sums spells out every sum that the rules make: the rows, columns and
// diagonals of each magic square, then the cages.
func (p Puzzle) Sums() []Sum {
	var sums []Sum
	for i, magic := range p.MagicSquares() {
		for _, line := range magic.lines() {
			sums = append(sums, Sum{MagicHouse, i + 1, magicTotal, line})
		}
	}
	for i, cage := range p.Cages {
		sums = append(sums, Sum{CageHouse, i + 1, cage.Sum, cage.Cells})
	}
	return sums
}

// MagicSquares returns the squares of the three-magic rule and of p.Magic,
// each corner once.
func (p Puzzle) MagicSquares() []MagicSquare {
	var squares []MagicSquare
	if p.Rules.Has(ThreeMagic) {
		squares = []MagicSquare{{Corner: Cell{0, 6}}, {Corner: Cell{3, 3}}, {Corner: Cell{6, 0}}}
	}
	for _, magic := range p.Magic {
		if i := slices.IndexFunc(squares, func(m MagicSquare) bool { return m.Corner == magic.Corner }); i >= 0 {
			squares[i].Diagonals = squares[i].Diagonals || magic.Diagonals
		} else {
			squares = append(squares, magic)
		}
	}
	return squares
}

// Cells returns the nine cells of the square in reading order.
func (m MagicSquare) Cells() []Cell { return square(m.Corner) }

func (m MagicSquare) lines() [][]Cell {
	c := m.Cells()
	lines := [][]Cell{
		{c[0], c[1], c[2]}, {c[3], c[4], c[5]}, {c[6], c[7], c[8]},
		{c[0], c[3], c[6]}, {c[1], c[4], c[7]}, {c[2], c[5], c[8]},
	}
	if m.Diagonals {
		lines = append(lines, diagonals(m.Corner, 3)...)
	}
	return lines
}

// First returns the cage's first cell in reading order, which carries its sum.
func (c Cage) First() Cell { return slices.MinFunc(c.Cells, Cell.Compare) }
