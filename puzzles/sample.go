package puzzles

import (
	"math/rand/v2"
	"slices"
)

// Sample returns a clue of the rule in a random place on p's grid, with about
// so many cells if its shape leaves a choice. Its number is any that can be
// met. It returns false if the rule does not fit the grid, or the draw failed.
func (r Rule) Sample(p Puzzle, cells int, random *rand.Rand) (Clue, bool) {
	const (
		fewestCellsForPill = 5 // A shorter arrow seldom adds up to two figures.
		mostDigitsListed   = 4
	)
	s := sampler{puzzle: p, random: random}
	c := r.At(p.Size(), s.place(r.Shape(), cells)...)
	if r.Shape() == OnArrow && cells >= fewestCellsForPill && canStartWithPill(c.Cells) {
		c.Head = 2
	}
	if r.ListsDigits() {
		for range 1 + random.IntN(mostDigitsListed) {
			c.Digits = append(c.Digits, Digit(1+random.IntN(p.Size())))
		}
	}
	variants := c.Variants(p.Size())
	if len(variants) == 0 {
		return Clue{}, false
	}
	c = pick(variants, random)
	return c, p.CheckClue(c) == nil
}

// canStartWithPill reports whether the first two cells of a line read forwards along a
// row or column, and leave a cell for the arrow.
func canStartWithPill(line []Cell) bool {
	return len(line) > 2 && line[0].Beside(line[1]) && line[0].Compare(line[1]) < 0
}

func pick[T any](options []T, random *rand.Rand) T { return options[random.IntN(len(options))] }

// sampler draws places for clues. Changing the order of its draws changes the puzzle
// that a seed gives.
type sampler struct {
	puzzle Puzzle
	random *rand.Rand
}

// place returns cells for [Rule.At]. They may leave the grid, and the draw then fails.
func (s sampler) place(shape ClueShape, wanted int) []Cell {
	start := s.cell()
	switch shape {
	case OnGrid:
		return nil
	case OnEdge:
		rightOrDown := pick([]Cell{{Col: 1}, {Row: 1}}, s.random)
		return []Cell{start, start.plus(rightOrDown)}
	case OnGroup, OnTwins:
		cells := s.grow(start, wanted, func(group []Cell, next Cell) bool {
			return slices.ContainsFunc(group, next.Beside)
		})
		slices.SortFunc(cells, Cell.Compare)
		twinStart := s.cell() // A plain group makes this draw too.
		if shape == OnTwins {
			cells = append(cells, shifted(cells, twinStart.minus(cells[0]))...)
		}
		return cells
	case OnLine, OnArrow:
		return s.grow(start, wanted, func(line []Cell, next Cell) bool {
			return next.Touches(line[len(line)-1])
		})
	case OnSide, OnSlant:
		return s.entrance(shape)
	default:
		return []Cell{start}
	}
}

func (s sampler) cell() Cell {
	row := s.random.IntN(s.puzzle.Size())
	col := s.random.IntN(s.puzzle.Size())
	return Cell{Row: row, Col: col}
}

// grow adds random cells that may follow, until there are enough or none is left.
func (s sampler) grow(start Cell, wanted int, mayFollow func(cells []Cell, next Cell) bool) []Cell {
	cells := []Cell{start}
	for len(cells) < wanted {
		options := cellsWhere(s.puzzle, func(next Cell) bool {
			return mayFollow(cells, next) && !slices.Contains(cells, next)
		})
		if len(options) == 0 {
			break
		}
		cells = append(cells, pick(options, s.random))
	}
	return cells
}

// entrance returns a place in the margin, and the cell at which its clue enters the grid.
func (s sampler) entrance(shape ClueShape) []Cell {
	n := s.puzzle.Size()
	inside := s.random.IntN(n) // how far along the side the cell is
	outside := inside          // how far along it the place in the margin is
	if shape == OnSlant {
		outside += pick([]int{1, -1}, s.random)
	}
	top := []Cell{{Row: -1, Col: outside}, {Row: 0, Col: inside}}
	bottom := []Cell{{Row: n, Col: outside}, {Row: n - 1, Col: inside}}
	left := []Cell{{Row: outside, Col: -1}, {Row: inside, Col: 0}}
	right := []Cell{{Row: outside, Col: n}, {Row: inside, Col: n - 1}}
	return pick([][]Cell{top, bottom, left, right}, s.random)
}

func shifted(cells []Cell, step Cell) []Cell {
	moved := make([]Cell, len(cells))
	for i, c := range cells {
		moved[i] = c.plus(step)
	}
	return moved
}
