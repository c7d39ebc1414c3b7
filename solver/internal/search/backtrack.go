package search

import (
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
	// patience is how many dead ends in a row count as a stall. It is a
	// millisecond or so, and more than nearly any proper 9×9 puzzle needs.
	patience = 1000
	// plainCheckIn is the number of decisions between looks at the context.
	plainCheckIn = 1 << 12
)

// backtracker is depth-first search on a kernel.
type backtracker struct {
	kernel   kernel
	patience int
	choices  []choice
}

// choice is a variable that the search has tried at 1.
type choice struct {
	v     bilp.Var
	spent bool // everything with v = 1 has been searched, so v is now 0
}

// search finds the points of a run. If it stalls, it returns clauses that
// exclude the part already searched, so that no point is found twice.
func (b *backtracker) search(r *run) (searched [][]bilp.Literal, stalled bool) {
	k, deadEnds := b.kernel, 0
	b.choices = b.choices[:0]
	for more := k.reset(r.Assume); more; {
		if deadEnds >= b.patience {
			return b.searchedClauses(), true
		}
		if !k.propagate() {
			r.Conflicts++
			deadEnds++
			more = b.backtrack()
		} else if v, open := k.choose(r.Shuffle); open {
			if r.Decisions%plainCheckIn == 0 && !r.checkIn(b.provedOnes) {
				return nil, false
			}
			r.Decisions++
			b.choices = append(b.choices, choice{v: v})
			k.try(v)
		} else if r.accept(k.point()) {
			deadEnds, more = 0, b.backtrack()
		} else {
			return nil, false
		}
	}
	r.Complete = true
	return nil, false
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

// searchedClauses has a clause for each spent choice: not that variable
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
