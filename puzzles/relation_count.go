package puzzles

// Count says that some digits are among some cells, each at least as often as it is listed.
type Count struct {
	Cells  []Cell
	Digits []Digit
}

// Scope implements [Relation].
func (r Count) Scope() []Cell { return r.Cells }

// Narrow implements [Relation]. It tries each way to give every listed digit a cell of
// its own, which for a quadruple is 24 ways at most. In such a way, a cell that got a digit
// must hold it, and any other cell may hold what it likes. So if 1 and 2 are listed, and
// only two cells have either, those two lose their other candidates.
func (r Count) Narrow(candidates Grid[Digits]) bool {
	supported := make([]Digits, len(r.Cells)) // what each cell holds in some way
	assigned := make([]Digits, len(r.Cells))  // the digit that it has in this way, if any

	var assign func(rest []Digit)
	assign = func(rest []Digit) {
		if len(rest) == 0 {
			for i, c := range r.Cells {
				if assigned[i] != 0 {
					supported[i] |= assigned[i]
				} else {
					supported[i] |= candidates.At(c)
				}
			}
			return
		}
		for i, c := range r.Cells {
			if assigned[i] == 0 && candidates.At(c).Has(rest[0]) {
				assigned[i] = DigitsOf(rest[0])
				assign(rest[1:])
				assigned[i] = 0
			}
		}
	}
	assign(r.Digits)
	return restrictEach(candidates, r.Cells, supported)
}
