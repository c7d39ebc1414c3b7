package puzzles

// Relation is one thing that a clue says about some cells. It is an [Allowed],
// a [Different], a [Pair], a [Linear], a [Count], [Cases] or an [Automaton].
type Relation interface {
	// Scope lists the cells that it speaks of.
	Scope() []Cell
	// Narrow takes from those cells the candidates that are in no way of meeting
	// it, or most of them. It returns false if there is no way at all.
	Narrow(candidates Grid[Digits]) bool

	sealed()
}

// Allowed keeps a cell to some digits.
type Allowed struct {
	Cell    Cell
	Digits  Digits
	Implied bool // by the clue's other relations, so that a model can do without it
}

// Different is a house: its cells hold different digits.
type Different House

// Pair says which digits two cells can hold together.
type Pair struct {
	A, B  Cell
	With  []Digits // by the digit of A, those that B can hold
	Words string   // that go between the two: "must be less than"
	Where string   // one is from the other, if that alone makes them differ: "a knight's move from"
}

func (Allowed) sealed()   {}
func (Different) sealed() {}
func (Pair) sealed()      {}

// Scope implements [Relation].
func (r Allowed) Scope() []Cell { return []Cell{r.Cell} }

// Narrow implements [Relation].
func (r Allowed) Narrow(candidates Grid[Digits]) bool { return keep(candidates, r.Cell, r.Digits) }

// Scope implements [Relation].
func (r Different) Scope() []Cell { return r.Cells }

// Narrow implements [Relation].
func (r Different) Narrow(candidates Grid[Digits]) bool {
	var settled, all Digits
	for _, c := range r.Cells {
		digits := candidates.At(c)
		all |= digits
		if digits.Len() == 1 {
			if settled&digits != 0 {
				return false
			}
			settled |= digits
		}
	}
	for _, c := range r.Cells {
		if candidates.At(c).Len() != 1 && !keep(candidates, c, ^settled) {
			return false
		}
	}
	return all.Len() >= len(r.Cells)
}

// Scope implements [Relation].
func (r Pair) Scope() []Cell { return []Cell{r.A, r.B} }

// Narrow implements [Relation].
func (r Pair) Narrow(candidates Grid[Digits]) bool {
	var forA, forB Digits
	for k := range candidates.At(r.A).All() {
		if partners := r.With[k] & candidates.At(r.B); partners != 0 {
			forA, forB = forA|DigitsOf(k), forB|partners
		}
	}
	return keep(candidates, r.A, forA) && keep(candidates, r.B, forB)
}

// Partners returns the other cell, and the digits that it can hold beside a
// digit in one of the two.
func (r Pair) Partners(c Cell, k Digit) (Cell, Digits) {
	if c == r.A {
		return r.B, r.With[k]
	}
	var partners Digits
	for j, with := range r.With {
		if with.Has(k) {
			partners |= DigitsOf(Digit(j))
		}
	}
	return r.A, partners
}

// keep leaves a cell only some of its candidates, and reports whether it has any.
func keep(candidates Grid[Digits], c Cell, digits Digits) bool {
	candidates.Set(c, candidates.At(c)&digits)
	return candidates.At(c) != 0
}
