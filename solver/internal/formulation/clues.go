package formulation

import (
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
			f.add(Origin{Family: Given, Cell: cell, Digit: k}, bilp.ExactlyOne([]bilp.Var{f.X(cell, k)}))
		}
	}

	// Σ x[r,c,k] = 1 over the even k for an even cell, over the odd k for an odd one.
	for cell, mark := range p.Marks.All() {
		if mark != puzzles.Unmarked {
			f.add(Origin{Family: Mark, Cell: cell, Parity: mark}, bilp.ExactlyOne(f.digitsOf(cell, mark.Digits(f.Size))))
		}
	}
	return f
}

// Assume appends the clues as values of variables, for a model of [Rules]
// alone. Since a cell holds one digit, they say just what [Whole] adds, and a
// change of clue needs no new model.
func (f *Formulation) Assume(literals []bilp.Literal, p puzzles.Puzzle) []bilp.Literal {
	// The givens are first gathered as bits, since no processor can predict where they are.
	givens := p.Givens.Values()
	for start := 0; start < len(givens); start += 64 {
		var given uint64
		for _, k := range slices.Backward(givens[start:min(start+64, len(givens))]) {
			given = 2*given + (uint64(k)+255)>>8
		}
		for ; given != 0; given &= given - 1 {
			i := start + bits.TrailingZeros64(given)
			literals = append(literals, bilp.Var(i*f.Size+int(givens[i])-1).Is(true))
		}
	}
	if p.Marks.Filled() == 0 {
		return literals
	}
	for i, mark := range p.Marks.Values() {
		if mark != puzzles.Unmarked {
			literals = f.Restrict(literals, puzzles.Cell{Row: i / f.Size, Col: i % f.Size}, mark.Digits(f.Size))
		}
	}
	return literals
}

// Restrict appends the literals that keep a cell to some digits.
func (f *Formulation) Restrict(literals []bilp.Literal, c puzzles.Cell, allowed puzzles.Digits) []bilp.Literal {
	for k := range (puzzles.AllDigits(f.Size) &^ allowed).All() {
		literals = append(literals, f.X(c, k).Is(false))
	}
	return literals
}

// NoGood is the cut that excludes one solution and no other: Σ x ≤ n² − 1 over
// the x that are 1 in it. Every solution has n² of them.
func (f *Formulation) NoGood(point bilp.Point) bilp.Constraint {
	point = slices.DeleteFunc(slices.Clone(point), func(v bilp.Var) bool { return int(v) >= f.XVars() })
	return bilp.Constraint{Expr: bilp.Expr{Vars: point}, Sense: bilp.AtMost, RHS: f.Size*f.Size - 1}
}
