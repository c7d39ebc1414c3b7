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

// mostSets bounds the sets of digits that are gone through for one group.
const mostSets = 4000

func (Linear) sealed() {}

// Scope implements [Relation].
func (r Linear) Scope() []Cell { return r.Cells }

// Distinct reports whether it is a plain sum of different digits, as a cage is.
func (r Linear) Distinct() bool { return len(r.Apart) == 1 && r.Weights[0] == 1 }

// Part returns the terms at some places, with no total.
func (r Linear) Part(places []int) (part Linear) {
	for _, i := range places {
		part.Cells, part.Weights = append(part.Cells, r.Cells[i]), append(part.Weights, r.Weights[i])
	}
	return part
}

// Narrow implements [Relation]. It lists what each group can add, keeps what
// leads to the total, and then the digits that make up what is kept.
func (r Linear) Narrow(candidates Grid[Digits]) bool {
	groups := r.groups(candidates)
	reached := []map[int]bool{{0: true}}
	for i, group := range groups {
		reached = append(reached, map[int]bool{})
		for before := range reached[i] {
			for _, sum := range group.sums {
				reached[i+1][before+group.weight*sum] = true
			}
		}
	}
	if !reached[len(groups)][r.Total] {
		return false
	}
	wanted := map[int]bool{r.Total: true}
	for i, group := range slices.Backward(groups) {
		earlier, useful := map[int]bool{}, map[int]bool{}
		for after := range wanted {
			for _, sum := range group.sums {
				if before := after - group.weight*sum; reached[i][before] {
					earlier[before], useful[sum] = true, true
				}
			}
		}
		group.keepWays(candidates, useful)
		wanted = earlier
	}
	return true
}

// group is cells of different digits, and the ways to fill them.
type group struct {
	cells  []Cell
	weight int
	layers [][]Digits // the sets that the first i cells can hold, in rising order
	sums   []int      // of the last layer
}

func (r Linear) groups(candidates Grid[Digits]) []group {
	var groups []group
	for _, places := range r.Apart {
		cells := r.Part(places).Cells
		if g := newGroup(cells, r.Weights[places[0]], candidates); g.sums != nil {
			groups = append(groups, g)
			continue
		}
		// There are too many ways, or a repeat, which is the house's business.
		for i := range cells {
			groups = append(groups, newGroup(cells[i:i+1], r.Weights[places[0]], candidates))
		}
	}
	return groups
}

func newGroup(cells []Cell, weight int, candidates Grid[Digits]) group {
	g := group{cells: cells, weight: weight, layers: [][]Digits{{0}}}
	for i, c := range cells {
		var next []Digits
		for _, set := range g.layers[i] {
			for k := range (candidates.At(c) &^ set).All() {
				next = append(next, set|DigitsOf(k))
			}
		}
		slices.Sort(next)
		if next = slices.Compact(next); len(next) > mostSets {
			return group{}
		}
		g.layers = append(g.layers, next)
	}
	for _, set := range g.layers[len(cells)] {
		g.sums = append(g.sums, set.sum())
	}
	slices.Sort(g.sums)
	g.sums = slices.Compact(g.sums)
	return g
}

// keepWays walks back from the sets with a useful sum, and keeps the digits on the way.
func (g group) keepWays(candidates Grid[Digits], useful map[int]bool) {
	alive := slices.DeleteFunc(g.layers[len(g.cells)], func(set Digits) bool { return !useful[set.sum()] })
	for i, c := range slices.Backward(g.cells) {
		var used Digits
		later := alive
		alive = slices.DeleteFunc(g.layers[i], func(set Digits) bool {
			deadEnd := true
			for k := range (candidates.At(c) &^ set).All() {
				if _, leadsOn := slices.BinarySearch(later, set|DigitsOf(k)); leadsOn {
					used, deadEnd = used|DigitsOf(k), false
				}
			}
			return deadEnd
		})
		candidates.Set(c, used)
	}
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
		best, weight := []int{rest[0]}, r.Weights[rest[0]]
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
