package search

import (
	"math"
	"math/rand/v2"
	"slices"

	"oddoku/solver/internal/bilp"
)

// kernel is a compiled model with a stack of partial assignments.
type kernel interface {
	// reset starts afresh. It may return false if the assumptions cannot hold,
	// or leave that to propagate.
	reset(assume []bilp.Literal) bool
	// propagate draws consequences, and returns false at a dead end.
	propagate() bool
	// choose returns a free variable, or false if there is none.
	choose(shuffle *rand.Rand) (bilp.Var, bool)
	// try pushes a copy of the assignment with v = 1.
	try(v bilp.Var)
	// refute pops that, and sets v = 0.
	refute(v bilp.Var)
	// point returns the variables that are 1, until the next call of any method.
	point() bilp.Point
}

const (
	// Restarts come at doubling counts of dead ends. Later ones would throw away more than they gain.
	firstRestart, lastRestart = 100, 4000
	// plainCheckIn is the number of decisions between looks at the context.
	plainCheckIn = 1 << 9
)

// backtracker is depth-first search on a kernel.
type backtracker struct {
	kernel      kernel
	choices     []choice
	more        bool // there is something left to search
	deadEnds    int  // since the last point
	nextRestart int
}

// choice is a variable that the search has tried at 1.
type choice struct {
	v     bilp.Var
	spent bool // everything with v = 1 has been searched, so v is now 0
}

// search finds the points of a run. It stalls at so many dead ends in a row,
// and can then be called again.
func (b *backtracker) search(r *run, patience int) (stalled bool) {
	for k := b.kernel; b.more; {
		if b.deadEnds >= patience {
			return true
		}
		if b.deadEnds >= b.nextRestart {
			b.restart(r)
		}
		if !k.propagate() {
			r.Conflicts++
			b.deadEnds++
			b.more = b.backtrack()
		} else if v, open := k.choose(r.Shuffle); open {
			if r.Decisions%plainCheckIn == 0 && !r.checkIn(b.provedOnes) {
				return false
			}
			r.Decisions++
			b.choices = append(b.choices, choice{v: v})
			k.try(v)
		} else if r.accept(k.point()) {
			b.deadEnds, b.more = 0, b.backtrack()
		} else {
			return false
		}
	}
	r.Complete = true
	return false
}

// restart lets a kernel that has learned where the trouble is begin there.
// After a point has been found it must not, or it would find that again.
func (b *backtracker) restart(r *run) {
	b.nextRestart *= 2
	if b.nextRestart > lastRestart {
		b.nextRestart = math.MaxInt
	}
	first := slices.IndexFunc(b.choices, func(c choice) bool { return !c.spent })
	if k, ok := b.kernel.(interface{ restart() }); ok && r.Count == 0 && first >= 0 {
		k.restart()
		b.choices = b.choices[:first]
	}
}

// backtrack refutes the latest choice that is not spent, if there is one.
func (b *backtracker) backtrack() bool {
	for last := len(b.choices) - 1; last >= 0; last-- {
		if c := &b.choices[last]; !c.spent {
			c.spent, b.choices = true, b.choices[:last+1]
			b.kernel.refute(c.v)
			return true
		}
	}
	return false
}

// searchedClauses excludes the part already searched, so that no point is found
// twice. It has a clause for each spent choice: not that variable
// together with the choices that still stand before it.
func (b *backtracker) searchedClauses() [][]bilp.Literal {
	var clauses [][]bilp.Literal
	var standing []bilp.Literal
	for _, c := range b.choices {
		if c.spent {
			clauses = append(clauses, append(slices.Clone(standing), c.v.Is(false)))
		} else {
			standing = append(standing, c.v.Is(false))
		}
	}
	return clauses
}

// provedOnes is known only before the first choice.
func (b *backtracker) provedOnes() bilp.Point {
	if len(b.choices) > 0 {
		return nil
	}
	return b.kernel.point()
}
