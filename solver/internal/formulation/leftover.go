package formulation

import (
	"slices"

	"oddoku/internal/combination"
	"oddoku/puzzles"
)

// Leftover is a sum that no rule states, and that killer solvers find by the rule
// of 45. Whole houses have a known total, and so have cages. The cells by which
// the two differ must make up the difference.
//
// If cages of 20 and 18 cover all but two cells of a box, those two are its innies,
// and add up to 45 − 38 = 7. If cages with 50 in all cover the box and one more
// cell, that cell is its outie, and holds 50 − 45 = 5.
type Leftover struct {
	Houses   []int // are indexes into Formulation.Houses, and do not overlap
	Sums     []int // are indexes into Formulation.Sums, and do not overlap
	Outside  bool  // The cells are outies, and not innies.
	Cells    []puzzles.Cell
	Total    int
	Distinct bool // The cells share a house.
}

// Leftovers returns those of single houses, of runs of rows or columns, and of
// neighbouring boxes or regions. Those with fewer houses come first, and no two
// have the same cells.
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
	all := []Leftover{} // is not nil, so that the search is made only once
	if !slices.ContainsFunc(f.Sums, ClueSum.Plain) {
		return all
	}
	t := tiling{
		f:       f,
		inArea:  puzzles.NewGrid[bool](f.Size),
		covered: puzzles.NewGrid[bool](f.Size),
	}
	for _, houses := range f.areas() {
		t.setArea(houses)
		for _, outside := range [...]bool{false, true} {
			l, ok := t.leftover(outside)
			sameCells := func(other Leftover) bool { return slices.Equal(other.Cells, l.Cells) }
			if ok && !slices.ContainsFunc(all, sameCells) {
				_, l.Distinct = f.SharedHouse(l.Cells)
				all = append(all, l)
			}
		}
	}
	return all
}

// tiling lays plain sums over an area. Most areas come to nothing, so one tiling
// serves them all, and allocates only for a leftover that it finds.
type tiling struct {
	f      *Formulation
	houses []int
	inArea puzzles.Grid[bool]

	// These describe the sums that are laid.
	sums        []int
	covered     puzzles.Grid[bool]
	total       int
	cells       int
	cellsInArea int
}

func (t *tiling) setArea(houses []int) {
	t.houses = houses
	clear(t.inArea.Values())
	for _, h := range houses {
		for _, c := range t.f.Houses[h].Cells {
			t.inArea.Set(c, true)
		}
	}
}

// leftover returns the innies or the outies of the area, if there are some, and
// fewer than a house has cells.
func (t *tiling) leftover(outside bool) (Leftover, bool) {
	t.lay(outside)
	areaCells := len(t.houses) * t.f.Size
	areaTotal := len(t.houses) * combination.HouseTotal(t.f.Size)
	count, total := areaCells-t.cells, areaTotal-t.total
	if outside {
		if t.cellsInArea < areaCells {
			return Leftover{}, false // there are innies too
		}
		count, total = -count, -total
	}
	if len(t.sums) == 0 || count <= 0 || count >= t.f.Size {
		return Leftover{}, false
	}
	l := Leftover{Houses: t.houses, Sums: slices.Clone(t.sums), Outside: outside, Total: total}
	for c, inArea := range t.inArea.All() {
		if inArea != t.covered.At(c) {
			l.Cells = append(l.Cells, c)
		}
	}
	return l, true
}

// lay starts afresh, and takes each plain sum that lies in the area and overlaps
// no earlier one. With mayStickOut, it is enough that a sum reaches into the area.
func (t *tiling) lay(mayStickOut bool) {
	t.sums = t.sums[:0]
	t.total, t.cells, t.cellsInArea = 0, 0, 0
	clear(t.covered.Values())
	for i := range t.f.Sums {
		sum := &t.f.Sums[i]
		inArea := 0
		for _, c := range sum.Cells {
			if t.inArea.At(c) {
				inArea++
			}
		}
		sticksOut := inArea < len(sum.Cells)
		if inArea == 0 || sticksOut && !mayStickOut {
			continue
		}
		if !sum.Plain() || slices.ContainsFunc(sum.Cells, t.covered.At) {
			continue
		}
		t.sums = append(t.sums, i)
		t.total += sum.Total
		t.cells += len(sum.Cells)
		t.cellsInArea += inArea
		for _, c := range sum.Cells {
			t.covered.Set(c, true)
		}
	}
}
