package linear

import (
	"slices"

	"oddoku/internal/combination"
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/hints/position"
	"oddoku/solver/internal/hints/sets"
	"oddoku/solver/internal/hints/words"
)

// Options is how the empty cells of an equation can still meet it.
type Options struct {
	Rest
	Allowed puzzles.Grid[puzzles.Digits] // for each empty cell, the digits that it has in some way
	Zeros   []bilp.Var                   // the candidates that are in no way
	// Combinations lists the sets of digits that the empty cells can hold, if the equation
	// is a sum of different digits, as a cage is. Otherwise it is nil.
	Combinations []puzzles.Digits
}

// maxCombinations bounds the work on one sum in a large grid. A sum with more
// combinations than this is taken to allow everything for now.
const maxCombinations = 2000

// OptionsOf works out the options of an equation. The relation's own Narrow says which digits are allowed.
func OptionsOf(p *position.Position, whole puzzles.Linear) *Options {
	rest := RestOf(p, whole)
	o := &Options{Rest: rest, Allowed: p.Domains(rest.Cells)}
	switch {
	case len(rest.Cells) == 0:
		return o
	case whole.Distinct():
		o.Combinations = combinationsOf(rest, o.Allowed)
		if o.Combinations != nil {
			o.Allowed = narrowWithin(o.Combinations, rest, o.Allowed)
		}
	default:
		rest.Narrow(o.Allowed) // The position has a solution, so this cannot fail.
	}
	o.Zeros = p.Lost(rest.Cells, o.Allowed)
	return o
}

// Needed returns the digits that every combination has.
func (o *Options) Needed() puzzles.Digits {
	if len(o.Combinations) == 0 {
		return 0
	}
	needed := o.Combinations[0]
	for _, digits := range o.Combinations {
		needed &= digits
	}
	return needed
}

// Fillings lists the ways to meet the equation, each as a digit for each empty cell.
// It returns nil if they are too many to tell.
func (o *Options) Fillings() [][]puzzles.Digit {
	var fillings [][]puzzles.Digit
	// fill tries each digit in the first cell that has none chosen. Narrowing after
	// each choice keeps the search out of dead ends.
	var fill func(chosen []puzzles.Digit, domains puzzles.Grid[puzzles.Digits])
	fill = func(chosen []puzzles.Digit, domains puzzles.Grid[puzzles.Digits]) {
		if len(chosen) == len(o.Cells) {
			fillings = append(fillings, slices.Clone(chosen))
			return
		}
		cell := o.Cells[len(chosen)]
		for digit := range domains.At(cell).All() {
			if len(fillings) > words.MaxListedWays {
				return
			}
			trial := domains.Clone()
			trial.Set(cell, puzzles.DigitsOf(digit))
			if o.Narrow(trial) {
				fill(append(chosen, digit), trial)
			}
		}
	}
	fill(nil, o.Allowed)
	if len(fillings) > words.MaxListedWays {
		return nil
	}
	return fillings
}

// combinationsOf lists the sets of digits that make a sum and that its cells can hold,
// or returns nil if they are too many. Two cells make 6 as 1+5 or 2+4, but if neither
// can be 4, only 1+5 is listed.
func combinationsOf(sum Rest, domains puzzles.Grid[puzzles.Digits]) []puzzles.Digits {
	var pool puzzles.Digits
	byCell := make([]puzzles.Digits, len(sum.Cells))
	for i, cell := range sum.Cells {
		byCell[i] = domains.At(cell)
		pool |= byCell[i]
	}
	var all []puzzles.Digits
	for digits := range combination.Sets(pool, len(sum.Cells), sum.Total) {
		if !canShareOut(digits, byCell) {
			continue
		}
		if len(all) == maxCombinations {
			return nil
		}
		all = append(all, digits)
	}
	return all
}

// narrowWithin returns the digits that a sum's cells have in some way to hold one of its
// combinations. It narrows within each in turn, because Narrow keeps digits apart only
// while there are few of them, and a cage of a large grid may have many.
func narrowWithin(
	combinations []puzzles.Digits, sum Rest, domains puzzles.Grid[puzzles.Digits],
) puzzles.Grid[puzzles.Digits] {
	allowed := puzzles.NewGrid[puzzles.Digits](domains.Size())
	trial := puzzles.NewGrid[puzzles.Digits](domains.Size())
	for _, digits := range combinations {
		mayAdd := false
		for _, cell := range sum.Cells {
			trial.Set(cell, domains.At(cell)&digits)
			if trial.At(cell)&^allowed.At(cell) != 0 {
				mayAdd = true
			}
		}
		if !mayAdd {
			continue
		}
		sum.Narrow(trial) // The cells can hold the combination, so this cannot fail.
		for _, cell := range sum.Cells {
			allowed.Set(cell, allowed.At(cell)|trial.At(cell))
		}
	}
	return allowed
}

// canShareOut reports whether each cell can have a different one of some digits, given the
// cells' domains. That is a bipartite matching, which it grows by augmenting paths.
func canShareOut(digits puzzles.Digits, domains []puzzles.Digits) bool {
	m := matching{domains: domains}
	for cell := range domains {
		m.untried = digits
		if !m.seat(cell) {
			return false
		}
	}
	return true
}

// matching gives some cells a different digit each.
type matching struct {
	domains []puzzles.Digits
	taken   puzzles.Digits
	holder  [puzzles.MaxSize + 1]int // for each digit that is taken, its cell
	untried puzzles.Digits           // the digits that the present search has yet to look at
}

// seat gives a cell a digit that is free, or whose holder can move to another.
func (m *matching) seat(cell int) bool {
	for m.domains[cell]&m.untried != 0 {
		digit := sets.Lowest(m.domains[cell] & m.untried)
		m.untried &^= 1 << digit
		isAvailable := m.taken&(1<<digit) == 0
		if !isAvailable {
			isAvailable = m.seat(m.holder[digit])
		}
		if isAvailable {
			m.taken |= 1 << digit
			m.holder[digit] = cell
			return true
		}
	}
	return false
}
