package formulation

import (
	"slices"

	"oddoku/internal/combination"
	"oddoku/puzzles"
)

// maxSubstitutions bounds the sums in one balance that are not plain. Each of those
// brings in some cells as it cancels others.
const maxSubstitutions = 4

// Balance is an equation that no rule states: the total of some houses, in which
// cells are replaced by what a sum says of them. Unlike a [Leftover] it may have
// cells on both sides, and an arrow's bulb may stand for its line.
//
// Suppose that a box holds a cage of 30 over five cells, three cells of an arrow
// whose bulb b is outside, and one more cell a. Taking the cage and the arrow from
// the equation of the box leaves a + b = 15.
//
// A balance is sound however its sums are chosen, since adding true equations
// gives a true equation.
type Balance struct {
	puzzles.Linear
	Houses []int // are indexes into Formulation.Houses
	Sums   []int // are indexes into Formulation.Sums
}

// Balances returns a balance for each area of up to mostHouses, if some sum
// cancels empty cells there. It leaves out those with more than mostCells, and
// those that are leftovers. It does not work out their [puzzles.Linear.Apart].
func (f *Formulation) Balances(empty puzzles.Grid[bool], mostHouses, mostCells int) (all []Balance) {
	e := f.newElimination(empty)
	for _, houses := range f.areas() {
		if len(houses) > mostHouses {
			continue
		}
		b, ok := e.balance(houses, mostCells)
		sameCells := func(l Leftover) bool { return slices.Equal(l.Cells, b.Cells) }
		if ok && !slices.ContainsFunc(f.Leftovers(), sameCells) {
			all = append(all, b)
		}
	}
	return all
}

// elimination is a greedy kind of Gaussian elimination. It starts from the equation
// of an area, and adds or subtracts whole sums to cancel as many empty cells as it can.
type elimination struct {
	f      *Formulation
	empty  puzzles.Grid[bool]
	sumsAt [][]int // lists the sums that each cell is in, by the cell's index

	weights puzzles.Grid[int] // are the left side of the equation so far
	offers  []offer           // has one for each sum
}

// offer is what bringing a sum into the equation would do.
type offer struct {
	sign int // is the better of 1 and −1 to multiply the sum by
	gain int // is how many fewer empty cells the equation would have
	used bool
}

func (f *Formulation) newElimination(empty puzzles.Grid[bool]) *elimination {
	e := &elimination{
		f:       f,
		empty:   empty,
		sumsAt:  make([][]int, f.Size*f.Size),
		weights: puzzles.NewGrid[int](f.Size),
		offers:  make([]offer, len(f.Sums)),
	}
	for i, sum := range f.Sums {
		for _, c := range sum.Cells {
			index := f.cellIndex(c)
			e.sumsAt[index] = append(e.sumsAt[index], i)
		}
	}
	return e
}

// balance brings in the sum that cancels the most empty cells, again and again. It
// returns false if no sum helps, or if the equation ends with no cells or too many.
func (e *elimination) balance(houses []int, mostCells int) (Balance, bool) {
	b := Balance{Houses: houses}
	b.Total = len(houses) * combination.HouseTotal(e.f.Size)
	e.start(houses)

	substitutions := 0
	for {
		best, found := e.bestOffer(substitutions < maxSubstitutions)
		if !found {
			break
		}
		b.Sums = append(b.Sums, best)
		b.Total += e.offers[best].sign * e.f.Sums[best].Total
		if !e.f.Sums[best].Plain() {
			substitutions++
		}
		e.bringIn(best)
	}

	if left := e.cellsLeft(); b.Sums == nil || left == 0 || left > mostCells {
		return Balance{}, false
	}
	for c, weight := range e.weights.All() {
		if weight != 0 {
			b.Cells = append(b.Cells, c)
			b.Weights = append(b.Weights, weight)
		}
	}
	return b, true
}

// start makes the left side the plain sum of some houses' cells.
func (e *elimination) start(houses []int) {
	clear(e.weights.Values())
	for _, h := range houses {
		for _, c := range e.f.Houses[h].Cells {
			e.weights.Set(c, 1)
		}
	}
	clear(e.offers)
	for i := range e.offers {
		e.updateOffer(i)
	}
}

// bestOffer returns the unused sum with the greatest gain, if any gains.
func (e *elimination) bestOffer(maySubstitute bool) (best int, found bool) {
	bestGain := 0
	for i, o := range e.offers {
		if o.used || o.gain <= bestGain {
			continue
		}
		if maySubstitute || e.f.Sums[i].Plain() {
			best, bestGain = i, o.gain
		}
	}
	return best, bestGain > 0
}

// bringIn adds a sum to the left side. That changes the offers of the sums that
// share a cell with it, and no others.
func (e *elimination) bringIn(index int) {
	sum := &e.f.Sums[index]
	sign := e.offers[index].sign
	e.offers[index].used = true
	for i, c := range sum.Cells {
		e.weights.Set(c, e.weights.At(c)+sign*sum.Weights[i])
		for _, other := range e.sumsAt[e.f.cellIndex(c)] {
			e.updateOffer(other)
		}
	}
}

// updateOffer works out a sum's offer anew. A plain sum is only ever subtracted.
func (e *elimination) updateOffer(index int) {
	o := &e.offers[index]
	if o.used {
		return
	}
	sum := &e.f.Sums[index]
	*o = offer{sign: -1, gain: e.gain(sum, -1)}
	if sum.Plain() {
		return
	}
	if gain := e.gain(sum, 1); gain > o.gain {
		*o = offer{sign: 1, gain: gain}
	}
}

// gain counts the empty cells that a sum with some sign cancels, less those that it brings in.
func (e *elimination) gain(sum *ClueSum, sign int) (gain int) {
	for i, c := range sum.Cells {
		if !e.empty.At(c) {
			continue
		}
		switch weight := e.weights.At(c); {
		case weight == 0:
			gain--
		case weight+sign*sum.Weights[i] == 0:
			gain++
		}
	}
	return gain
}

func (e *elimination) cellsLeft() (count int) {
	for _, weight := range e.weights.Values() {
		if weight != 0 {
			count++
		}
	}
	return count
}
