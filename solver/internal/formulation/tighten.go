package formulation

import (
	"slices"

	"oddoku/internal/combination"
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

const (
	maxCombinations = 150 // A sum with more ways to make it stays an equation.
	maxLooseCells   = 5   // A longer leftover is left out, unless it becomes a choice.
)

// Tightened returns the model for the engine's clause learning. It has the same
// solutions in x, but propagation sees more in it. An equation gives only bounds:
// for two cells that make 10, it does not even rule out the 5. So each sum of
// different digits becomes a choice among its combinations, the leftovers of
// houses are added, and each variable asks for its support.
//
// The new variables come last and are decided by x, so the model still has one
// point for each solution.
func (f *Formulation) Tightened() *bilp.Model {
	support := f.support()
	if len(f.Sums) == 0 && len(support) == 0 {
		return &f.Model
	}
	m := &bilp.Model{Vars: f.Vars, Constraints: make([]bilp.Constraint, 0, len(f.Constraints)+len(support))}
	for i, o := range f.Origins {
		if o.Family != Total && o.Family != Transition { // those are restated below
			m.Constraints = append(m.Constraints, f.Constraints[i])
		}
	}
	m.Constraints = append(m.Constraints, support...)
	for i := range f.Sums {
		f.restateSum(m, i)
	}
	for _, left := range f.Leftovers() {
		f.stateLeftover(m, left)
	}
	return m
}

// restateSum adds Sums[index] as a choice if it can, and else keeps its equation.
func (f *Formulation) restateSum(m *bilp.Model, index int) {
	sum := f.Sums[index]
	if !sum.Distinct() {
		f.sumByParts(m, sum.Linear)
	} else if sets := Combinations(len(sum.Cells), sum.Total, f.Size); len(sets) <= maxCombinations {
		f.chooseCombination(m, sets, sum.Cells)
		return
	}
	m.Constraints = append(m.Constraints, f.Constraints[f.SumRow(index)])
}

func (f *Formulation) stateLeftover(m *bilp.Model, left Leftover) {
	if left.Distinct {
		if sets := Combinations(len(left.Cells), left.Total, f.Size); len(sets) <= maxCombinations {
			f.chooseCombination(m, sets, left.Cells)
			return
		}
	}
	if len(left.Cells) <= maxLooseCells {
		m.Constraints = append(m.Constraints, f.equationOf(f.LinearOf(left)))
	}
}

// sumByParts states a sum whose digits may repeat a second time. Each part of it,
// whose cells share a house, becomes a choice among combinations, and the
// equation adds up the totals of those. Five cells of one row then count for at
// least 15, and not 5.
func (f *Formulation) sumByParts(m *bilp.Model, sum puzzles.Linear) {
	var allLeast, allMost int
	for _, places := range sum.Apart {
		least, most := f.partBounds(sum.Part(places))
		allLeast += least
		allMost += most
	}
	row := bilp.Constraint{Sense: bilp.Equal, RHS: sum.Total}
	anyChoice := false
	for _, places := range sum.Apart {
		part := sum.Part(places)
		least, most := f.partBounds(part)
		othersLeast, othersMost := allLeast-least, allMost-most

		terms := f.equationOf(part).Expr
		if sets, worths, ok := f.partCombinations(part, sum.Total-othersMost, sum.Total-othersLeast); ok {
			terms = bilp.Expr{Vars: f.chooseCombination(m, sets, part.Cells), Coefs: worths}
			anyChoice = true
		}
		row.Vars = append(row.Vars, terms.Vars...)
		row.Coefs = append(row.Coefs, terms.Coefs...)
	}
	if anyChoice {
		m.Constraints = append(m.Constraints, row)
	}
}

// partBounds returns the least and the most that a part of different digits,
// which all have one weight, can add to its sum.
func (f *Formulation) partBounds(part puzzles.Linear) (least, most int) {
	low, high := combination.Bounds(len(part.Cells), 1, f.Size)
	weight := part.Weights[0]
	return min(weight*low, weight*high), max(weight*low, weight*high)
}

// partCombinations lists the combinations with which a part adds from least to
// most to its sum, and what each of them adds. It returns false where a choice
// would not pay: for a single cell, or for too many combinations.
func (f *Formulation) partCombinations(
	part puzzles.Linear, least, most int,
) (sets []puzzles.Digits, worths []int, ok bool) {
	count := len(part.Cells)
	if count == 1 {
		return nil, nil, false
	}
	for total := 1; total <= count*f.Size; total++ {
		worth := part.Weights[0] * total
		if worth < least || worth > most {
			continue
		}
		for _, set := range Combinations(count, total, f.Size) {
			sets = append(sets, set)
			worths = append(worths, worth)
		}
		if len(sets) > maxCombinations {
			return nil, nil, false
		}
	}
	return sets, worths, true
}

// chooseCombination says that some cells, which hold different digits, hold one of
// some sets, and returns y. y[S] is 1 when they hold the set S, in[k] when k is
// among them and out[k] when it is not. All are exactly-one constraints, which
// propagate best:
//
//	Σ y[S] = 1
//	out[k] + in[k] = 1
//	out[k] + Σ x[r,c,k] = 1  over the cells
//	out[k] + Σ y[S] = 1      over the S that hold k
//	in[k]  + Σ y[S] = 1      over the S that lack k
//	in[k]  + Σ x[r,c,k] = 1  over the rest of a full house that has all the cells
//
// Three cells make 8 as 125 or 134. No S lacks the 1, so the fifth line forces
// in[1], and the last line then takes the 1 from the rest of the house.
func (f *Formulation) chooseCombination(m *bilp.Model, sets []puzzles.Digits, cells []puzzles.Cell) []bilp.Var {
	exactlyOne := func(vars ...bilp.Var) {
		m.Constraints = append(m.Constraints, bilp.ExactlyOne(vars))
	}
	rests := f.restsOfHouses(cells)
	y := newVars(m, len(sets))
	exactlyOne(y...)
	for k := range f.allDigits().All() {
		inOrOut := newVars(m, 2)
		in, out := inOrOut[0], inOrOut[1]
		outOrWith := []bilp.Var{out}
		inOrWithout := []bilp.Var{in}
		for i, set := range sets {
			if set.Has(k) {
				outOrWith = append(outOrWith, y[i])
			} else {
				inOrWithout = append(inOrWithout, y[i])
			}
		}
		exactlyOne(inOrOut...)
		exactlyOne(append(f.placesOf(k, cells), out)...)
		exactlyOne(outOrWith...)
		exactlyOne(inOrWithout...)
		for _, rest := range rests {
			exactlyOne(append(f.placesOf(k, rest), in)...)
		}
	}
	return y
}

// restsOfHouses returns the other cells of each full house that has all of some cells.
func (f *Formulation) restsOfHouses(cells []puzzles.Cell) (rests [][]puzzles.Cell) {
	isOwn := func(c puzzles.Cell) bool { return slices.Contains(cells, c) }
	for _, house := range f.Houses {
		if len(house.Cells) == f.Size && hasAll(house, cells) {
			rests = append(rests, slices.DeleteFunc(slices.Clone(house.Cells), isOwn))
		}
	}
	return rests
}

// Combinations lists the sets of count different digits up to largest that add
// up to total. It stops once it has more than maxCombinations.
func Combinations(count, total, largest int) []puzzles.Digits {
	var sets []puzzles.Digits
	for set := range puzzles.AllDigits(largest).Subsets(count, total) {
		sets = append(sets, set)
		if len(sets) > maxCombinations {
			break
		}
	}
	return sets
}
