package moves

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
)

// StartJigsaw turns the boxes into regions that can be repainted.
func StartJigsaw(p *puzzles.Puzzle) {
	regions := puzzles.NewGrid[puzzles.Region](p.Size())
	for c := range p.Cells() {
		regions.Set(c, p.RegionOf(c))
	}
	p.Regions = regions
}

// CageAt returns the cage that a cell is in.
func CageAt(p puzzles.Puzzle, c puzzles.Cell) (puzzles.Cage, bool) {
	i := slices.IndexFunc(p.Cages, func(cage puzzles.Cage) bool { return slices.Contains(cage.Cells, c) })
	if i < 0 {
		return puzzles.Cage{}, false
	}
	return p.Cages[i], true
}

// SumRange returns the least and the most that some cells of different digits can add up to.
func SumRange(cells, size int) (least, most int) {
	least = cells * (cells + 1) / 2
	return least, least + cells*(size-cells)
}

// AddCage makes a cage, in place of any that it overlaps.
func AddCage(p *puzzles.Puzzle, cells []puzzles.Cell, sum int) error {
	if least, most := SumRange(len(cells), p.Size()); len(cells) <= p.Size() && (sum < least || sum > most) {
		return fmt.Errorf("a cage of this size adds up to between %d and %d, not %d", least, most, sum)
	}
	RemoveCages(p, cells...)
	p.Cages = append(p.Cages, puzzles.Cage{Sum: sum, Cells: slices.SortedFunc(slices.Values(cells), puzzles.Cell.Compare)})
	return nil
}

// RemoveCages removes the cages that have any of the cells.
func RemoveCages(p *puzzles.Puzzle, cells ...puzzles.Cell) {
	p.Cages = slices.DeleteFunc(p.Cages, func(cage puzzles.Cage) bool {
		return slices.ContainsFunc(cage.Cells, func(c puzzles.Cell) bool { return slices.Contains(cells, c) })
	})
}

// AddHouse makes a free house, unless there is one of these cells already.
func AddHouse(p *puzzles.Puzzle, cells []puzzles.Cell) {
	cells = slices.SortedFunc(slices.Values(cells), puzzles.Cell.Compare)
	if !slices.ContainsFunc(p.Houses, func(house []puzzles.Cell) bool { return slices.Equal(house, cells) }) {
		p.Houses = append(p.Houses, cells)
	}
}

// RemoveHouse removes the newest free house that has the cell.
func RemoveHouse(p *puzzles.Puzzle, c puzzles.Cell) {
	for i, house := range slices.Backward(p.Houses) {
		if slices.Contains(house, c) {
			p.Houses = slices.Delete(p.Houses, i, i+1)
			return
		}
	}
}
