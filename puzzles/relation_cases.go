package puzzles

import (
	"cmp"
	"iter"
	"slices"
)

// Count says that some digits are among some cells, each at least as often as it is listed.
type Count struct {
	Cells  []Cell
	Digits []Digit
}

// Cases says that one of several cases holds. No grid meets two of them.
type Cases struct {
	Cells    []Cell
	Cases    []Case
	Distinct bool // the cells share a house
}

// Case is one way to meet a clue.
type Case struct {
	Digits []Digits // that each cell may hold, in the order of Cases.Cells
	Sum    *Linear  // that must hold as well, or nil
}

// Automaton reads the digits of some cells in order, and goes from state to
// state. It starts in state 0, and must have a step for each digit that it reads.
type Automaton struct {
	Cells []Cell
	Steps [][]Step // for each cell; every one leads on to the end
}

// Step leads from a state before a cell to one after it. The states between two
// cells are numbered from 0.
type Step struct {
	From, To int
	Digits   Digits
}

func (Count) sealed()     {}
func (Cases) sealed()     {}
func (Automaton) sealed() {}

// Scope implements [Relation].
func (r Count) Scope() []Cell { return r.Cells }

// Narrow implements [Relation]. It tries each way to give the digits cells of their own.
func (r Count) Narrow(candidates Grid[Digits]) bool {
	ways := newWays(r.Cells)
	held := make([]Digits, len(r.Cells))
	var place func(digits []Digit)
	place = func(digits []Digit) {
		for i, c := range r.Cells {
			switch {
			case len(digits) == 0:
				ways.digits[i] |= cmp.Or(held[i], candidates.At(c))
			case held[i] == 0 && candidates.At(c).Has(digits[0]):
				held[i] = DigitsOf(digits[0])
				place(digits[1:])
				held[i] = 0
			}
		}
	}
	place(r.Digits)
	return ways.keepIn(candidates)
}

// Scope implements [Relation].
func (r Cases) Scope() []Cell { return r.Cells }

// Narrow implements [Relation].
func (r Cases) Narrow(candidates Grid[Digits]) bool {
	ways := newWays(r.Cells)
	trial := candidates.Clone()
	for _, one := range r.Cases {
		for _, c := range r.Cells {
			trial.Set(c, candidates.At(c))
		}
		if r.NarrowTo(one, trial) {
			for i, c := range r.Cells {
				ways.digits[i] |= trial.At(c)
			}
		}
	}
	return ways.keepIn(candidates)
}

// NarrowTo is [Cases.Narrow] for one of the cases.
func (r Cases) NarrowTo(one Case, candidates Grid[Digits]) bool {
	for i, c := range r.Cells {
		if !keep(candidates, c, one.Digits[i]) {
			return false
		}
	}
	if r.Distinct {
		for _, cells := range r.Alike(one) {
			if !(Different{Cells: cells}).Narrow(candidates) {
				return false
			}
		}
	}
	return one.Sum == nil || one.Sum.Narrow(candidates)
}

// Alike yields each set of digits in a case, with the cells that are kept to it.
func (r Cases) Alike(one Case) iter.Seq2[Digits, []Cell] {
	return func(yield func(Digits, []Cell) bool) {
		for i, digits := range one.Digits {
			if slices.Index(one.Digits, digits) < i {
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

// Scope implements [Relation].
func (r Automaton) Scope() []Cell { return r.Cells }

// Narrow implements [Relation]. It keeps the steps that lie on a path from start to end.
func (r Automaton) Narrow(candidates Grid[Digits]) bool {
	reached := []map[int]bool{{0: true}}
	for i, steps := range r.Steps {
		reached = append(reached, map[int]bool{})
		for _, step := range steps {
			if reached[i][step.From] && step.Digits&candidates.At(r.Cells[i]) != 0 {
				reached[i+1][step.To] = true
			}
		}
	}
	ways := newWays(r.Cells)
	alive := reached[len(r.Steps)]
	for i, steps := range slices.Backward(r.Steps) {
		earlier := map[int]bool{}
		for _, step := range steps {
			if digits := step.Digits & candidates.At(r.Cells[i]); digits != 0 && reached[i][step.From] && alive[step.To] {
				earlier[step.From] = true
				ways.digits[i] |= digits
			}
		}
		alive = earlier
	}
	return ways.keepIn(candidates)
}

// ways gathers the digits that each cell holds in some way of meeting a relation.
type ways struct {
	cells  []Cell
	digits []Digits
}

func newWays(cells []Cell) ways { return ways{cells, make([]Digits, len(cells))} }

func (w ways) keepIn(candidates Grid[Digits]) bool {
	for i, c := range w.cells {
		if !keep(candidates, c, w.digits[i]) {
			return false
		}
	}
	return true
}
