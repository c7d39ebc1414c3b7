package puzzles

import (
	"fmt"
	"slices"
)

// HouseKind says which rule a house comes from.
type HouseKind uint8

// The kinds of house.
const (
	RowHouse HouseKind = iota
	ColumnHouse
	BoxHouse
	RegionHouse
	DiagonalHouse
	PositionHouse
	WindowHouse
	PyramidHouse
	ExtraHouse
	MagicHouse
	CageHouse
)

// String is the word that players use: "row", "window", "magic square".
func (k HouseKind) String() string {
	return [...]string{
		"row", "column", "box", "region", "diagonal", "position group",
		"window", "pyramid", "extra house", "magic square", "cage",
	}[k]
}

// House is a group of cells that hold different digits.
type House struct {
	Kind   HouseKind
	Number int // among the houses of its kind, from 1
	Cells  []Cell
}

// String names the house so that a player can find it: "row 4", "the rising
// diagonal", "the cage at r2c5".
func (h House) String() string {
	switch h.Kind {
	case RowHouse, ColumnHouse, BoxHouse:
		return fmt.Sprintf("%s %d", h.Kind, h.Number)
	case DiagonalHouse:
		if h.Number == 1 {
			return "the falling diagonal"
		}
		return "the rising diagonal"
	default:
		return fmt.Sprintf("the %s at %s", h.Kind, slices.MinFunc(h.Cells, Cell.Compare))
	}
}

// AllHouses spells out every house that the rules make: rows, columns, boxes or
// regions, then those of the named rules, free houses, magic squares and cages.
// A house with the same cells as an earlier one is left out, and so is one of a
// single cell. Unfinished regions are listed as they stand.
func (p Puzzle) AllHouses() []House {
	n := p.Size()
	list := houseList{houses: make([]House, 0, 3*n), seen: make([]cellSet, 0, 3*n)}
	list.add(RowHouse, p.groupBy(func(c Cell) int { return c.Row }))
	list.add(ColumnHouse, p.groupBy(func(c Cell) int { return c.Col }))
	regionKind := BoxHouse
	if p.IsJigsaw() {
		regionKind = RegionHouse
	}
	list.add(regionKind, p.groupBy(func(c Cell) int { return int(p.RegionOf(c)) - 1 }))
	if p.Rules.Has(Diagonal) {
		list.add(DiagonalHouse, diagonals(Cell{}, n))
	}
	if p.Rules.Has(Position) {
		list.add(PositionHouse, p.groupBy(func(c Cell) int {
			return c.Row%p.Boxes.Rows*p.Boxes.Cols + c.Col%p.Boxes.Cols
		}))
	}
	if p.Rules.Has(FourSquare) {
		list.add(WindowHouse, [][]Cell{square(Cell{1, 1}), square(Cell{1, 5}), square(Cell{5, 1}), square(Cell{5, 5})})
	}
	if p.Rules.Has(FourPyramids) {
		list.add(PyramidHouse, pyramids())
	}
	list.add(ExtraHouse, p.Houses)
	var squares, cages [][]Cell
	for _, magic := range p.MagicSquares() {
		squares = append(squares, magic.Cells())
	}
	list.add(MagicHouse, squares)
	for _, cage := range p.Cages {
		cages = append(cages, cage.Cells)
	}
	list.add(CageHouse, cages)
	return list.houses
}

// cellSet has one word for each row, and one bit for each column.
type cellSet [MaxSize]uint32

type houseList struct {
	houses []House
	seen   []cellSet
}

func (l *houseList) add(kind HouseKind, groups [][]Cell) {
	for i, cells := range groups {
		var set cellSet
		for _, c := range cells {
			set[c.Row] |= 1 << c.Col
		}
		if len(cells) > 1 && !slices.Contains(l.seen, set) {
			l.seen = append(l.seen, set)
			l.houses = append(l.houses, House{kind, i + 1, cells})
		}
	}
}

// groupBy sorts the cells into as many groups as the grid has rows. A cell
// whose group is negative is in none.
func (p Puzzle) groupBy(groupOf func(Cell) int) [][]Cell {
	n := p.Size()
	groups, storage := make([][]Cell, n), make([]Cell, n*n)
	for i := range groups {
		groups[i] = storage[i*n : i*n : (i+1)*n]
	}
	for c := range p.Givens.All() {
		if i := groupOf(c); i >= 0 {
			groups[i] = append(groups[i], c)
		}
	}
	return groups
}

// diagonals returns the falling and the rising diagonal of a square.
func diagonals(corner Cell, side int) [][]Cell {
	var falling, rising []Cell
	for i := range side {
		falling = append(falling, Cell{corner.Row + i, corner.Col + i})
		rising = append(rising, Cell{corner.Row + i, corner.Col + side - 1 - i})
	}
	return [][]Cell{falling, rising}
}

func square(corner Cell) []Cell {
	cells := make([]Cell, 9)
	for i := range cells {
		cells[i] = Cell{corner.Row + i/3, corner.Col + i%3}
	}
	return cells
}

// pyramids returns r1c4–8, r2c5–7 and r3c6, and its three quarter-turns.
func pyramids() [][]Cell {
	all := [][]Cell{{{0, 3}, {0, 4}, {0, 5}, {0, 6}, {0, 7}, {1, 4}, {1, 5}, {1, 6}, {2, 5}}}
	for i := range 3 {
		var turned []Cell
		for _, c := range all[i] {
			turned = append(turned, Cell{c.Col, 8 - c.Row})
		}
		slices.SortFunc(turned, Cell.Compare)
		all = append(all, turned)
	}
	return all
}
