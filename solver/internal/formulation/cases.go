package formulation

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// Σ x[c,k] ≥ m over the cells of a count, for each digit k that it lists m times.
func (f *Formulation) addCounts() {
	for origin, count := range said[puzzles.Count](f) {
		for k := range puzzles.DigitsOf(count.Digits...).All() {
			times := len(slices.DeleteFunc(slices.Clone(count.Digits), func(d puzzles.Digit) bool { return d != k }))
			origin.Family, origin.Digit = Among, k
			f.add(origin, bilp.Constraint{Expr: bilp.Expr{Vars: f.placesOf(k, count.Cells)}, Sense: bilp.AtLeast, RHS: times})
		}
	}
}

// choice is some further variables of which exactly one is 1: the cases of a
// relation, or the states of an automaton after one cell.
type choice struct {
	Origin
	vars []bilp.Var
}

func (f *Formulation) addChoice(origin Origin, count int) []bilp.Var {
	vars := make([]bilp.Var, count)
	for i := range vars {
		vars[i] = bilp.Var(f.Vars)
		f.Vars++
	}
	f.choices = append(f.choices, choice{origin, vars})
	f.add(origin, bilp.ExactlyOne(vars))
	return vars
}

// y[j] is 1 when case j holds.
//
//	Σ y[j] = 1
//	x[c,k] + Σ y[j] ≤ 1 over the cases that do not allow k in c
//	t − M·(1 − y[j]) ≤ Σ Σₖ k·x[c,k] ≤ t + M·(1 − y[j]) for a case with a sum t
func (f *Formulation) addCases() {
	for origin, r := range said[puzzles.Cases](f) {
		origin.Family = OneCase
		y := f.addChoice(origin, len(r.Cases))
		for i, c := range r.Cells {
			for k := range puzzles.AllDigits(f.Size).All() {
				if against := casesWhere(r, y, func(one puzzles.Case) bool { return !one.Digits[i].Has(k) }); against != nil {
					origin.Family, origin.Cell, origin.Digit = CaseDigit, c, k
					f.add(origin, bilp.AtMostOne(append(against, f.X(c, k))))
				}
			}
		}
		for j, one := range r.Cases {
			if one.Sum != nil {
				origin.Family = CaseSum
				origin.Part = int32(j)
				f.add(origin, f.sumIf(y[j], *one.Sum, bilp.AtMost, len(one.Sum.Cells)*f.Size))
				f.add(origin, f.sumIf(y[j], *one.Sum, bilp.AtLeast, 0))
			}
		}
	}
}

func casesWhere(r puzzles.Cases, y []bilp.Var, test func(puzzles.Case) bool) (vars []bilp.Var) {
	for j, one := range r.Cases {
		if test(one) {
			vars = append(vars, y[j])
		}
	}
	return vars
}

// sumIf bounds a sum by its total where y is 1, and elsewhere by a limit that always holds.
func (f *Formulation) sumIf(y bilp.Var, sum puzzles.Linear, sense bilp.Sense, limit int) bilp.Constraint {
	row := f.addsUpTo(sum)
	row.Vars = append(row.Vars, y)
	row.Coefs = append(row.Coefs, limit-sum.Total)
	row.Sense, row.RHS = sense, limit
	return row
}

// s[i,q] is 1 when the automaton is in state q after its i-th cell c.
//
//	Σ s[i,q] = 1 over q
//	s[i−1,p] + Σ x[c,k] − s[i,q] ≤ 1 over the k that lead from p to q
//	s[i−1,p] + Σ x[c,k] ≤ 1 over the k that lead nowhere from p
func (f *Formulation) addAutomata() {
	for origin, r := range said[puzzles.Automaton](f) {
		origin.Family, origin.Part = OneState, 0
		before := f.addChoice(origin, 1)
		for i, steps := range r.Steps {
			states := 0
			for _, step := range steps {
				states = max(states, step.To+1)
			}
			origin.Family = OneState
			origin.Cell = r.Cells[i]
			origin.Part = int32(i + 1)
			after := f.addChoice(origin, states)
			leading := make([]puzzles.Digits, len(before))
			for j, step := range steps {
				row := bilp.AtMostOne(append(f.digitsOf(r.Cells[i], step.Digits), before[step.From], after[step.To]))
				row.Coefs = append(slices.Repeat([]int{1}, len(row.Vars)-1), -1)
				origin.Family = Transition
				origin.Part = int32(j)
				leading[step.From] |= step.Digits
				f.add(origin, row)
			}
			for p, digits := range leading {
				if dead := puzzles.AllDigits(f.Size) &^ digits; dead != 0 {
					origin.Family = DeadEnd
					origin.Part = int32(p)
					f.add(origin, bilp.AtMostOne(append(f.digitsOf(r.Cells[i], dead), before[p])))
				}
			}
			before = after
		}
	}
}

// choicesOf returns the further variables of a relation, choice by choice.
func (f *Formulation) choicesOf(o Origin) (vars [][]bilp.Var) {
	for _, c := range f.choices {
		if c.Clue == o.Clue && c.Index == o.Index {
			vars = append(vars, c.vars)
		}
	}
	return vars
}
