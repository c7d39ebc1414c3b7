package shapes

import (
	"math/rand/v2"
	"slices"

	"oddoku/puzzles"
)

// Regions returns plain connected regions for a jigsaw to start from. It cuts the
// grid into bands of rows, and deals out each band column by column. That gives the
// boxes, if the size has them. A 5×5 grid has none, and gets:
//
//	1 1 2 2 3
//	1 1 2 3 3
//	1 2 2 3 3
//	4 4 4 5 5
//	4 4 5 5 5
func Regions(p puzzles.Puzzle) puzzles.Grid[puzzles.Region] {
	n := p.Size()
	regions := puzzles.NewGrid[puzzles.Region](n)
	for top := 0; top < n; {
		height := bandHeight(p, n-top)
		for i := range height * n {
			c := puzzles.Cell{Row: top + i%height, Col: i / height}
			regions.Set(c, puzzles.Region(top+i/n+1))
		}
		top += height
	}
	return regions
}

// bandHeight is the height of a box or, without boxes, 3 or 2 so that no single row is left over.
func bandHeight(p puzzles.Puzzle, rowsLeft int) int {
	switch {
	case p.Boxes.Rows > 1:
		return p.Boxes.Rows
	case rowsLeft == 2 || rowsLeft == 4:
		return 2
	default:
		return 3
	}
}

// Trade makes neighbouring regions swap cells at random, in place. The two cells of
// a swap hold the same digit, so each region keeps one of every digit, and the
// solution stays valid. A swap that would cut a region in two is undone.
func Trade(regions puzzles.Grid[puzzles.Region], solution puzzles.Grid[puzzles.Digit], tries int, random *rand.Rand) {
	for range tries {
		given, beside := randomNeighbours(regions.Size(), random)
		giver, taker := regions.At(given), regions.At(beside)
		if giver == taker {
			continue
		}
		offers := offersFor(given, taker, regions, solution)
		if len(offers) == 0 {
			continue
		}
		returned := offers[random.IntN(len(offers))]
		regions.Set(given, taker)
		regions.Set(returned, giver)
		if !connected(regions, given) || !connected(regions, returned) {
			regions.Set(given, giver)
			regions.Set(returned, taker)
		}
	}
}

// offersFor lists the cells that a region could return for a given one: they hold
// the same digit, and touch the rest of that cell's region.
func offersFor(
	given puzzles.Cell, taker puzzles.Region,
	regions puzzles.Grid[puzzles.Region], solution puzzles.Grid[puzzles.Digit],
) []puzzles.Cell {
	staysWithGiver := func(c puzzles.Cell) bool { return c != given && regions.At(c) == regions.At(given) }
	var offers []puzzles.Cell
	for c, region := range regions.All() {
		isMatch := region == taker && solution.At(c) == solution.At(given)
		if isMatch && slices.ContainsFunc(neighbours(c, regions.Size()), staysWithGiver) {
			offers = append(offers, c)
		}
	}
	return offers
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
