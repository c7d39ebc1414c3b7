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

	houseKinds // the number of kinds
)

// String is the word that players use: "row", "window", "magic square".
func (k HouseKind) String() string {
	return [houseKinds]string{
		RowHouse:      "row",
		ColumnHouse:   "column",
		BoxHouse:      "box",
		RegionHouse:   "region",
		DiagonalHouse: "diagonal",
		PositionHouse: "position group",
		WindowHouse:   "window",
		PyramidHouse:  "pyramid",
		ExtraHouse:    "extra house",
		MagicHouse:    "magic square",
		CageHouse:     "cage",
		LineHouse:     "line",
	}[k]
}

// House is a group of cells that hold different digits.
type House struct {
	Kind   HouseKind
	Number int // its place among the houses of its kind, from 1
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
// regions, then those of the named rules, free houses, magic squares, cages and lines.
// A house with the same cells as an earlier one is left out, and so is one of a
// single cell. Unfinished regions are listed as they stand.
func (p Puzzle) AllHouses() []House {
	return listHouses(p, meaningsOf(p, (*declaration).makesHouses)).houses
}

// listHouses lists p's rows, columns and regions, and the houses among some meanings.
func listHouses(p Puzzle, meanings []Meaning) houseList {
	usualCount := 3 * p.Size()
	list := houseList{houses: make([]House, 0, usualCount), sets: make([]cellSet, 0, usualCount)}
	list.addAll(RowHouse, groupCells(p, func(c Cell) int { return c.Row }))
	list.addAll(ColumnHouse, groupCells(p, func(c Cell) int { return c.Col }))
	regionKind := BoxHouse
	if p.IsJigsaw() {
		regionKind = RegionHouse
	}
	list.addAll(regionKind, regionsOf(p))
	for _, m := range meanings {
		for _, relation := range m.Relations {
			if house, ok := relation.(Different); ok {
				list.add(House(house))
			}
		}
	}
	return list
}

// regionsOf returns the cells of each box or region, in reading order.
func regionsOf(p Puzzle) [][]Cell {
	return groupCells(p, func(c Cell) int { return int(p.RegionOf(c)) - 1 })
}

// houseList is houses without repeats.
type houseList struct {
	houses []House
	sets   []cellSet // the cells of each house
}

func (l *houseList) addAll(kind HouseKind, groups [][]Cell) {
	for i, cells := range groups {
		l.add(House{Kind: kind, Number: i + 1, Cells: cells})
	}
}

func (l *houseList) add(house House) {
	set := setOf(house.Cells)
	if len(house.Cells) > 1 && !slices.Contains(l.sets, set) {
		l.houses = append(l.houses, house)
		l.sets = append(l.sets, set)
	}
}

// cellSet is a set of cells, with one word for each row and one bit for each column.
type cellSet [MaxSize]uint32

func setOf(cells []Cell) (set cellSet) {
	for _, c := range cells {
		set[c.Row] |= 1 << c.Col
	}
	return set
}

func (s *cellSet) has(c Cell) bool { return (s[c.Row]>>c.Col)&1 != 0 }

func (s *cellSet) hasAll(cells []Cell) bool {
	for _, c := range cells {
		if !s.has(c) {
			return false
		}
	}
	return true
}
