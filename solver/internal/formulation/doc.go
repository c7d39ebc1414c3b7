// Package formulation is the one place where Sudoku's rules become constraints.
//
// The variable x[r,c,k] is 1 when row r, column c holds the digit k. The comments
// also write it x[a,k], for a cell a. Each function that adds constraints stands
// under the equation that it builds, and docs/model.md has the same model in
// mathematics. Start with [Formulation.Rebuild].
//
// The model itself, which people export and every answer is checked against:
//
//	formulation.go  the variables x, and the constraints of cells and houses
//	relations.go    sums, allowed digits, pairs and counts, which need only x
//	cases.go        cases and automata, which need further variables
//	clues.go        the givens and parity marks
//	origin.go       from a constraint back to its clue, and from a clue to its constraints
//	names.go        what each variable and constraint is called
//
// Two reformulations for the built-in engine. Under the assumptions of
// [Formulation.Disallowed], which every search makes, they have the same solutions:
//
//	implied.go      for its kernels: the model with some implied sums
//	tighten.go      for its clause learning: sums as choices among combinations
//	support.go      and implications that make propagation stronger
//
// The sums that follow from the known total of a house, which hints use too:
//
//	areas.go        the sets of houses whose totals are worth using
//	leftover.go     innies and outies
//	balance.go      their generalization to sums with cells on both sides
package formulation
