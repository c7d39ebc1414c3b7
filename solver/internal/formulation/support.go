package formulation

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// support returns implications that let propagation take a digit, a case or a
// state as soon as the last thing that could go with it is gone. The model's
// own constraints do so only once a cell is filled.
func (f *Formulation) support() []bilp.Constraint {
	return slices.Concat(f.pairSupport(), f.caseSupport(), f.stateSupport())
}

// x[a,k] ≤ Σ x[b,j] over the j that go with k.
func (f *Formulation) pairSupport() (rows []bilp.Constraint) {
	for _, pair := range said[puzzles.Pair](f) {
		for _, a := range pair.Scope() {
			for k := range puzzles.AllDigits(f.Size).All() {
				if b, out := f.ruledOut(pair, a, k); out.Len() > 1 {
					rows = append(rows, bilp.Implies(f.X(a, k), f.digitsOf(b, puzzles.AllDigits(f.Size)&^out)))
				}
			}
		}
	}
	return rows
}

// A digit needs a case that allows it. A case needs a digit in each cell and,
// where it has as many digits as cells of one house, a cell for each digit.
func (f *Formulation) caseSupport() (rows []bilp.Constraint) {
	all := puzzles.AllDigits(f.Size)
	for origin, r := range said[puzzles.Cases](f) {
		y := f.choicesOf(origin)[0]
		for i, c := range r.Cells {
			for k := range all.All() {
				if allowing := casesWhere(r, y, func(one puzzles.Case) bool { return one.Digits[i].Has(k) }); len(allowing) < len(y) {
					rows = append(rows, bilp.Implies(f.X(c, k), allowing))
				}
			}
		}
		for j, one := range r.Cases {
			for digits, cells := range r.Alike(one) {
				for _, c := range cells {
					rows = append(rows, bilp.Implies(y[j], f.digitsOf(c, digits)))
				}
				for k := range digits.All() {
					if r.Distinct && digits.Len() == len(cells) && len(cells) > 1 {
						rows = append(rows, bilp.Implies(y[j], f.placesOf(k, cells)))
					}
				}
			}
		}
	}
	return rows
}

// Each of a step's three parts (the state before, the digit and the state after)
// needs the other two of some step that it is in.
func (f *Formulation) stateSupport() (rows []bilp.Constraint) {
	for origin, r := range said[puzzles.Automaton](f) {
		states := f.choicesOf(origin)
		for i, steps := range r.Steps {
			parts := [3][]bilp.Var{states[i], f.digitsOf(r.Cells[i], puzzles.AllDigits(f.Size)), states[i+1]}
			var with [3]map[bilp.Var][]bilp.Var // the variables of each part that go with any other
			for part := range with {
				with[part] = map[bilp.Var][]bilp.Var{}
			}
			for _, step := range steps {
				for k := range step.Digits.All() {
					triple := [3]bilp.Var{parts[0][step.From], parts[1][k-1], parts[2][step.To]}
					rows = append(rows, bilp.Constraint{Expr: bilp.Expr{Vars: triple[:], Coefs: []int{-1, -1, 1}}, Sense: bilp.AtLeast, RHS: -1})
					for _, v := range triple {
						for part, other := range triple {
							with[part][v] = append(with[part][v], other)
						}
					}
				}
			}
			for own, vars := range parts {
				for _, v := range vars {
					for _, part := range [...]int{(own + 1) % 3, (own + 2) % 3} {
						rows = append(rows, bilp.Implies(v, slices.Compact(slices.Sorted(slices.Values(with[part][v])))))
					}
				}
			}
		}
	}
	return rows
}
