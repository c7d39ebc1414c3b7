package formulation

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// choice is some further variables of which exactly one is 1: the cases of a
// relation, or the states of an automaton after one cell.
type choice struct {
	Origin
	vars []bilp.Var
}

// addChoice adds count new variables, and the constraint that their sum is 1.
func (f *Formulation) addChoice(origin Origin, count int) []bilp.Var {
	vars := newVars(&f.Model, count)
	f.choices = append(f.choices, choice{Origin: origin, vars: vars})
	f.add(origin, bilp.ExactlyOne(vars))
	return vars
}

func newVars(m *bilp.Model, count int) []bilp.Var {
	vars := make([]bilp.Var, count)
	for i := range vars {
		vars[i] = bilp.Var(m.Vars + i)
	}
	m.Vars += count
	return vars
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

// A disjunction gets an indicator for each case: y[j] is 1 when case j holds. A
// renban of three cells has the cases 123, 234 and so on up to 789.
//
//	Σ y[j] = 1
//	x[c,k] + Σ y[j] ≤ 1 over the cases that do not allow k in c
//	t·y[j] ≤ Σ Σₖ k·x[c,k] ≤ t + M·(1 − y[j]) for a case with a sum t
func (f *Formulation) addCases() {
	for origin, r := range relationsOf[puzzles.Cases](f) {
		origin.Family = OneCase
		y := f.addChoice(origin, len(r.Cases))

		origin.Family = CaseDigit
		for i, c := range r.Cells {
			for k := range f.allDigits().All() {
				forbids := func(one puzzles.Case) bool { return !one.Digits[i].Has(k) }
				against := casesWhere(r, y, forbids)
				if against == nil {
					continue
				}
				origin.Cell = c
				origin.Digit = k
				f.add(origin, bilp.AtMostOne(append(against, f.X(c, k))))
			}
		}

		origin.Family = CaseSum
		for j, one := range r.Cases {
			if one.Sum == nil {
				continue
			}
			origin.Part = int32(j)
			greatest := len(one.Sum.Cells) * f.Size
			f.add(origin, f.sumIf(y[j], *one.Sum, bilp.AtMost, greatest))
			f.add(origin, f.sumIf(y[j], *one.Sum, bilp.AtLeast, 0))
		}
	}
}

// casesWhere returns the indicators of the cases that pass a test.
func casesWhere(r puzzles.Cases, y []bilp.Var, test func(puzzles.Case) bool) (vars []bilp.Var) {
	for j, one := range r.Cases {
		if test(one) {
			vars = append(vars, y[j])
		}
	}
	return vars
}

// sumIf is a big-M constraint. It compares sum + (limit − total)·y with a limit
// that every grid keeps to. Where y is 1, that bounds the sum by its total, and
// where y is 0 it says nothing.
func (f *Formulation) sumIf(y bilp.Var, sum puzzles.Linear, sense bilp.Sense, limit int) bilp.Constraint {
	row := f.equationOf(sum)
	row.Vars = append(row.Vars, y)
	row.Coefs = append(row.Coefs, limit-sum.Total)
	row.Sense = sense
	row.RHS = limit
	return row
}

// An automaton, known in constraint programming as the regular constraint, gets a
// layer of variables for each cell: s[i,q] is 1 when it is in state q after its
// i-th cell c. Before the first cell there is just one state.
//
//	Σ s[i,q] = 1 over q
//	s[i−1,p] + Σ x[c,k] − s[i,q] ≤ 1 over the k that lead from p to q
//	s[i−1,p] + Σ x[c,k] ≤ 1 over the k that lead nowhere from p
func (f *Formulation) addAutomata() {
	for origin, r := range relationsOf[puzzles.Automaton](f) {
		origin.Family = OneState
		before := f.addChoice(origin, 1)
		for i, transitions := range r.Steps {
			origin.Cell = r.Cells[i]
			origin.Part = int32(i + 1)
			after := f.addChoice(origin, statesAfter(transitions))
			f.addTransitions(origin, transitions, before, after)
			f.addDeadEnds(origin, transitions, before)
			before = after
		}
	}
}

func statesAfter(transitions []puzzles.Step) int {
	count := 0
	for _, t := range transitions {
		count = max(count, t.To+1)
	}
	return count
}

// s[i−1,p] + Σ x[c,k] − s[i,q] ≤ 1: if the first two terms are both 1, so is the third.
func (f *Formulation) addTransitions(origin Origin, transitions []puzzles.Step, before, after []bilp.Var) {
	origin.Family = Transition
	for j, t := range transitions {
		origin.Part = int32(j)
		causes := append(f.digitsOf(origin.Cell, t.Digits), before[t.From])
		left := bilp.Expr{
			Vars:  append(causes, after[t.To]),
			Coefs: append(slices.Repeat([]int{1}, len(causes)), -1),
		}
		f.add(origin, bilp.Constraint{Expr: left, Sense: bilp.AtMost, RHS: 1})
	}
}

// s[i−1,p] + Σ x[c,k] ≤ 1 over the digits k that have no transition from p.
func (f *Formulation) addDeadEnds(origin Origin, transitions []puzzles.Step, before []bilp.Var) {
	leadOn := make([]puzzles.Digits, len(before))
	for _, t := range transitions {
		leadOn[t.From] |= t.Digits
	}
	origin.Family = DeadEnd
	for p, state := range before {
		if dead := f.allDigits() &^ leadOn[p]; dead != 0 {
			origin.Part = int32(p)
			f.add(origin, bilp.AtMostOne(append(f.digitsOf(origin.Cell, dead), state)))
		}
	}
}
