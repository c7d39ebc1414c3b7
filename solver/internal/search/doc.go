// Package search is the built-in engine. It finds the feasible points of any 0-1
// linear model, and knows the model only by its constraints.
//
// A caller gives a model to [Engine.Load], and then puts any number of queries to
// [Engine.Run]. [Optimize] adds a linear objective on top of that.
//
// # Two kinds of search
//
// Backtracking is a plain depth-first search. It is fast because it runs on a
// kernel, which is the model compiled to bit sets. Each kernel takes only the
// models that have a certain form:
//
//	Package   Takes                                        Which serves
//	bands     the constraints of a 9×9 Sudoku, and a few   classic, even-odd, X
//	          more that say "exactly one" or "at most one"
//	lanes     any small model of such constraints          jigsaws, small grids
//	domains   tables, counts and sums over variables that  killers, the setters'
//	          form exactly-one groups                      rules
//
// Package kernel has the interface that the three share.
//
// Conflict-driven clause learning, in package cdcl, takes any model. Each of its
// conflicts costs much more than a kernel's dead end, but it learns from them.
//
// # Taking turns
//
// Backtracking is usually well ahead of CDCL, but now and then it is far behind,
// and nothing in the model tells which it will be. So the kernel goes first, and
// if it stalls the two take turns that grow fourfold:
//
//	kernel ─▶ CDCL ─▶ kernel ────▶ CDCL ────▶ kernel ────────────────▶ …
//
// The kernel resumes where it stopped, and CDCL starts afresh on each turn. No point
// is counted twice. What has been searched is kept as clauses that exclude it: the
// branches that a kernel has finished, and the points that CDCL has found. CDCL is
// given those clauses. A kernel is not, and a point that it finds again is dropped.
//
// # Files
//
//	engine.go     the engine, and its queries and their outcomes
//	plan.go       which kernel takes a model, and how long the turns are
//	turns.go      the order of the turns, and one turn of CDCL
//	backtrack.go  depth-first search on a kernel
//	run.go        a query under way, which counts each point once
//	optimize.go   the objective
//
// # Tests
//
// Checking a point against the model cannot reveal a point that was missed. So
// the tests of this package compare whole sets of points: they hold CDCL against
// brute force, and every kernel and every plan against CDCL. The flag -sweep makes
// them try many more models.
package search
