// Package lanes is the kernel for small models in which every constraint says "exactly
// one" or "at most one". That is the exact cover problem, and it serves jigsaw Sudoku and
// the small grids. [Kernel.Load] says how small a model must be.
//
// # Counting 64 constraints at once
//
// Propagation must find the constraints that have one variable left, or none. Rather than
// keep a counter for each, the kernel lays 64 exactly-one constraints side by side, one in
// each bit position, or lane, of a block of words. The variables of a constraint fill the
// slots of its lane, and a slot's bit is set while its variable can still be 1:
//
//	         lane 0  1  2  3 … 63
//	slot 0        1  0  0  1
//	slot 1        0  0  1  1      Lane 0 has one variable left, which must be 1.
//	  …                           Lane 1 has none left, which is a dead end.
//	slot 8        0  0  1  0
//	open          1  1  1  1      the constraints that have no variable at 1 yet
//	pairs         0  0  1  1      those that had two variables left when last counted
//
// A few word operations down the slots then count all 64 lanes at once, a technique known
// as bit slicing. The slots of a lane that is not open are not kept up, and mean nothing.
//
// # Setting a variable
//
// A variable has a bit in each of its exactly-one constraints, and setting it to 0 clears
// those. Setting it to 1 closes its lanes, and clears every bit of its rivals, which are the
// variables that share a constraint with it. Those are the same bits every time, so they are
// gathered once into patches: lists of words, each with a mask. An at-most-one constraint
// needs no lane, since it never forces a 1. It only adds rivals to the patches.
//
// # Files
//
//	kernel.go     the kernel, and its stack of states
//	state.go      the words of one state
//	load.go       gives each constraint a lane
//	patch.go      sets a variable to 1 or to 0
//	propagate.go  the deductions: singles and locked pairs
//	choose.go     the choice of a branch
package lanes
