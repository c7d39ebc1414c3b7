package shapes

import (
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
)

// Regions returns plain connected regions to start from: the boxes or, for a
// size that has none, bands of two or three rows cut column by column.
func Regions(p puzzles.Puzzle) puzzles.Grid[puzzles.Region] {
	n := p.Size()
	regions := puzzles.NewGrid[puzzles.Region](n)
	for top := 0; top < n; {
		height := p.Boxes.Rows
		if height == 1 {
			height = 3
			if n-top == 2 || n-top == 4 {
				height = 2
			}
		}
		for i := range height * n {
			regions.Set(puzzles.Cell{Row: top + i%height, Col: i / height}, puzzles.Region(top+i/n+1))
		}
		top += height
	}
	return regions
}

// Trade makes regions swap cells at random, staying connected and of the same
// size. They swap only cells with the same digit, so the solution stays one.
func Trade(regions puzzles.Grid[puzzles.Region], solution puzzles.Grid[puzzles.Digit], tries int, random *rand.Rand) {
	n := regions.Size()
	for range tries {
		a, beside := randomNeighbours(n, random)
		giver, taker := regions.At(a), regions.At(beside)
		if giver == taker {
			continue
		}
		var offers []puzzles.Cell
		for b, region := range regions.All() {
			if region == taker && solution.At(b) == solution.At(a) &&
				slices.ContainsFunc(neighbours(b, n), func(c puzzles.Cell) bool { return c != a && regions.At(c) == giver }) {
				offers = append(offers, b)
			}
		}
		if offers == nil {
			continue
		}
		b := offers[random.IntN(len(offers))]
		regions.Set(a, taker)
		regions.Set(b, giver)
		if !connected(regions, a) || !connected(regions, b) {
			regions.Set(a, giver)
			regions.Set(b, taker)
		}
	}
}

// connected reports whether all of a cell's region can be reached from it.
func connected(regions puzzles.Grid[puzzles.Region], from puzzles.Cell) bool {
	reached := []puzzles.Cell{from}
	for i := 0; i < len(reached); i++ {
		for _, next := range neighbours(reached[i], regions.Size()) {
			if regions.At(next) == regions.At(from) && !slices.Contains(reached, next) {
				reached = append(reached, next)
			}
		}
	}
	return len(reached) == regions.Size()
}
