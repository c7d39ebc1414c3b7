package shapes

import (
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
)

// Cages covers a solution with connected cages of up to largest cells, none
// with a digit twice, in reading order.
func Cages(solution puzzles.Grid[puzzles.Digit], largest int, random *rand.Rand) []puzzles.Cage {
	n := solution.Size()
	var cages []puzzles.Cage
	cageOf := puzzles.NewGrid[int](n) // from 1
	fits := func(c puzzles.Cell, cage int) bool {
		cells := cages[cage-1].Cells
		return len(cells) < largest && !slices.ContainsFunc(cells, func(other puzzles.Cell) bool { return solution.At(other) == solution.At(c) })
	}
	put := func(c puzzles.Cell, cage int) {
		cageOf.Set(c, cage)
		cages[cage-1].Cells = append(cages[cage-1].Cells, c)
		cages[cage-1].Sum += int(solution.At(c))
	}

	for _, i := range random.Perm(n * n) {
		seed := puzzles.Cell{Row: i / n, Col: i % n}
		if cageOf.At(seed) != 0 {
			continue
		}
		// A cell that is hemmed in joins a neighbour, since a cage of one is only a given.
		around := neighbours(seed, n)
		if !slices.ContainsFunc(around, func(c puzzles.Cell) bool { return cageOf.At(c) == 0 }) {
			if j := slices.IndexFunc(around, func(c puzzles.Cell) bool { return fits(seed, cageOf.At(c)) }); j >= 0 {
				put(seed, cageOf.At(around[j]))
				continue
			}
		}
		cages = append(cages, puzzles.Cage{})
		cage := len(cages)
		put(seed, cage)
		for range 1 + random.IntN(max(1, largest-2)) {
			around = slices.DeleteFunc(around, func(c puzzles.Cell) bool { return cageOf.At(c) != 0 || !fits(c, cage) })
			if len(around) == 0 {
				break
			}
			next := around[random.IntN(len(around))]
			put(next, cage)
			around = append(around, neighbours(next, n)...)
		}
	}

	return sorted(cages)
}

// Join picks a cell and a neighbour at random, and returns the cages with those
// two made one. It returns false if that would not be a cage.
func Join(cages []puzzles.Cage, solution puzzles.Grid[puzzles.Digit], largest int, random *rand.Rand) ([]puzzles.Cage, bool) {
	a, b := randomNeighbours(solution.Size(), random)
	var joined puzzles.Cage
	var digits puzzles.Digits
	var others []puzzles.Cage
	for _, cage := range cages {
		if !slices.Contains(cage.Cells, a) && !slices.Contains(cage.Cells, b) {
			others = append(others, cage)
			continue
		}
		joined.Sum += cage.Sum
		joined.Cells = append(joined.Cells, cage.Cells...)
		for _, c := range cage.Cells {
			digits |= puzzles.DigitsOf(solution.At(c))
		}
	}
	if len(others) != len(cages)-2 || digits.Len() < len(joined.Cells) || len(joined.Cells) > largest {
		return nil, false
	}
	return sorted(append(others, joined)), true
}

func sorted(cages []puzzles.Cage) []puzzles.Cage {
	for _, cage := range cages {
		slices.SortFunc(cage.Cells, puzzles.Cell.Compare)
	}
	slices.SortFunc(cages, func(a, b puzzles.Cage) int { return a.Cells[0].Compare(b.Cells[0]) })
	return cages
}
