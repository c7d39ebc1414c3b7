package puzzles

import "slices"

// Cage is a group of cells that hold different digits with a given sum.
type Cage struct {
	Sum   int
	Cells []Cell
}

// First returns the cage's first cell in reading order, which carries its sum.
func (c Cage) First() Cell { return slices.MinFunc(c.Cells, Cell.Compare) }

// MagicSquare is a 3×3 square that holds 1–9, in which each row and column
// sums to 15.
type MagicSquare struct {
	Corner    Cell // the top left cell
	Diagonals bool // whether the diagonals sum to 15 as well
}

// Cells returns the nine cells of the square in reading order.
func (m MagicSquare) Cells() []Cell { return block(m.Corner, magicSide) }

// MagicSquares returns the squares of the three-magic rule and of p.Magic,
// each corner once. It is meant for the screen.
func (p Puzzle) MagicSquares() []MagicSquare {
	var squares []MagicSquare
	if p.Rules.Has(ThreeMagic) {
		squares = threeMagicSquares()
	}
	for _, square := range p.Magic {
		i := slices.IndexFunc(squares, func(listed MagicSquare) bool { return listed.Corner == square.Corner })
		if i < 0 {
			squares = append(squares, square)
		} else if square.Diagonals {
			squares[i].Diagonals = true
		}
	}
	return squares
}

// Sum is a group of cells that hold different digits with a known total: a
// cage, or a line of a magic square.
type Sum struct {
	Kind   HouseKind // CageHouse or MagicHouse
	Number int       // that of its cage or square, from 1
	Total  int
	Cells  []Cell
}

// Sums spells out the sums of the clues that are houses: the rows, columns and
// diagonals of each magic square, then the cages. [Puzzle.Meanings] has every sum.
func (p Puzzle) Sums() []Sum {
	var sums []Sum
	for _, m := range meaningsOf(p, (*declaration).makesHouses) {
		for _, relation := range m.Relations {
			if linear, ok := relation.(Linear); ok {
				sums = append(sums, Sum{
					Kind:   m.Rule.declaration().houseKind,
					Number: m.Number,
					Total:  linear.Total,
					Cells:  linear.Cells,
				})
			}
		}
	}
	return sums
}
