package formulation

import (
	"math"
	"math/bits"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// Whole returns the model of a valid puzzle: its rules, then its clues.
func Whole(p puzzles.Puzzle) *Formulation {
	f := Rules(p)

	// x[r,c,k] = 1 for each given digit k.
	for cell, k := range p.Givens.All() {
		if k != 0 {
			origin := Origin{Family: Given, Cell: cell, Digit: k}
			f.add(origin, bilp.ExactlyOne([]bilp.Var{f.X(cell, k)}))
		}
	}

	// Σ x[r,c,k] = 1 over the even k for an even cell, over the odd k for an odd one.
	for cell, mark := range p.Marks.All() {
		if mark != puzzles.Unmarked {
			origin := Origin{Family: Mark, Cell: cell, Parity: mark}
			f.add(origin, bilp.ExactlyOne(f.digitsOf(cell, mark.Digits(f.Size))))
		}
	}
	return f
}

// Assume appends the givens and marks as values of variables, for a model of
// [Rules] alone. Since a cell holds one digit, they say just what [Whole] adds,
// and a change of clue needs no new model.
func (f *Formulation) Assume(literals []bilp.Literal, p puzzles.Puzzle) []bilp.Literal {
	literals = f.assumeGivens(literals, p.Givens.Values())
	if p.Marks.Filled() == 0 {
		return literals
	}
	for i, mark := range p.Marks.Values() {
		if mark != puzzles.Unmarked {
			literals = f.Restrict(literals, f.cellAt(i), mark.Digits(f.Size))
		}
	}
	return literals
}

// assumeGivens appends x[c,k] = 1 for each given. A branch on whether a cell has
// one would often be mispredicted, which shows in a batch of easy puzzles. So it
// first gathers a word with a bit for each given, and then visits the bits.
func (f *Formulation) assumeGivens(literals []bilp.Literal, givens []puzzles.Digit) []bilp.Literal {
	const cellsPerWord = 64
	for start := 0; start < len(givens); start += cellsPerWord {
		end := min(start+cellsPerWord, len(givens))
		var hasGiven uint64
		for _, k := range slices.Backward(givens[start:end]) {
			hasGiven = 2*hasGiven + oneUnlessZero(k)
		}
		for rest := hasGiven; rest != 0; rest &= rest - 1 {
			i := start + bits.TrailingZeros64(rest)
			x := bilp.Var(i*f.Size + int(givens[i]) - 1)
			literals = append(literals, x.Is(true))
		}
	}
	return literals
}

// oneUnlessZero has no branch: adding 255 carries out of a byte unless it is 0.
func oneUnlessZero(k puzzles.Digit) uint64 { return (uint64(k) + math.MaxUint8) >> 8 }

// Restrict appends the literals that keep a cell to some digits.
func (f *Formulation) Restrict(literals []bilp.Literal, c puzzles.Cell, allowed puzzles.Digits) []bilp.Literal {
	for k := range (f.allDigits() &^ allowed).All() {
		literals = append(literals, f.X(c, k).Is(false))
	}
	return literals
}

// Pigeonholes appends what the parity marks imply by counting: once a house has
// as many cells of one parity as there are such digits, its other cells have the
// other parity. Clause learning needs exponential time to find that out, which
// begins to tell above 9×9.
func (f *Formulation) Pigeonholes(literals []bilp.Literal, p puzzles.Puzzle) []bilp.Literal {
	const largestWithout = 9
	if f.Size <= largestWithout || p.Marks.Filled() == 0 {
		return literals
	}
	for _, house := range f.Houses {
		for _, parity := range [...]puzzles.Parity{puzzles.Even, puzzles.Odd} {
			for _, c := range crowdedOut(p, house, parity) {
				literals = f.Restrict(literals, c, ^parity.Digits(f.Size))
			}
		}
	}
	return literals
}

// crowdedOut returns the cells of a house that cannot have a parity, because
// other cells are known to take all the digits that have it.
func crowdedOut(p puzzles.Puzzle, house puzzles.House, parity puzzles.Parity) []puzzles.Cell {
	digits := parity.Digits(p.Size())
	unclaimed := digits.Len()
	var others []puzzles.Cell
	for _, c := range house.Cells {
		hasParity := p.Marks.At(c) == parity || digits.Has(p.Givens.At(c))
		if hasParity && unclaimed > 0 {
			unclaimed--
		} else {
			others = append(others, c)
		}
	}
	if unclaimed > 0 {
		return nil
	}
	return others
}

// NoGood is the cut that excludes one solution and no other: Σ x ≤ n² − 1 over
// the x that are 1 in it. Every solution has n² of them.
func (f *Formulation) NoGood(point bilp.Point) bilp.Constraint {
	var ones []bilp.Var
	for _, v := range point {
		if int(v) < f.XVars() {
			ones = append(ones, v)
		}
	}
	return bilp.Constraint{Expr: bilp.Expr{Vars: ones}, Sense: bilp.AtMost, RHS: f.Size*f.Size - 1}
}
