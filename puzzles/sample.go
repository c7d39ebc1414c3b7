package puzzles

import (
	"math/rand/v2"
	"slices"
)

// Sample returns a clue of the rule in a random place on p's grid, with about
// so many cells if its shape leaves a choice. Its number is any that can be
// met. It returns false if the rule does not fit the grid, or the draw failed.
func (r Rule) Sample(p Puzzle, cells int, random *rand.Rand) (Clue, bool) {
	n := p.Size()
	place := []Cell{{random.IntN(n), random.IntN(n)}}
	switch r.Shape() {
	case OnGrid:
		place = nil
	case OnGroup:
		place = grow(place, cells, n, random, func(group []Cell, next Cell) bool {
			return slices.ContainsFunc(group, next.Beside)
		})
		slices.SortFunc(place, Cell.Compare)
	case OnLine:
		place = grow(place, cells, n, random, func(line []Cell, next Cell) bool { return next.Touches(line[len(line)-1]) })
	}
	variants := r.At(n, place...).Variants(n)
	if len(variants) == 0 {
		return Clue{}, false
	}
	c := variants[random.IntN(len(variants))]
	return c, p.CheckClue(c) == nil
}

// grow adds cells that may follow, until there are enough or none is left.
func grow(cells []Cell, wanted, size int, random *rand.Rand, follows func([]Cell, Cell) bool) []Cell {
	for len(cells) < wanted {
		options := slices.DeleteFunc(block(Cell{}, size), func(next Cell) bool { return !follows(cells, next) || slices.Contains(cells, next) })
		if len(options) == 0 {
			break
		}
		cells = append(cells, options[random.IntN(len(options))])
	}
	return cells
}
