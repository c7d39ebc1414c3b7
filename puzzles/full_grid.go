package puzzles

import "slices"

// Holds reports whether a full grid meets a clue. It checks the rule directly, and
// does not use the clue's relations.
func (p Puzzle) Holds(c Clue, grid Grid[Digit]) bool {
	return c.Rule.declaration().holds(c, fullGrid{puzzle: p, size: p.Size(), grid: grid})
}

// fullGrid is a puzzle with a digit in every cell. It is what the holds function of
// a declaration reads, and gives digits as ints, which are easy to calculate with.
type fullGrid struct {
	puzzle Puzzle
	size   int
	grid   Grid[Digit]
}

// digit returns the digit in a cell.
func (g fullGrid) digit(c Cell) int { return int(g.grid.At(c)) }

// digits returns a new slice of the digits in some cells, in their order.
func (g fullGrid) digits(cells []Cell) []int {
	digits := make([]int, len(cells))
	for i, c := range cells {
		digits[i] = g.digit(c)
	}
	return digits
}

// sum adds up the digits in some cells.
func (g fullGrid) sum(cells []Cell) int {
	total := 0
	for _, c := range cells {
		total += g.digit(c)
	}
	return total
}

// ends returns the lower and the higher of the digits on the ends of a line, and
// the digits of its inner cells.
func (g fullGrid) ends(line []Cell) (low, high int, inner []int) {
	digits := g.digits(line)
	first, last := digits[0], digits[len(digits)-1]
	return min(first, last), max(first, last), digits[1 : len(digits)-1]
}

// allDifferent reports whether no digit repeats within any of the groups.
func (g fullGrid) allDifferent(groups ...[]Cell) bool {
	for _, cells := range groups {
		digits := g.digits(cells)
		slices.Sort(digits)
		if !everyStep(digits, func(x, y int) bool { return x != y }) {
			return false
		}
	}
	return true
}

// allSumTo reports whether each of the groups adds up to the total.
func (g fullGrid) allSumTo(groups [][]Cell, total int) bool {
	for _, cells := range groups {
		if g.sum(cells) != total {
			return false
		}
	}
	return true
}

// everyTwo reports whether a test passes for each cell of the grid and each later one.
func (g fullGrid) everyTwo(ok func(a, b Cell) bool) bool {
	for a := range g.puzzle.Cells() {
		for b := range g.puzzle.Cells() {
			if a.Compare(b) < 0 && !ok(a, b) {
				return false
			}
		}
	}
	return true
}

// differWhere reports whether every two cells that are related hold different digits.
func (g fullGrid) differWhere(related func(a, b Cell) bool) bool {
	return g.everyTwo(func(a, b Cell) bool { return g.digit(a) != g.digit(b) || !related(a, b) })
}

// everyStep reports whether a test passes for each digit of a list and the next one.
func everyStep(digits []int, ok func(x, y int) bool) bool {
	for i := 1; i < len(digits); i++ {
		if !ok(digits[i-1], digits[i]) {
			return false
		}
	}
	return true
}
