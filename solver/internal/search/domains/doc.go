// Package domains is the kernel that reads a 0-1 model the way a finite-domain constraint
// solver would. It serves killer Sudoku and the setters' other rules.
//
// # Groups and domains
//
// An exactly-one constraint over consecutive variables is a group. It stands for one
// unknown with a few values, such as a cell with its digits. Values count from 0, so a
// cell's value is its digit less one. The values that are still possible are the group's
// domain, and are the bits of one word:
//
//	variable   x18 x19 x20 x21 x22 x23 x24 x25 x26     their sum is 1
//	value        0   1   2   3   4   5   6   7   8
//	domain       0   1   0   0   1   1   0   0   0     the value is 1, 4 or 5
//
// A group with one value left is fixed, and any other is open. Two groups that cannot have
// the same value are peers.
//
// # Propagators
//
// [Kernel.Load] recognises the model's other constraints by their form, and refuses a model
// that has one it does not know. Each form becomes a propagator, which removes values that
// are in no solution of its constraint:
//
//	Constraints                             Become           As for
//	at most one of each value in groups     peers            a cage, a knight's move
//	exactly one of each value in groups     peers, house     a row, column or box
//	at most one, across two groups          table            a dot, a thermometer
//	the same, between a selector and cells  caseSplit        a renban line
//	a + b − c ≤ 1, across three groups      transitions      a skyscraper clue
//	a value at least so many times          atLeast          a quadruple
//	an equation over whole groups           setSum, linear   a cage, an arrow
//
// Whenever a domain shrinks, the propagators that watch it are scheduled. [Kernel.Propagate]
// runs them until none is left, or until one finds that its constraint cannot hold.
//
// # Files
//
//	values.go     a set of values in one word
//	store.go      the domains, and the schedule of propagators
//	peers.go      which groups must differ, and what follows for a value that some must hold
//	kernel.go     the loop of propagation, and the stack of domains
//	choose.go     the choice of a branch
//	load.go       recognises the forms among the constraints
//	build.go      turns them into propagators, and puts those in order
//	parts.go      splits a sum into parts whose values all differ
//
// Each propagator has a file of its own: house.go, table.go, case_split.go, transitions.go,
// at_least.go, linear.go and set_sum.go. The last two share open_sum.go, which solves a sum
// with few open groups, and set_table.go has the tables of the last.
package domains
