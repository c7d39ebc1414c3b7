package formulation

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

const (
	maxCombinations = 150 // a sum with more ways to make it stays an equation
	maxLooseCells   = 5   // of a leftover whose digits may repeat
)

// Tightened returns a model with the same solutions in x, in which propagation
// sees more: each sum of different digits becomes a choice among their sets,
// the sums left over in houses are added, and each variable asks for its
// support. Its new variables come last and are decided by x, so it has one
// point for each solution.
func (f *Formulation) Tightened() *bilp.Model {
	support := f.support()
	if len(f.Sums)+len(support) == 0 {
		return &f.Model
	}
	m := &bilp.Model{Vars: f.Vars, Constraints: make([]bilp.Constraint, 0, len(f.Constraints)+len(support))}
	for i, o := range f.Origins {
		if o.Family != Total && o.Family != Transition { // they are said in other ways
			m.Constraints = append(m.Constraints, f.Constraints[i])
		}
	}
	m.Constraints = append(m.Constraints, support...)
	for i, sum := range f.Sums {
		if !sum.Distinct() {
			f.sumByGroups(m, sum.Linear)
		} else if f.chooseCombination(m, sum.Total, sum.Cells) {
			continue
		}
		m.Constraints = append(m.Constraints, f.Constraints[f.SumRow(i)])
	}
	for _, left := range f.Leftovers() {
		if left.Distinct && f.chooseCombination(m, left.Total, left.Cells) {
			continue
		}
		if len(left.Cells) <= maxLooseCells {
			m.Constraints = append(m.Constraints, f.addsUpTo(f.LinearOf(left)))
		}
	}
	return m
}

// sumByGroups says a sum again, with each group of different digits as a choice
// among its sets. Five cells of one row then count for at least 15, and not 5.
func (f *Formulation) sumByGroups(m *bilp.Model, sum puzzles.Linear) {
	reach := func(places []int) (least, most int) {
		count := len(places)
		weight := sum.Weights[places[0]]
		low, high := weight*count*(count+1)/2, weight*count*(2*f.Size-count+1)/2
		return min(low, high), max(low, high)
	}
	var allLeast, allMost int
	for _, places := range sum.Apart {
		least, most := reach(places)
		allLeast, allMost = allLeast+least, allMost+most
	}
	row := bilp.Constraint{Sense: bilp.Equal, RHS: sum.Total}
	grouped := false
	for _, places := range sum.Apart {
		part := sum.Part(places)
		weight := sum.Weights[places[0]]
		least, most := reach(places)
		var sets []puzzles.Digits
		var worths []int
		for total := 1; len(places) > 1 && total <= len(places)*f.Size && len(sets) <= maxCombinations; total++ {
			if rest := sum.Total - weight*total; allLeast-least <= rest && rest <= allMost-most {
				more := Combinations(len(places), total, f.Size)
				sets = append(sets, more...)
				worths = append(worths, slices.Repeat([]int{weight * total}, len(more))...)
			}
		}
		terms := f.addsUpTo(part).Expr
		if len(places) > 1 && len(sets) <= maxCombinations {
			terms = bilp.Expr{Vars: f.chooseSet(m, sets, part.Cells), Coefs: worths}
			grouped = true
		}
		row.Vars = append(row.Vars, terms.Vars...)
		row.Coefs = append(row.Coefs, terms.Coefs...)
	}
	if grouped {
		m.Constraints = append(m.Constraints, row)
	}
}

// chooseCombination says that cells which hold different digits add up to a
// total. It adds nothing and returns false if there are too many ways.
func (f *Formulation) chooseCombination(m *bilp.Model, total int, cells []puzzles.Cell) bool {
	sets := Combinations(len(cells), total, f.Size)
	if len(sets) <= maxCombinations {
		f.chooseSet(m, sets, cells)
	}
	return len(sets) <= maxCombinations
}

// chooseSet says with exactly-one constraints that cells which hold different
// digits hold one of some sets, and returns y. y[S] is 1 when they hold the set S, in[k]
// when k is among them and out[k] when it is not:
//
//	Σ y[S] = 1
//	out[k] + in[k] = 1
//	out[k] + Σ x[r,c,k] = 1
//	out[k] + Σ y[S] over the S with k = 1
//	in[k]  + Σ y[S] over the S without k = 1
//	in[k]  + Σ x[r,c,k] over the rest of a house that has all the cells = 1
func (f *Formulation) chooseSet(m *bilp.Model, sets []puzzles.Digits, cells []puzzles.Cell) []bilp.Var {
	newVar := func() bilp.Var { m.Vars++; return bilp.Var(m.Vars - 1) }
	exactlyOne := func(vars ...bilp.Var) { m.Constraints = append(m.Constraints, bilp.ExactlyOne(vars)) }

	var restOfHouses [][]puzzles.Cell
	for _, house := range f.Houses {
		rest := slices.DeleteFunc(slices.Clone(house.Cells), func(c puzzles.Cell) bool { return slices.Contains(cells, c) })
		if len(rest) == f.Size-len(cells) && len(house.Cells) == f.Size {
			restOfHouses = append(restOfHouses, rest)
		}
	}

	y := make([]bilp.Var, len(sets))
	for i := range y {
		y[i] = newVar()
	}
	exactlyOne(y...)
	for k := range puzzles.AllDigits(f.Size).All() {
		in, out := newVar(), newVar()
		with, without := []bilp.Var{out}, []bilp.Var{in}
		for i, set := range sets {
			if set.Has(k) {
				with = append(with, y[i])
			} else {
				without = append(without, y[i])
			}
		}
		exactlyOne(in, out)
		exactlyOne(append(f.placesOf(k, cells), out)...)
		exactlyOne(with...)
		exactlyOne(without...)
		for _, rest := range restOfHouses {
			exactlyOne(append(f.placesOf(k, rest), in)...)
		}
	}
	return y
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

// Pigeonholes appends what the parity marks imply by counting: once a house has
// as many cells of one parity as there are such digits, its other cells have the
// other parity. Clause learning needs exponential time to find that out, which
// begins to tell above 9×9.
func (f *Formulation) Pigeonholes(literals []bilp.Literal, p puzzles.Puzzle) []bilp.Literal {
	if f.Size <= 9 || p.Marks.Filled() == 0 {
		return literals
	}
	for _, house := range f.Houses {
		for _, parity := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
			digits := parity.Digits(f.Size)
			var others []puzzles.Cell
			room := digits.Len()
			for _, c := range house.Cells {
				if room > 0 && (p.Marks.At(c) == parity || digits.Has(p.Givens.At(c))) {
					room--
				} else {
					others = append(others, c)
				}
			}
			if room == 0 {
				for _, c := range others {
					literals = f.Restrict(literals, c, ^digits)
				}
			}
		}
	}
	return literals
}
