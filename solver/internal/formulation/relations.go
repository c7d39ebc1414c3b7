package formulation

import (
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// relationsOf yields the clues' relations of one type, each with where it came from.
func relationsOf[R puzzles.Relation](f *Formulation) iter.Seq2[Origin, R] {
	return func(yield func(Origin, R) bool) {
		for i, meaning := range f.Meanings {
			for j, relation := range meaning.Relations {
				r, ok := relation.(R)
				if !ok {
					continue
				}
				if !yield(Origin{Clue: int32(i), Index: int32(j)}, r) {
					return
				}
			}
		}
	}
}

// ClueSum is a linear relation, and the clue that says it.
type ClueSum struct {
	puzzles.Linear
	Of *puzzles.Meaning
}

// Plain reports whether the digits are simply added up to a number, as in a cage
// or on a little killer's diagonal. An arrow's sum is not plain.
func (s ClueSum) Plain() bool {
	isWeighted := func(weight int) bool { return weight != 1 }
	return s.Total != 0 && !slices.ContainsFunc(s.Weights, isWeighted)
}

// Alone reports whether it is the only sum of its clue.
func (s ClueSum) Alone() bool {
	count := 0
	for _, relation := range s.Of.Relations {
		if _, isSum := relation.(puzzles.Linear); isSum {
			count++
		}
	}
	return count == 1
}

// Σ w · Σₖ k·x[c,k] = total, over the cells c of a sum, each with its weight w.
// The inner sum is the digit of c, since just one of its variables is 1.
func (f *Formulation) addSums() {
	for origin, sum := range relationsOf[puzzles.Linear](f) {
		origin.Family = Total
		origin.Index = int32(len(f.Sums))
		f.Sums = append(f.Sums, ClueSum{Linear: sum, Of: &f.Meanings[origin.Clue]})
		f.add(origin, f.equationOf(sum))
	}
}

func (f *Formulation) equationOf(sum puzzles.Linear) bilp.Constraint {
	row := bilp.Constraint{Sense: bilp.Equal, RHS: sum.Total}
	for i, c := range sum.Cells {
		for k := range f.allDigits().All() {
			row.Vars = append(row.Vars, f.X(c, k))
			row.Coefs = append(row.Coefs, sum.Weights[i]*int(k))
		}
	}
	return row
}

// Σ x[c,k] = 1 over the digits k that a cell c is allowed.
func (f *Formulation) addAllowed() {
	for origin, r := range relationsOf[puzzles.Allowed](f) {
		if r.Implied {
			continue
		}
		origin.Family = Allowed
		origin.Cell = r.Cell
		f.add(origin, bilp.ExactlyOne(f.digitsOf(r.Cell, r.Digits)))
	}
}

// x[a,k] + Σ x[b,j] ≤ 1 over the digits j of b that k in a rules out, for each
// k and both ways round. On a thermometer from a to b, a 3 in a gives
// x[a,3] + x[b,1] + x[b,2] + x[b,3] ≤ 1. One constraint can hold all those j,
// since b has only one digit anyway.
func (f *Formulation) addPairs() {
	for origin, pair := range relationsOf[puzzles.Pair](f) {
		origin.Family = Excludes
		_, shareHouse := f.SharedHouse(pair.Scope())
		for _, a := range pair.Scope() {
			for k := range f.allDigits().All() {
				b, out := f.ruledOut(pair, a, k)
				switch {
				case out == 0:
					continue
				case shareHouse && out == puzzles.DigitsOf(k):
					continue // the house says so
				case a == pair.B && f.isMutual(pair, b, out, k):
					continue // the other cell has added this very constraint
				}
				origin.Cell = a
				origin.Digit = k
				vars := append([]bilp.Var{f.X(a, k)}, f.digitsOf(b, out)...)
				f.add(origin, bilp.AtMostOne(vars))
			}
		}
	}
}

// ruledOut returns the other cell of a pair, and the digits that k in a takes from it.
func (f *Formulation) ruledOut(pair puzzles.Pair, a puzzles.Cell, k puzzles.Digit) (puzzles.Cell, puzzles.Digits) {
	b, partners := pair.Partners(a, k)
	return b, f.allDigits() &^ partners
}

// isMutual reports whether out is one digit, which in b rules out k and no more.
func (f *Formulation) isMutual(pair puzzles.Pair, b puzzles.Cell, out puzzles.Digits, k puzzles.Digit) bool {
	for j := range out.All() {
		if _, back := f.ruledOut(pair, b, j); back != puzzles.DigitsOf(k) {
			return false
		}
	}
	return out.Len() == 1
}

// Σ x[c,k] ≥ m over the cells of a count, for each digit k that it lists m times.
func (f *Formulation) addCounts() {
	for origin, count := range relationsOf[puzzles.Count](f) {
		origin.Family = Among
		times := map[puzzles.Digit]int{}
		for _, k := range count.Digits {
			times[k]++
		}
		for k := range puzzles.DigitsOf(count.Digits...).All() {
			origin.Digit = k
			places := bilp.Expr{Vars: f.placesOf(k, count.Cells)}
			f.add(origin, bilp.Constraint{Expr: places, Sense: bilp.AtLeast, RHS: times[k]})
		}
	}
}
