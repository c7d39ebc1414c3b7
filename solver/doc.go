// Package solver answers questions about a puzzle by putting them to one binary
// integer linear program (BILP).
//
//	Solver.Solve, Solver.Count   a feasible point, and more of them
//	Solver.Check                 one solution, several or none, and why
//	Solver.Hint, Solver.Path     a few constraints that together force a variable
//	Solver.Grade                 the hardest step on a path of hints
//	Solver.Generate              clues removed while the solution stays unique
//	NewModel                     the program itself, to read or export
//
// The rules become constraints in internal/formulation. The built-in engine is
// internal/search, and internal/external runs HiGHS and CBC.
package solver
