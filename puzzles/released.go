package puzzles

import "slices"

// field is a part of [Puzzle] that holds the clues of one rule in a type of its
// own, which programs rely on. Through it they are clues like any other.
type field struct {
	get   func(p Puzzle, r Rule) []Clue
	add   func(p *Puzzle, c Clue)
	meant func(p Puzzle, r Rule) []Clue // if other rules stand for more of them
}

func marksField(parity Parity) *field {
	return &field{
		get: func(p Puzzle, r Rule) (clues []Clue) {
			for i, mark := range p.Marks.values {
				if n := p.Marks.size; mark == parity {
					clues = append(clues, Clue{Rule: r, Cells: []Cell{{i / n, i % n}}})
				}
			}
			return clues
		},
		add: func(p *Puzzle, c Clue) { p.Marks.Set(c.Cells[0], parity) },
	}
}

var housesField = &field{
	get: func(p Puzzle, r Rule) (clues []Clue) {
		for _, cells := range p.Houses {
			clues = append(clues, Clue{Rule: r, Cells: cells})
		}
		return clues
	},
	add: func(p *Puzzle, c Clue) { p.Houses = append(p.Houses, c.Cells) },
}

var cagesField = &field{
	get: func(p Puzzle, r Rule) (clues []Clue) {
		for _, cage := range p.Cages {
			clues = append(clues, Clue{Rule: r, Cells: cage.Cells, Value: cage.Sum})
		}
		return clues
	},
	add: func(p *Puzzle, c Clue) { p.Cages = append(p.Cages, Cage{c.Value, c.Cells}) },
}

var magicField = &field{
	get:   func(p Puzzle, r Rule) []Clue { return magicClues(p.Magic, r) },
	add:   func(p *Puzzle, c Clue) { p.Magic = append(p.Magic, magicSquareOf(c)) },
	meant: func(p Puzzle, r Rule) []Clue { return magicClues(p.MagicSquares(), r) },
}

func magicClues(squares []MagicSquare, r Rule) (clues []Clue) {
	for _, magic := range squares {
		c := Clue{Rule: r, Cells: magic.Cells()}
		if magic.Diagonals {
			c.Value = 1
		}
		clues = append(clues, c)
	}
	return clues
}

func magicSquareOf(c Clue) MagicSquare { return MagicSquare{c.Cells[0], c.Value == 1} }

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
	Corner    Cell // top left
	Diagonals bool // they sum to 15 as well
}

// Cells returns the nine cells of the square in reading order.
func (m MagicSquare) Cells() []Cell { return block(m.Corner, 3) }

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

// Sum is a group of cells that hold different digits with a known total: a
// cage, or a line of a magic square.
type Sum struct {
	Kind   HouseKind // CageHouse or MagicHouse
	Number int       // of its cage or square, from 1
	Total  int
	Cells  []Cell
}

// Sums spells out the sums of the clues that are houses: the rows, columns and
// diagonals of each magic square, then the cages. [Puzzle.Meanings] has every sum.
func (p Puzzle) Sums() []Sum {
	var sums []Sum
	for _, m := range p.meanings(makesHouses) {
		for _, relation := range m.Relations {
			if linear, ok := relation.(Linear); ok {
				sums = append(sums, Sum{m.Rule.declaration().house, m.Number, linear.Total, linear.Cells})
			}
		}
	}
	return sums
}
