// Package cdcl finds the feasible points of any 0-1 linear model by conflict-driven
// clause learning, the method of MiniSat and the SAT solvers that followed it.
//
// [Compile] prepares a model once. [NewSolver] starts a search of it, and each call
// of [Solver.Advance] takes one step, so the caller decides when to stop.
//
// # The method
//
// The solver guesses that a variable is 1, which is a decision, and propagates:
// it assigns whatever the constraints then force. Every assignment goes on the
// trail with its reason, and each decision opens a new level of the trail.
//
// Sooner or later a constraint fails, which is a conflict. Plain backtracking would
// take back the last decision and forget why. CDCL follows the reasons back to a few
// assignments that are to blame, and learns the clause that they do not all hold:
//
//	level  trail  reason
//	  1    a      a decision
//	  2    b      a decision
//	  3    c      a decision
//	       d      ¬c ∨ d
//	       e      ¬a ∨ ¬d ∨ e
//	       f      ¬d ∨ f
//	conflict      ¬e ∨ ¬f
//
// Here e and f clash. Both come from d, with the help of a, so the solver learns
// ¬a ∨ ¬d. It jumps back to level 1, past b, which had no part in the conflict, and
// there the new clause forces ¬d.
//
// # How a model is held
//
//	Constraint                  Is held as
//	at most one, exactly one    rivals: variables that cannot both be 1
//	a clause, exactly one       a clause, with two watched literals
//	any other                   one or two inequalities, propagated by their bounds
//
// An exactly-one constraint is in two rows, for "at most one" and "at least one".
//
// # Files
//
//	solver.go      the main loop, with restarts and the blocking of points found
//	presolve.go    shrinks the model by the assumptions before the search
//	trail.go       the assignments, their levels and their reasons
//	propagate.go   unit propagation, by rivals and by watched literals
//	analyze.go     from a conflict to its first-UIP clause, and its minimization
//	clauses.go     the clause database, and its reduction by LBD
//	vsids.go       what to decide next: VSIDS, with target phases
//	inequality.go  rewrites a linear constraint over exactly-one groups
//	bounds.go      propagates those inequalities, and explains them lazily
package cdcl
