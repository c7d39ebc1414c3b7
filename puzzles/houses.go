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
	LineHouse
	houseKinds
)

// String is the word that players use: "row", "window", "magic square".
func (k HouseKind) String() string {
	return [...]string{
		"row", "column", "box", "region", "diagonal", "position group",
		"window", "pyramid", "extra house", "magic square", "cage", "line",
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
func (p Puzzle) AllHouses() []House { return p.housesWith(p.meanings(makesHouses)).houses }

func makesHouses(d *declaration) bool { return d.house != 0 }

func (p Puzzle) housesWith(meanings []Meaning) houseList {
	n := p.Size()
	list := houseList{houses: make([]House, 0, 3*n), seen: make([]cellSet, 0, 3*n)}
	list.addAll(RowHouse, p.groupBy(func(c Cell) int { return c.Row }))
	list.addAll(ColumnHouse, p.groupBy(func(c Cell) int { return c.Col }))
	regionKind := BoxHouse
	if p.IsJigsaw() {
		regionKind = RegionHouse
	}
	list.addAll(regionKind, p.regions())
	for _, m := range meanings {
		for _, relation := range m.Relations {
			if house, ok := relation.(Different); ok {
				list.add(House(house))
			}
		}
	}
	return list
}

// regions returns the cells of each box or region, in reading order.
func (p Puzzle) regions() [][]Cell {
	return p.groupBy(func(c Cell) int { return int(p.RegionOf(c)) - 1 })
}

// cellSet has one word for each row, and one bit for each column.
type cellSet [MaxSize]uint32

func setOf(cells []Cell) (set cellSet) {
	for _, c := range cells {
		set[c.Row] |= 1 << c.Col
	}
	return set
}

func (s *cellSet) has(c Cell) bool { return s[c.Row]>>c.Col&1 != 0 }

type houseList struct {
	houses []House
	seen   []cellSet
}

func (l *houseList) addAll(kind HouseKind, groups [][]Cell) {
	for i, cells := range groups {
		l.add(House{kind, i + 1, cells})
	}
}

func (l *houseList) add(house House) {
	if set := setOf(house.Cells); len(house.Cells) > 1 && !slices.Contains(l.seen, set) {
		l.seen = append(l.seen, set)
		l.houses = append(l.houses, house)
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
