package formulation

import (
	"slices"

	"oddoku/puzzles"
)

const (
	maxBalanceHouses = 3
	maxBalanceSwaps  = 4 // of the sums that trade cells for other cells
)

// Balance is an equation that no rule states: the total of some houses, in which
// cells are replaced by what a sum says of them. Unlike a [Leftover] it may have
// cells on both sides, and an arrow's bulb may stand for its line.
type Balance struct {
	puzzles.Linear
	Houses []int // indexes into Formulation.Houses
	Sums   []int // indexes into Formulation.Sums
}

// Balances returns one for each small area whose empty cells the sums make fewer,
// unless it is a leftover. Apart is not yet worked out in them.
func (f *Formulation) Balances(empty puzzles.Grid[bool]) (all []Balance) {
	for _, houses := range f.areas() {
		if len(houses) > maxBalanceHouses {
			continue
		}
		b := f.balance(houses, empty)
		same := func(l Leftover) bool { return slices.Equal(l.Cells, b.Cells) }
		if b.Sums != nil && b.Cells != nil && !slices.ContainsFunc(f.Leftovers(), same) {
			all = append(all, b)
		}
	}
	return all
}

// balance brings in the sum that removes the most empty cells, again and again.
func (f *Formulation) balance(houses []int, empty puzzles.Grid[bool]) Balance {
	b, weights := Balance{Houses: houses}, puzzles.NewGrid[int](f.Size)
	for _, h := range houses {
		b.Total += f.Size * (f.Size + 1) / 2
		for _, c := range f.Houses[h].Cells {
			weights.Set(c, 1)
		}
	}
	for swaps := 0; ; {
		best, bestSign, bestGain := -1, 0, 0
		for i, sum := range f.Sums {
			for _, sign := range [...]int{-1, 1} {
				gain := sum.removes(sign, weights, empty)
				if gain > bestGain && !slices.Contains(b.Sums, i) && (sum.Plain() && sign < 0 || !sum.Plain() && swaps < maxBalanceSwaps) {
					best, bestSign, bestGain = i, sign, gain
				}
			}
		}
		if best < 0 {
			break
		}
		sum := f.Sums[best]
		if b.Sums, b.Total = append(b.Sums, best), b.Total+bestSign*sum.Total; !sum.Plain() {
			swaps++
		}
		for i, c := range sum.Cells {
			weights.Set(c, weights.At(c)+bestSign*sum.Weights[i])
		}
	}
	for c, weight := range weights.All() {
		if weight != 0 {
			b.Cells, b.Weights = append(b.Cells, c), append(b.Weights, weight)
		}
	}
	return b
}

// removes counts how many fewer empty cells have a weight once the sum is added
// with some sign.
func (s Sum) removes(sign int, weights puzzles.Grid[int], empty puzzles.Grid[bool]) (count int) {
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
