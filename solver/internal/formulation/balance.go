package formulation

import (
	"slices"

	"oddoku/puzzles"
)

const maxBalanceSwaps = 4 // of the sums that trade cells for other cells

// Balance is an equation that no rule states: the total of some houses, in which
// cells are replaced by what a sum says of them. Unlike a [Leftover] it may have
// cells on both sides, and an arrow's bulb may stand for its line.
type Balance struct {
	puzzles.Linear
	Houses []int // indexes into Formulation.Houses
	Sums   []int // indexes into Formulation.Sums
}

// Balances returns one for each area of up to so many houses whose empty cells the
// sums make fewer, unless it is a leftover or has too many cells.
// Apart is not yet worked out in them.
func (f *Formulation) Balances(empty puzzles.Grid[bool], mostHouses, mostCells int) (all []Balance) {
	s := scales{f, empty, puzzles.NewGrid[int](f.Size), make([][]int, f.Size*f.Size), make([]trade, len(f.Sums))}
	for i, sum := range f.Sums {
		for _, c := range sum.Cells {
			s.sumsAt[c.Row*f.Size+c.Col] = append(s.sumsAt[c.Row*f.Size+c.Col], i)
		}
	}
	for _, houses := range f.areas() {
		if len(houses) > mostHouses {
			continue
		}
		b := s.balance(houses, mostCells)
		same := func(l Leftover) bool { return slices.Equal(l.Cells, b.Cells) }
		if b.Sums != nil && b.Cells != nil && !slices.ContainsFunc(f.Leftovers(), same) {
			all = append(all, b)
		}
	}
	return all
}

// scales is the memory in which balances are worked out.
type scales struct {
	*Formulation
	empty   puzzles.Grid[bool]
	weights puzzles.Grid[int]
	sumsAt  [][]int // by cell, row after row
	trades  []trade // by sum
}

// trade is the better sign with which to bring in a sum, and the empty cells that this removes.
type trade struct {
	sign, gain int
	made       bool
}

// balance brings in the sum that removes the most empty cells, again and again.
// It lists no cells if too many are left.
func (s *scales) balance(houses []int, mostCells int) Balance {
	b := Balance{Houses: houses}
	clear(s.weights.Values())
	clear(s.trades)
	for _, h := range houses {
		b.Total += s.Size * (s.Size + 1) / 2
		for _, c := range s.Houses[h].Cells {
			s.weights.Set(c, 1)
		}
	}
	for i := range s.Sums {
		s.weigh(i)
	}
	for swaps := 0; ; {
		best, bestGain := -1, 0
		for i, t := range s.trades {
			if t.gain > bestGain && !t.made && (swaps < maxBalanceSwaps || s.Sums[i].Plain()) {
				best, bestGain = i, t.gain
			}
		}
		if best < 0 {
			break
		}
		sum, sign := &s.Sums[best], s.trades[best].sign
		b.Sums = append(b.Sums, best)
		b.Total += sign * sum.Total
		if !sum.Plain() {
			swaps++
		}
		s.trades[best].made = true
		for i, c := range sum.Cells {
			s.weights.Set(c, s.weights.At(c)+sign*sum.Weights[i])
			for _, other := range s.sumsAt[c.Row*s.Size+c.Col] {
				s.weigh(other)
			}
		}
	}
	left := 0
	for _, weight := range s.weights.Values() {
		if weight != 0 {
			left++
		}
	}
	if left > mostCells || b.Sums == nil {
		return b
	}
	for c, weight := range s.weights.All() {
		if weight != 0 {
			b.Cells = append(b.Cells, c)
			b.Weights = append(b.Weights, weight)
		}
	}
	return b
}

// weigh brings a sum's trade up to date. A plain sum is only ever taken away.
func (s *scales) weigh(i int) {
	t, sum := &s.trades[i], &s.Sums[i]
	if t.made {
		return
	}
	t.sign, t.gain = -1, sum.removes(-1, s.weights, s.empty)
	if !sum.Plain() {
		if gain := sum.removes(1, s.weights, s.empty); gain > t.gain {
			t.sign, t.gain = 1, gain
		}
	}
}

// removes counts how many fewer empty cells have a weight once the sum is added
// with some sign.
func (s *ClueSum) removes(sign int, weights puzzles.Grid[int], empty puzzles.Grid[bool]) (count int) {
	for i, c := range s.Cells {
		switch weight := weights.At(c); {
		case !empty.At(c):
		case weight == 0:
			count--
		case weight+sign*s.Weights[i] == 0:
			count++
		}
	}
	return count
}
