package puzzles

import (
	"slices"

	"oddoku/puzzles/internal/subsetsum"
)

// Linear says that the digits of some cells, each times its weight, add up to a total.
// A cage has the weight 1 on each cell. An arrow has 1 on its line, −1 on its circle,
// and the total 0.
type Linear struct {
	Cells   []Cell
	Weights []int
	Total   int
	// Apart divides the cells, by their indexes in Cells, into groups that have one
	// weight and share a house. The digits of a group differ, which rules out more:
	// two cells that add up to 4 cannot both be 2. [Puzzle.Meanings] and
	// [Linear.ApartIn] fill it in, and [Linear.Narrow] needs it.
	Apart [][]int
}

// Scope implements [Relation].
func (r Linear) Scope() []Cell { return r.Cells }

// Narrow implements [Relation], with a dynamic programme over the sums of the groups in
// Apart. It keeps exactly the candidates of the ways to make the total with different
// digits in each group, and may keep more only if a group has over 16 candidate digits
// or cannot be filled at all.
func (r Linear) Narrow(candidates Grid[Digits]) bool {
	var buffer [32]subsetsum.Domain // Nearly every sum fits in it, and needs no allocation.
	domains := buffer[:0]
	for _, c := range r.Cells {
		domains = append(domains, subsetsum.Domain(candidates.At(c)))
	}
	equation := subsetsum.Equation{Weights: r.Weights, Total: r.Total, Groups: r.Apart}
	possible := subsetsum.Propagate(equation, domains)
	if !possible {
		return false
	}
	for i, c := range r.Cells {
		candidates.Set(c, Digits(domains[i]))
	}
	return true
}

// Distinct reports whether it is a plain sum of different digits, as a cage is.
func (r Linear) Distinct() bool { return len(r.Apart) == 1 && r.Weights[0] == 1 }

// Part returns the terms at some indexes, with no total.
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
	r.Apart = r.groupByHouse(sets)
	return r
}

// groupByHouse returns a value for Apart. It is greedy: of the cells that are left and
// have the same weight as the first of them, it takes the most that one house has, and
// repeats. Any division is sound, and larger groups rule out more.
func (r Linear) groupByHouse(houses []cellSet) [][]int {
	var groups [][]int
	rest := indexesBelow(len(r.Cells))
	for len(rest) > 0 {
		weight := r.Weights[rest[0]]
		largest := []int{rest[0]}
		for h := range houses {
			var inHouse []int
			for _, i := range rest {
				if r.Weights[i] == weight && houses[h].has(r.Cells[i]) {
					inHouse = append(inHouse, i)
				}
			}
			if len(inHouse) > len(largest) {
				largest = inHouse
			}
		}
		groups = append(groups, largest)
		rest = slices.DeleteFunc(rest, func(i int) bool { return slices.Contains(largest, i) })
	}
	return groups
}

// indexesBelow returns 0, 1, … up to count − 1.
func indexesBelow(count int) []int {
	indexes := make([]int, count)
	for i := range indexes {
		indexes[i] = i
	}
	return indexes
}
