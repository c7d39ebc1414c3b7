package puzzles

// Relation is one constraint that a clue puts on some cells. It is an [Allowed],
// a [Different], a [Pair], a [Linear], a [Count], [Cases] or an [Automaton]. No other
// package can add a kind, so a type switch over these seven is complete.
type Relation interface {
	// Scope lists the cells that it constrains.
	Scope() []Cell
	// Narrow is the relation's propagator. It removes from those cells candidates
	// that are in no way of meeting it. It may miss some of those, but it never
	// removes another. It returns false if it finds that there is no way at all,
	// and the candidates then mean nothing.
	Narrow(candidates Grid[Digits]) bool

	sealed()
}

func (Allowed) sealed()   {}
func (Different) sealed() {}
func (Pair) sealed()      {}
func (Linear) sealed()    {}
func (Count) sealed()     {}
func (Cases) sealed()     {}
func (Automaton) sealed() {}

// Allowed keeps a cell to some digits.
type Allowed struct {
	Cell    Cell
	Digits  Digits
	Implied bool // whether the clue's other relations imply it, so that a model can do without it
}

// Scope implements [Relation].
func (r Allowed) Scope() []Cell { return []Cell{r.Cell} }

// Narrow implements [Relation].
func (r Allowed) Narrow(candidates Grid[Digits]) bool { return restrict(candidates, r.Cell, r.Digits) }

// Different is a house: its cells hold different digits.
type Different House

// Scope implements [Relation].
func (r Different) Scope() []Cell { return r.Cells }

// Narrow implements [Relation]. It removes the digit of each settled cell from the
// others, and fails if the cells have too few digits between them. It does not look
// for naked or hidden subsets.
func (r Different) Narrow(candidates Grid[Digits]) bool {
	var settled, union Digits
	for _, c := range r.Cells {
		digits := candidates.At(c)
		union |= digits
		if digits.Len() == 1 {
			if settled&digits != 0 {
				return false
			}
			settled |= digits
		}
	}
	for _, c := range r.Cells {
		if candidates.At(c).Len() == 1 {
			continue
		}
		possible := restrict(candidates, c, ^settled)
		if !possible {
			return false
		}
	}
	return union.Len() >= len(r.Cells)
}

// Pair says which digits two cells can hold together.
type Pair struct {
	A, B Cell
	// With[d] is the digits that B can hold if A holds d.
	With []Digits
	// Words go between the names of A and B in a hint: "must be less than".
	Words string
	// Where is set if the two must differ because of their places, and says where
	// one is from the other: "a knight's move from".
	Where string
}

// Scope implements [Relation].
func (r Pair) Scope() []Cell { return []Cell{r.A, r.B} }

// Narrow implements [Relation]. It keeps the candidates that have a partner among
// those of the other cell, which is called arc consistency.
func (r Pair) Narrow(candidates Grid[Digits]) bool {
	var supportedA, supportedB Digits
	for digit := range candidates.At(r.A).All() {
		if partners := r.With[digit] & candidates.At(r.B); partners != 0 {
			supportedA |= DigitsOf(digit)
			supportedB |= partners
		}
	}
	possible := restrict(candidates, r.A, supportedA)
	if !possible {
		return false
	}
	return restrict(candidates, r.B, supportedB)
}

// Partners is given one of the two cells and a digit in it. It returns the other cell,
// and the digits that the other can then hold.
func (r Pair) Partners(c Cell, k Digit) (Cell, Digits) {
	if c == r.A {
		return r.B, r.With[k]
	}
	var partners Digits
	for digitOfA, with := range r.With {
		if with.Has(k) {
			partners |= DigitsOf(Digit(digitOfA))
		}
	}
	return r.A, partners
}

// restrict removes a cell's candidates but for some digits, and reports whether any is left.
func restrict(candidates Grid[Digits], c Cell, digits Digits) bool {
	candidates.Set(c, candidates.At(c)&digits)
	return candidates.At(c) != 0
}

// restrictEach restricts cells[i] to digits[i] for each i, and stops with false at a
// cell that has no candidate left.
func restrictEach(candidates Grid[Digits], cells []Cell, digits []Digits) bool {
	for i, c := range cells {
		possible := restrict(candidates, c, digits[i])
		if !possible {
			return false
		}
	}
	return true
}
