// Package bilp is a binary integer linear program: variables that are 0 or 1,
// linear constraints on them, and a linear objective. It knows nothing of Sudoku.
//
// This model chooses one of a and b, and allows a only together with c:
//
//	a + b = 1     ExactlyOne([]Var{a, b})
//	c − a ≥ 0     Implies(a, []Var{c})
//
// A [Model] only states a problem, and an engine solves it. The answer is a
// [Point], which a [Checker] then holds against the model. Seen as a matrix, a
// model has a [Row] for each constraint and a column for each variable.
//
//	model.go        variables, literals, constraints and the model
//	columns.go      the index from a variable to its constraints
//	check.go        whether a point satisfies a model
//	check_cover.go  a faster way to the same answer for exact cover problems
//	relax.go        whether a fractional point satisfies the LP relaxation
//	propagate.go    bounds propagation as a textbook has it
//	lp.go, mps.go   the two file formats that other engines read
package bilp
