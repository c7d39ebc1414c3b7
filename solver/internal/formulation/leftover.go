package formulation

import (
	"slices"

	"oddoku/puzzles"
)

// Leftover is a sum that no rule states. Whole houses have a known total, and
// so have cages: the cells by which the two differ must make up the difference.
type Leftover struct {
	Houses   []int // side by side; indexes into Formulation.Houses
	Sums     []int // indexes into Formulation.Sums
	Outside  bool  // the cells are where the sums stick out of the houses, not the gaps that they leave
	Cells    []puzzles.Cell
	Total    int
	Distinct bool // the cells share a house
}

// Leftovers returns those of single houses, of runs of rows or columns, and of
// neighbouring boxes or regions, with fewer houses first and no cells twice.
func (f *Formulation) Leftovers() []Leftover {
	if f.leftovers == nil && len(f.Sums) > 0 {
		f.leftovers = f.findLeftovers()
	}
	return f.leftovers
}

// LinearOf returns a leftover as a relation.
func (f *Formulation) LinearOf(l Leftover) puzzles.Linear {
	sum := puzzles.Linear{Cells: l.Cells, Weights: slices.Repeat([]int{1}, len(l.Cells)), Total: l.Total}
	return sum.ApartIn(f.Houses)
}

func (f *Formulation) findLeftovers() []Leftover {
	all := []Leftover{}
	if !slices.ContainsFunc(f.Sums, ClueSum.Plain) {
		return all
	}
	area, covered := puzzles.NewGrid[bool](f.Size), puzzles.NewGrid[bool](f.Size)
	for _, houses := range f.areas() {
		clear(area.Values())
		for _, h := range houses {
			for _, c := range f.Houses[h].Cells {
				area.Set(c, true)
			}
		}
		for _, outside := range [...]bool{false, true} {
			l, ok := f.leftover(houses, area, covered, outside)
			if ok && !slices.ContainsFunc(all, func(other Leftover) bool { return slices.Equal(other.Cells, l.Cells) }) {
				_, l.Distinct = f.SharedHouse(l.Cells)
				all = append(all, l)
			}
		}
	}
	return all
}

// leftover compares an area with the sums inside it or, for outside, with all
// that touch it, which must then cover it. They must differ by less than a house.
func (f *Formulation) leftover(houses []int, area, covered puzzles.Grid[bool], outside bool) (Leftover, bool) {
	l := Leftover{Houses: houses, Outside: outside, Total: len(houses) * f.Size * (f.Size + 1) / 2}
	clear(covered.Values())
	var sums [64]int // most areas come to nothing, and should cost no allocation
	used := sums[:0]
	gap := len(houses) * f.Size
	inside := 0
	for i := range f.Sums {
		sum, in := &f.Sums[i], 0
		for _, c := range sum.Cells {
			if area.At(c) {
				in++
			}
		}
		if in == 0 || in < len(sum.Cells) && !outside || !sum.Plain() || slices.ContainsFunc(sum.Cells, covered.At) {
			continue
		}
		used = append(used, i)
		l.Total -= sum.Total
		gap -= len(sum.Cells)
		inside += in
		for _, c := range sum.Cells {
			covered.Set(c, true)
		}
	}
	if outside {
		l.Total, gap = -l.Total, -gap
	}
	if len(used) == 0 || gap <= 0 || gap >= f.Size || outside && inside < len(houses)*f.Size {
		return l, false
	}
	l.Sums = slices.Clone(used)
	for c, inArea := range area.All() {
		if inArea != covered.At(c) {
			l.Cells = append(l.Cells, c)
		}
	}
	return l, true
}

// areas lists sets of full houses that do not overlap, smallest first.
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
		outside := func(c puzzles.Cell) bool { return !slices.Contains(house.Cells, c) }
		if !slices.ContainsFunc(cells, outside) && (!found || len(house.Cells) < len(f.Houses[index].Cells)) {
			index, found = i, true
		}
	}
	return index, found
}
