package formulation

import (
	"slices"

	"oddoku/puzzles"
)

// areas lists the sets of full houses whose totals a solver would use, smallest
// first: each house alone, each two boxes or regions that touch, and each run of
// rows or of columns. The houses of an area never overlap, so their totals add up.
func (f *Formulation) areas() [][]int {
	var areas [][]int
	byKind := map[puzzles.HouseKind][]int{}
	for i, house := range f.Houses {
		if len(house.Cells) == f.Size {
			areas = append(areas, []int{i})
			byKind[house.Kind] = append(byKind[house.Kind], i)
		}
	}
	regions := slices.Concat(byKind[puzzles.BoxHouse], byKind[puzzles.RegionHouse])
	for i, a := range regions {
		for _, b := range regions[:i] {
			if touch(f.Houses[a].Cells, f.Houses[b].Cells) {
				areas = append(areas, []int{b, a})
			}
		}
	}
	for length := 2; length < f.Size; length++ {
		for _, lines := range [][]int{byKind[puzzles.RowHouse], byKind[puzzles.ColumnHouse]} {
			for start := 0; start+length <= len(lines); start++ {
				areas = append(areas, lines[start:start+length])
			}
		}
	}
	return areas
}

func touch(a, b []puzzles.Cell) bool {
	for _, c := range a {
		if slices.ContainsFunc(b, c.Beside) {
			return true
		}
	}
	return false
}

// SharedHouse returns the index of the smallest house that has all the cells.
func (f *Formulation) SharedHouse(cells []puzzles.Cell) (index int, found bool) {
	for i, house := range f.Houses {
		if found && len(house.Cells) >= len(f.Houses[index].Cells) {
			continue
		}
		if hasAll(house, cells) {
			index, found = i, true
		}
	}
	return index, found
}

func hasAll(house puzzles.House, cells []puzzles.Cell) bool {
	for _, c := range cells {
		if !slices.Contains(house.Cells, c) {
			return false
		}
	}
	return true
}
