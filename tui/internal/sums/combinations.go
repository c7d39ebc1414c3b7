package sums

import (
	"iter"
	"slices"

	"oddoku/internal/combination"
	"oddoku/puzzles"
)

// The search runs between two frames, so it takes on only small sums, and gives up
// after so many steps. A step is one digit that is listed or tried in a cell.
const (
	mostCells = 9
	mostSteps = 100_000
)

// side is a side of a sum's equation. A cell with weight 1 is on the left. One with
// weight −1, such as an arrow's circle, is on the right:
//
//	left cells = total + right cells
type side uint8

const (
	left side = iota
	right
)

// equation is one combination for a sum: the digits of each side, in rising order.
// For a cage the right side is empty.
type equation [2][]puzzles.Digit

// isListable reports whether a sum has few cells, and counts each of them once.
func isListable(sum puzzles.Linear) bool {
	isWeighted := func(weight int) bool { return weight != 1 && weight != -1 }
	return len(sum.Cells) > 1 && len(sum.Cells) <= mostCells && !slices.ContainsFunc(sum.Weights, isWeighted)
}

// possible returns the combinations that the cells of a sum can still take, or false
// if there are too many to try. They come in the order of the right side's total,
// then of its digits, and then of the left side's digits.
//
// Package combination lists those that add up. That is not enough: a cage of 10 whose
// cells have the candidates 1 2 9 and 2 8 has both 1+9 and 2+8 among its digits, but
// 1 and 9 would need the same cell. So each is also tried in the cells.
func possible(
	sum puzzles.Linear, candidates puzzles.Grid[puzzles.Digits], houses []puzzles.House,
) (equations []equation, complete bool) {
	s := newSearch(sum, candidates, houses)
	rightCells := s.counts[right]
	for rightTotal := rightCells; rightTotal <= rightCells*candidates.Size(); rightTotal++ {
		rights := s.combinations(right, rightTotal)
		if len(rights) == 0 {
			continue
		}
		lefts := s.combinations(left, sum.Total+rightTotal)
		for _, rightDigits := range rights {
			for _, leftDigits := range lefts {
				if e := (equation{left: leftDigits, right: rightDigits}); s.fits(e) {
					equations = append(equations, e)
				}
				if s.isOverBudget() {
					return nil, false
				}
			}
		}
		if s.isOverBudget() {
			return nil, false
		}
	}
	return equations, true
}

// search is the work on one sum.
type search struct {
	cells    []cell
	counts   [2]int            // how many cells each side has
	pools    [2]puzzles.Digits // the candidates of each side's cells, taken together
	distinct bool              // all the cells share a house, so no digit repeats
	steps    int
}

// cell is what the search knows of one cell of the sum.
type cell struct {
	side         side
	candidates   puzzles.Digits
	earlierPeers []int // the indexes of the cells before it that share a house with it
}

func newSearch(sum puzzles.Linear, candidates puzzles.Grid[puzzles.Digits], houses []puzzles.House) *search {
	s := &search{distinct: sum.Distinct()}
	for i, at := range sum.Cells {
		c := cell{side: left, candidates: candidates.At(at)}
		if sum.Weights[i] < 0 {
			c.side = right
		}
		for j, earlier := range sum.Cells[:i] {
			if arePeers(at, earlier, houses) {
				c.earlierPeers = append(c.earlierPeers, j)
			}
		}
		s.cells = append(s.cells, c)
		s.counts[c.side]++
		s.pools[c.side] |= c.candidates
	}
	return s
}

func arePeers(a, b puzzles.Cell, houses []puzzles.House) bool {
	holdsBoth := func(h puzzles.House) bool { return slices.Contains(h.Cells, a) && slices.Contains(h.Cells, b) }
	return slices.ContainsFunc(houses, holdsBoth)
}

func (s *search) isOverBudget() bool { return s.steps > mostSteps }

// combinations lists the ways in which a side's pool makes a total, in the order of a dictionary.
func (s *search) combinations(of side, total int) (ways [][]puzzles.Digit) {
	for digits := range waysToMake(total, s.counts[of], s.pools[of], s.distinct) {
		ways = append(ways, digits)
		s.steps += len(digits)
		if s.isOverBudget() {
			return nil
		}
	}
	slices.SortFunc(ways, slices.Compare)
	return ways
}

// waysToMake yields each way to make a total from count digits of a pool, in rising order within itself.
func waysToMake(total, count int, pool puzzles.Digits, distinct bool) iter.Seq[[]puzzles.Digit] {
	return func(yield func([]puzzles.Digit) bool) {
		if distinct {
			for set := range combination.Sets(pool, count, total) {
				if !yield(slices.Collect(set.All())) {
					return
				}
			}
			return
		}
		for numbers := range combination.WithRepeats(pool, count, total) {
			digits := make([]puzzles.Digit, len(numbers))
			for i, number := range numbers {
				digits[i] = puzzles.Digit(number)
			}
			if !yield(digits) {
				return
			}
		}
	}
}

// layout is an equation that is partly laid in the cells.
type layout struct {
	unused [2][puzzles.MaxSize + 1]uint8 // for each side and digit, how many are still to be laid
	laid   [mostCells]puzzles.Digit      // the digits of the first few cells
}

// fits reports whether the digits of an equation can be laid in the cells of their
// side, each on one of the cell's candidates, and no two peers with the same digit.
func (s *search) fits(e equation) bool {
	var l layout
	for side, digits := range e {
		for _, d := range digits {
			l.unused[side][d]++
		}
	}
	return s.layFrom(0, &l)
}

// layFrom fills the cells from the ith on, by backtracking.
func (s *search) layFrom(i int, l *layout) bool {
	s.steps++
	if i == len(s.cells) {
		return true
	}
	if s.isOverBudget() {
		return false
	}
	c := &s.cells[i]
	allowed := c.candidates
	for _, peer := range c.earlierPeers {
		allowed &^= puzzles.DigitsOf(l.laid[peer])
	}
	unused := &l.unused[c.side]
	for d := range allowed.All() {
		if unused[d] == 0 {
			continue
		}
		l.laid[i] = d
		unused[d]--
		if s.layFrom(i+1, l) {
			return true
		}
		unused[d]++
	}
	return false
}
