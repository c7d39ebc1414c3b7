package search

import (
	"slices"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

const (
	// Restarts come at doubling counts of dead ends, from the first of these up to
	// the last. Later ones would throw away more than they gain.
	firstRestart = 100
	lastRestart  = 4000

	// kernelCheckInterval is the number of decisions between looks at the context.
	kernelCheckInterval = 512
)

// backtracker is depth-first search on a kernel, with two-way branching: a variable
// is tried at 1, and when all of that has been searched it is set to 0.
//
// It keeps its path in a slice and does not recurse, so that it can stop and resume.
type backtracker struct {
	kernel      kernel.Kernel
	path        []choice // from the root of the search tree to the present node
	deadEnds    int      // met since the last point
	nextRestart int      // the count of dead ends at which to restart
}

// choice is a variable that the search has tried at 1.
type choice struct {
	v       bilp.Var
	refuted bool // whether everything with v = 1 has been searched, so that v is 0
}

// reset forgets the previous search, and keeps its memory.
func (b *backtracker) reset(k kernel.Kernel) {
	*b = backtracker{kernel: k, path: b.path[:0], nextRestart: firstRestart}
}

// search gives the run the points that it finds. It stalls when the dead ends since
// the last point reach its patience, and can then be called again with more.
func (b *backtracker) search(r *run, patience int) turnEnd {
	k := b.kernel
	for b.deadEnds < patience {
		if b.deadEnds >= b.nextRestart {
			b.restart(r)
		}
		if !k.Propagate() {
			r.Conflicts++
			b.deadEnds++
		} else if v, open := k.Choose(r.Shuffle); open {
			if r.Decisions%kernelCheckInterval == 0 {
				r.checkIn(b.provedOnes)
				if r.err != nil {
					return finished
				}
			}
			r.Decisions++
			b.path = append(b.path, choice{v: v})
			k.Try(v)
			continue
		} else {
			r.record(k.Point())
			if r.hasEnough() {
				return finished
			}
			b.deadEnds = 0
		}

		// The node is a leaf: either a dead end or a point.
		if !b.backtrack() {
			r.Complete = true
			return finished
		}
	}
	return stalled
}

// backtrack refutes the latest choice that still stands. It returns false if there
// is none, which means that the whole tree has been searched.
func (b *backtracker) backtrack() bool {
	for last := len(b.path) - 1; last >= 0; last-- {
		c := &b.path[last]
		if !c.refuted {
			c.refuted = true
			b.path = b.path[:last+1]
			b.kernel.Refute(c.v)
			return true
		}
	}
	return false
}

// restart lets a kernel that has learned where the trouble is begin there. Once a
// point has been found there are no restarts, since they would find it again.
func (b *backtracker) restart(r *run) {
	b.nextRestart *= 2
	if b.nextRestart > lastRestart {
		b.nextRestart = unlimited
	}
	restarter, canRestart := b.kernel.(kernel.Restarter)
	firstStanding := slices.IndexFunc(b.path, func(c choice) bool { return !c.refuted })
	if canRestart && r.Count == 0 && firstStanding >= 0 {
		restarter.Restart()
		b.path = b.path[:firstStanding]
	}
}

// searchedClauses returns clauses that exclude just the part of the tree that has
// been searched. Constraint solvers call them nogoods from a restart.
//
// A refuted choice has been searched at 1 under the choices that stand before it,
// so it gets a clause that they are not all 1 together:
//
//	path      a = 1   b refuted      c = 1   d refuted
//	clauses           a=0 or b=0             a=0 or c=0 or d=0
//
// The second clause need not mention b, since the first excludes b = 1 under a.
func (b *backtracker) searchedClauses() [][]bilp.Literal {
	var clauses [][]bilp.Literal
	var notStanding []bilp.Literal
	for _, c := range b.path {
		if c.refuted {
			clause := append(slices.Clone(notStanding), c.v.Is(false))
			clauses = append(clauses, clause)
		} else {
			notStanding = append(notStanding, c.v.Is(false))
		}
	}
	return clauses
}

// provedOnes returns the variables that are 1 in every point. It can tell only
// before the first choice, and returns nil after that.
func (b *backtracker) provedOnes() bilp.Point {
	if len(b.path) > 0 {
		return nil
	}
	return b.kernel.Point()
}
