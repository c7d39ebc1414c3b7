package formulation

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// support returns the support encoding of the pairs, cases and automata. The
// model's own constraints say what each value rules out, and so act only once a
// cell is filled. These say what each value needs, so that a digit, a case or a
// state goes as soon as the last thing that could go with it is gone.
//
// Across a black dot, x[a,4] ≤ x[b,2] + x[b,8] takes the 4 from a once b has lost
// its 2 and its 8. They lose no solution: every choice has exactly one value, so
// "none of those that are ruled out" means "one of the others".
func (f *Formulation) support() []bilp.Constraint {
	var rows []bilp.Constraint
	for _, pair := range relationsOf[puzzles.Pair](f) {
		rows = f.supportPair(rows, pair)
	}
	for origin, r := range relationsOf[puzzles.Cases](f) {
		y := f.choicesOf(origin)[0]
		rows = f.supportDigits(rows, r, y)
		rows = f.supportCases(rows, r, y)
	}
	for origin, r := range relationsOf[puzzles.Automaton](f) {
		states := f.choicesOf(origin)
		for i, transitions := range r.Steps {
			digits := f.digitsOf(r.Cells[i], f.allDigits())
			rows = supportTransitions(rows, transitions, states[i], digits, states[i+1])
		}
	}
	return rows
}

// x[a,k] ≤ Σ x[b,j] over the j that go with k. Where k rules out just one digit,
// this says nothing until b is filled, and is left out.
func (f *Formulation) supportPair(rows []bilp.Constraint, pair puzzles.Pair) []bilp.Constraint {
	for _, a := range pair.Scope() {
		for k := range f.allDigits().All() {
			if b, out := f.ruledOut(pair, a, k); out.Len() > 1 {
				partners := f.digitsOf(b, f.allDigits()&^out)
				rows = append(rows, bilp.Implies(f.X(a, k), partners))
			}
		}
	}
	return rows
}

// x[c,k] ≤ Σ y[j] over the cases that allow k in c: a digit needs a case.
func (f *Formulation) supportDigits(rows []bilp.Constraint, r puzzles.Cases, y []bilp.Var) []bilp.Constraint {
	for i, c := range r.Cells {
		for k := range f.allDigits().All() {
			allows := func(one puzzles.Case) bool { return one.Digits[i].Has(k) }
			if allowing := casesWhere(r, y, allows); len(allowing) < len(y) {
				rows = append(rows, bilp.Implies(f.X(c, k), allowing))
			}
		}
	}
	return rows
}

// y[j] ≤ Σₖ x[c,k] over the digits that the case allows in c: a case needs a digit
// in each cell. Where it gives some cells of one house just as many digits, each
// of those is used, so the case also needs a cell for each digit.
func (f *Formulation) supportCases(rows []bilp.Constraint, r puzzles.Cases, y []bilp.Var) []bilp.Constraint {
	for j, one := range r.Cases {
		for digits, cells := range r.Alike(one) {
			for _, c := range cells {
				rows = append(rows, bilp.Implies(y[j], f.digitsOf(c, digits)))
			}
			usesEveryDigit := r.Distinct && digits.Len() == len(cells)
			if !usesEveryDigit || len(cells) == 1 {
				continue
			}
			for k := range digits.All() {
				rows = append(rows, bilp.Implies(y[j], f.placesOf(k, cells)))
			}
		}
	}
	return rows
}

// supportTransitions encodes one cell of an automaton. Each way through the cell
// is a triple of the state before, the digit and the state after. The first two
// force the third. And each variable needs, in both other places of the triple, a
// variable with which it shares some triple.
func supportTransitions(
	rows []bilp.Constraint, transitions []puzzles.Step, before, digits, after []bilp.Var,
) []bilp.Constraint {
	const places = 3
	var goesWith [places]map[bilp.Var][]bilp.Var // by place: what stands there beside a variable
	for place := range goesWith {
		goesWith[place] = map[bilp.Var][]bilp.Var{}
	}
	for _, t := range transitions {
		for k := range t.Digits.All() {
			triple := []bilp.Var{before[t.From], digits[k-1], after[t.To]}
			firstTwoForceThird := bilp.Expr{Vars: triple, Coefs: []int{-1, -1, 1}}
			rows = append(rows, bilp.Constraint{Expr: firstTwoForceThird, Sense: bilp.AtLeast, RHS: -1})
			for _, v := range triple {
				for place, other := range triple {
					goesWith[place][v] = append(goesWith[place][v], other)
				}
			}
		}
	}
	for own, vars := range [places][]bilp.Var{before, digits, after} {
		for _, v := range vars {
			for shift := 1; shift < places; shift++ {
				partners := goesWith[(own+shift)%places][v]
				slices.Sort(partners)
				rows = append(rows, bilp.Implies(v, slices.Compact(partners)))
			}
		}
	}
	return rows
}
