// Package kernel says what the backtracking search needs of a kernel, and holds
// the few word operations that the kernels share.
//
// A kernel is a model compiled to bit sets, with a stack of partial assignments.
// It knows how to draw consequences and where to branch, but it does not search.
// Package search does that, in effect like this:
//
//	func search(k Kernel) {
//		for k.Propagate() {
//			v, open := k.Choose(nil)
//			if !open {
//				found(k.Point())
//				return
//			}
//			k.Try(v) // Search everything with v = 1,
//			search(k)
//			k.Refute(v) // and go on with v = 0.
//		}
//	}
//
// Packages bands, lanes and domains each have a kernel for one kind of model.
package kernel

import (
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

// Kernel is a compiled model with a stack of partial assignments. Each method
// works on the assignment at the top of the stack.
type Kernel interface {
	// Reset leaves one assignment on the stack, which holds the assumptions. If
	// they cannot hold, it either returns false or leaves that for Propagate to find.
	Reset(assume []bilp.Literal) bool

	// Propagate draws consequences, and returns false at a dead end. It may miss
	// some consequences, but it never loses a feasible point, and it never passes
	// a complete assignment that breaks a constraint.
	Propagate() bool

	// Choose returns a free variable to branch on, or false if the assignment is
	// complete. It must follow a successful Propagate. If shuffle is not nil, the
	// choice is partly random.
	Choose(shuffle *rand.Rand) (v bilp.Var, open bool)

	// Try pushes a copy of the assignment, and sets v to 1 in the copy.
	Try(v bilp.Var)

	// Refute pops what Try(v) pushed, and sets v to 0 in the assignment beneath.
	Refute(v bilp.Var)

	// Point returns the variables that are 1. It must follow a successful
	// Propagate, and its result is valid until the next call of any method.
	Point() bilp.Point
}

// Restarter is a kernel whose choices improve as it meets dead ends, so that it
// gains from starting again.
type Restarter interface {
	Kernel

	// Restart pops all assignments but the first. The variables that have been
	// refuted in that one stay at 0.
	Restart()
}
