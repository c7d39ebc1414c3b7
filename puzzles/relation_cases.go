package puzzles

import (
	"iter"
	"slices"
)

// Cases says that one of several cases holds. No grid meets two of them, so a model can
// give each case a variable and say that exactly one of those is 1.
//
// A renban line of three cells on 4×4 has two cases: all its cells are in {1,2,3}, or
// all are in {2,3,4}.
type Cases struct {
	Cells    []Cell
	Cases    []Case
	Distinct bool // whether the cells share a house, and so hold different digits
}

// Case is one way to meet a clue.
type Case struct {
	Digits []Digits // what each cell may hold, in the order of Cases.Cells
	Sum    *Linear  // a sum that must hold as well, in which every weight is 1, or nil
}

// Scope implements [Relation].
func (r Cases) Scope() []Cell { return r.Cells }

// Narrow implements [Relation], by constructive disjunction. It supposes each case in
// turn on a copy of the candidates, and keeps what is left in at least one. Every solution
// is in some case, and supposing that case removes none of its digits, so none is lost.
//
// If one cell of the renban line above is 1, the second case fails. The first leaves the
// other two cells {2,3}, and so they lose their 4.
func (r Cases) Narrow(candidates Grid[Digits]) bool {
	supported := make([]Digits, len(r.Cells))
	trial := candidates.Clone()
	for _, one := range r.Cases {
		for _, c := range r.Cells {
			trial.Set(c, candidates.At(c))
		}
		possible := r.NarrowTo(one, trial)
		if !possible {
			continue
		}
		for i, c := range r.Cells {
			supported[i] |= trial.At(c)
		}
	}
	return restrictEach(candidates, r.Cells, supported)
}

// NarrowTo supposes one of the cases, and removes the candidates that it rules out. It
// returns false if it finds that the case cannot hold.
func (r Cases) NarrowTo(one Case, candidates Grid[Digits]) bool {
	possible := restrictEach(candidates, r.Cells, one.Digits)
	if !possible {
		return false
	}
	// Cells that are kept to the same digits compete for them. Taking them set by set
	// finds three cells that have only two digits left, which the whole house would hide.
	if r.Distinct {
		for _, cells := range r.Alike(one) {
			possible = Different{Cells: cells}.Narrow(candidates)
			if !possible {
				return false
			}
		}
	}
	if one.Sum == nil {
		return true
	}
	return one.Sum.Narrow(candidates)
}

// Alike yields each set of digits in a case once, with the cells that are kept to it.
func (r Cases) Alike(one Case) iter.Seq2[Digits, []Cell] {
	return func(yield func(Digits, []Cell) bool) {
		for i, digits := range one.Digits {
			if slices.Contains(one.Digits[:i], digits) {
				continue
			}
			var cells []Cell
			for j, c := range r.Cells {
				if one.Digits[j] == digits {
					cells = append(cells, c)
				}
			}
			if !yield(digits, cells) {
				return
			}
		}
	}
}
