package puzzles

import "slices"

// Linear says that the digits of some cells, each times its weight, add up to a total.
type Linear struct {
	Cells   []Cell
	Weights []int
	Total   int
	// Apart divides the cells into groups that have one weight and share a
	// house, as places in Cells. Different digits make for tighter bounds.
	Apart [][]int
}

func (Linear) sealed() {}

// Scope implements [Relation].
func (r Linear) Scope() []Cell { return r.Cells }

// Distinct reports whether it is a plain sum of different digits, as a cage is.
func (r Linear) Distinct() bool { return len(r.Apart) == 1 && r.Weights[0] == 1 }

// Part returns the terms at some places, with no total.
func (r Linear) Part(places []int) (part Linear) {
	for _, i := range places {
		part.Cells = append(part.Cells, r.Cells[i])
		part.Weights = append(part.Weights, r.Weights[i])
	}
	return part
}

// ApartIn returns the relation with Apart worked out for some houses.
func (r Linear) ApartIn(houses []House) Linear {
	sets := make([]cellSet, len(houses))
	for i, house := range houses {
		sets[i] = setOf(house.Cells)
	}
	r.findApart(sets)
	return r
}

// findApart puts as many cells as it can in one group, again and again.
func (r *Linear) findApart(houses []cellSet) {
	rest := make([]int, len(r.Cells))
	for i := range rest {
		rest[i] = i
	}
	for r.Apart = nil; len(rest) > 0; {
		best := []int{rest[0]}
		weight := r.Weights[rest[0]]
		for h := range houses {
			var shared []int
			for _, i := range rest {
				if r.Weights[i] == weight && houses[h].has(r.Cells[i]) {
					shared = append(shared, i)
				}
			}
			if len(shared) > len(best) {
				best = shared
			}
		}
		r.Apart = append(r.Apart, best)
		rest = slices.DeleteFunc(rest, func(i int) bool { return slices.Contains(best, i) })
	}
}
