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
	case OnGroup, OnTwins:
		place = grow(place, cells, n, random, func(group []Cell, next Cell) bool {
			return slices.ContainsFunc(group, next.Beside)
		})
		slices.SortFunc(place, Cell.Compare)
		if shift := (Cell{random.IntN(n) - place[0].Row, random.IntN(n) - place[0].Col}); r.Shape() == OnTwins {
			for _, c := range place {
				place = append(place, c.plus(shift))
			}
		}
	case OnEdge:
		place = append(place, place[0].plus([]Cell{{0, 1}, {1, 0}}[random.IntN(2)]))
	case OnSide, OnSlant:
		i := random.IntN(n)
		slant := 0
		if r.Shape() == OnSlant {
			slant = 2*random.IntN(2) - 1
		}
		place = [][]Cell{
			{{-1, i - slant}, {0, i}}, {{n, i - slant}, {n - 1, i}}, {{i - slant, -1}, {i, 0}}, {{i - slant, n}, {i, n - 1}},
		}[random.IntN(4)]
	case OnLine, OnArrow:
		place = grow(place, cells, n, random, func(line []Cell, next Cell) bool { return next.Touches(line[len(line)-1]) })
	}
	c := r.At(n, place...)
	if r.Shape() == OnArrow && cells > 4 && len(place) > 2 && place[0].Beside(place[1]) && place[0].Compare(place[1]) < 0 {
		c.Head = 2
	}
	if r.ListsDigits() {
		for range 1 + random.IntN(4) {
			c.Digits = append(c.Digits, Digit(1+random.IntN(n)))
		}
	}
	variants := c.Variants(n)
	if len(variants) == 0 {
		return Clue{}, false
	}
	c = variants[random.IntN(len(variants))]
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
