package formulation

import (
	"iter"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// ClueSum is a linear relation, and the clue that says it.
type ClueSum struct {
	puzzles.Linear
	Of *puzzles.Meaning
}

// Plain reports whether the digits are simply added up.
func (s ClueSum) Plain() bool {
	return s.Total != 0 && !slices.ContainsFunc(s.Weights, func(w int) bool { return w != 1 })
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

// said yields the relations of one type, each with where it came from.
func said[R puzzles.Relation](f *Formulation) iter.Seq2[Origin, R] {
	return func(yield func(Origin, R) bool) {
		for i, meaning := range f.Meanings {
			for j, relation := range meaning.Relations {
				if r, ok := relation.(R); ok && !yield(Origin{Clue: int32(i), Index: int32(j)}, r) {
					return
				}
			}
		}
	}
}

// Σ w · Σₖ k·x[c,k] = total, over the cells c of a sum, each with its weight w.
func (f *Formulation) addSums() {
	for origin, sum := range said[puzzles.Linear](f) {
		origin.Family = Total
		origin.Index = int32(len(f.Sums))
		f.Sums = append(f.Sums, ClueSum{sum, &f.Meanings[origin.Clue]})
		f.add(origin, f.addsUpTo(sum))
	}
}

func (f *Formulation) addsUpTo(sum puzzles.Linear) bilp.Constraint {
	row := bilp.Constraint{Sense: bilp.Equal, RHS: sum.Total}
	for i, c := range sum.Cells {
		for k := range puzzles.AllDigits(f.Size).All() {
			row.Vars = append(row.Vars, f.X(c, k))
			row.Coefs = append(row.Coefs, sum.Weights[i]*int(k))
		}
	}
	return row
}

// Σ x[c,k] = 1 over the digits k that a cell c is allowed.
func (f *Formulation) addAllowed() {
	for origin, r := range said[puzzles.Allowed](f) {
		if !r.Implied {
			origin.Family, origin.Cell = Allowed, r.Cell
			f.add(origin, bilp.ExactlyOne(f.digitsOf(r.Cell, r.Digits)))
		}
	}
}

// x[a,k] + Σ x[b,j] ≤ 1 over the digits j of b that k in a rules out, for each
// k and both ways round.
func (f *Formulation) addPairs() {
	for origin, pair := range said[puzzles.Pair](f) {
		_, shareHouse := f.SharedHouse(pair.Scope())
		for _, a := range pair.Scope() {
			for k := range puzzles.AllDigits(f.Size).All() {
				b, out := f.ruledOut(pair, a, k)
				if out == 0 || shareHouse && out == puzzles.DigitsOf(k) || a == pair.B && f.isMutual(pair, b, out, k) {
					continue // it says nothing, or nothing new
				}
				origin.Family, origin.Cell, origin.Digit = Excludes, a, k
				f.add(origin, bilp.AtMostOne(append([]bilp.Var{f.X(a, k)}, f.digitsOf(b, out)...)))
			}
		}
	}
}

// ruledOut returns the other cell of a pair, and what k in a takes from it.
func (f *Formulation) ruledOut(pair puzzles.Pair, a puzzles.Cell, k puzzles.Digit) (puzzles.Cell, puzzles.Digits) {
	b, partners := pair.Partners(a, k)
	return b, puzzles.AllDigits(f.Size) &^ partners
}

// isMutual reports whether out is one digit, which in b rules out k and no more.
func (f *Formulation) isMutual(pair puzzles.Pair, b puzzles.Cell, out puzzles.Digits, k puzzles.Digit) bool {
	for j := range out.All() {
		_, back := f.ruledOut(pair, b, j)
		return out.Len() == 1 && back == puzzles.DigitsOf(k)
	}
	return false
}

// RowsOf returns the constraints that some relations of a clue rest on: their
// own, and those of the houses that keep their digits apart.
func (f *Formulation) RowsOf(clue int, relations ...int) []bilp.Row {
	var rows []bilp.Row
	for i := int(f.SumRow(0)); i < len(f.Origins); i++ {
		if o := f.Origins[i]; int(o.Clue) == clue && (o.Family == Total || slices.Contains(relations, int(o.Index))) {
			rows = append(rows, bilp.Row(i))
		}
	}
	for _, i := range relations {
		rows = append(rows, f.RowsApart(f.Meanings[clue].Relations[i])...)
	}
	slices.Sort(rows)
	return slices.Compact(rows)
}

// RowsApart returns the constraints of a relation's cells, and of the houses
// that its narrowing takes to keep their digits apart.
func (f *Formulation) RowsApart(relation puzzles.Relation) (rows []bilp.Row) {
	groups := [][]puzzles.Cell{relation.Scope()}
	for _, c := range groups[0] {
		rows = append(rows, f.CellRow(c))
	}
	if sum, isSum := relation.(puzzles.Linear); isSum {
		groups = nil
		for _, places := range sum.Apart {
			groups = append(groups, sum.Part(places).Cells)
		}
	}
	for _, cells := range groups {
		if house, shared := f.SharedHouse(cells); shared && len(cells) > 1 {
			for k := range puzzles.AllDigits(f.Size).All() {
				rows = append(rows, f.HouseRow(house, k))
			}
		}
	}
	return rows
}
