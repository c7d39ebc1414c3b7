// Package solver solves, checks, explains, grades and makes Sudoku puzzles.
//
// Make one [Solver] with [New], and keep it. Most callers need only these, and
// each has an example:
//
//   - [Solver.Solve] finds a solution, and [Solver.Count] finds more of them.
//   - [Solver.Check] says whether there is one solution, several or none, and why.
//   - [Solver.Hint] gives the next steps that a person could take.
//   - [Solver.Grade] says how hard a puzzle is.
//   - [Solver.Generate] makes a new puzzle.
//   - [NewModel] returns the puzzle as an integer program, to read or export.
//
// Puzzles come from package [oddoku/puzzles], and [oddoku/puzzles/format] reads
// them from text. A name whose comment says "It is meant for the screen" serves
// oddoku's terminal interface, and other callers can pass over it.
//
// # How it works
//
// A puzzle becomes one binary integer linear program (BILP), whose variable
// x[r,c,k] is 1 when row r, column c holds the digit k. Every method is a
// question about that program. This package holds the questions and the types of
// their answers, and the work is done in packages under internal/:
//
//	The question          What the program is asked for             Where
//	a solution            a feasible point                          oracle, search
//	the same, on HiGHS    a feasible point                          external
//	why there is none     an irreducible infeasible subset          repair
//	why there are many    the variables that are 1 in some point    ambiguity
//	a hint, a grade       a few constraints that force a variable   hints
//	a new puzzle          whether it stays unique without a clue    generate
//
// To read the code, start with internal/formulation, which turns the rules into
// constraints, and internal/oracle, through which the built-in engine is asked.
package solver
