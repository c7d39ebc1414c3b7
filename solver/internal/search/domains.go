package search

import (
	"math/bits"

	"oddoku/solver/internal/bilp"
)

// The domain kernel reads a model the way a constraint solver would. An
// exactly-one constraint is a group: a variable with a few values, of which
// those still possible are the bits of one word. The other constraints become
// narrowers of those words:
//
//	one value, once across some groups    a house          domains_rules.go
//	at most one, across two groups        a table, or a star of them
//	a + b − c ≤ 1, across three groups    steps
//	one value, at least so many times     a quota
//	a linear row over whole groups        a sum, by its bounds   domains_sums.go
//	                                      or by its sets         domains_sets.go
//
// domains_load.go finds them among the rows, domains_finish.go and
// domains_parts.go prepare them, and domains_choose.go branches.
type domainKernel struct {
	first   []bilp.Var // by group: its variables follow each other
	groupOf []group    // by variable
	sizes   []int
	isRival []bool    // by two groups
	start   []values  // by group
	rivals  [][]group // by group: those that cannot have the same value

	narrowers []narrower // the cheapest first
	watchers  []uint64   // by group: a bit for each narrower that reads it
	cheap     int        // how many of them always go first; the others take turns
	houses    []*house
	setTables [mostSetValues + 1]*setTable // by the size of the sets, kept from model to model

	left    []values // the top of the stack
	stack   []values
	settled []group  // that have one value, which their rivals may still have
	stale   []uint64 // a bit for each narrower to run
	ones    bilp.Point
	branching
}

type group int32

// values has bit i set while a group's i-th variable can be 1.
type values uint64

func (s values) single() bool { return s&(s-1) == 0 }
func (s values) count() int   { return bits.OnesCount64(uint64(s)) }
func (s values) lowest() int  { return bits.TrailingZeros64(uint64(s)) }
func (s values) highest() int { return bits.Len64(uint64(s)) - 1 }

func firstValues(count int) values { return 1<<count - 1 }

// narrower takes values that a constraint rules out, and returns false if it
// cannot be met. Once its groups have one value each, it is exact.
type narrower interface {
	narrow(k *domainKernel) bool
	reads() []group
}

// keep leaves a group only some of its values, and reports whether it has any.
func (k *domainKernel) keep(g group, kept values) bool {
	return k.left[g]&^kept == 0 || k.shrink(g, kept)
}

func (k *domainKernel) shrink(g group, kept values) bool {
	kept &= k.left[g]
	if kept == 0 {
		return false
	}
	k.left[g] = kept
	if kept.single() {
		k.settled = append(k.settled, g)
	}
	stale := k.stale
	for i, word := range k.watchers[int(g)*len(stale):][:len(stale)] {
		stale[i] |= word
	}
	return true
}

func (k *domainKernel) reset(assume []bilp.Literal) bool {
	k.stack = append(k.stack[:0], k.start...)
	k.left, k.settled = k.stack, k.settled[:0]
	k.branching.reset(len(k.groupOf))
	for i := range k.narrowers {
		k.stale[i/64] |= 1 << (i % 64)
	}
	for g, left := range k.left[:len(k.first)] {
		if left == 0 {
			return false
		} else if left.single() {
			k.settled = append(k.settled, group(g))
		}
	}
	for _, l := range assume {
		g, value := k.locate(l.Var())
		if !l.IsOne() {
			value = ^value
		}
		if !k.keep(g, value) {
			return false
		}
	}
	return true
}

func (k *domainKernel) locate(v bilp.Var) (group, values) {
	g := k.groupOf[v]
	return g, 1 << (v - k.first[g])
}

func (k *domainKernel) propagate() bool {
	left, turn := k.left, 0
	for {
		for len(k.settled) > 0 {
			g := k.settled[len(k.settled)-1]
			k.settled = k.settled[:len(k.settled)-1]
			value := left[g]
			for _, rival := range k.rivals[g] {
				if left[rival]&value != 0 && !k.shrink(rival, ^value) {
					return k.fail(nil)
				}
			}
		}
		i := k.staleFrom(0)
		if i >= k.cheap {
			if later := k.staleFrom(turn); later >= 0 {
				i = later
			}
			turn = i
		}
		if i < 0 {
			return true
		}
		k.stale[i/64] &^= 1 << (i % 64)
		if next := k.narrowers[i]; !next.narrow(k) {
			return k.fail(next.reads())
		}
		if len(k.settled) == 0 {
			k.stale[i/64] &^= 1 << (i % 64) // what it has just taken is seldom worth another run
		}
	}
}

// staleFrom returns the first stale narrower from some index on, or −1.
func (k *domainKernel) staleFrom(i int) int {
	for word, mask := i/64, ^uint64(0)<<(i%64); word < len(k.stale); word, mask = word+1, ^uint64(0) {
		if found := k.stale[word] & mask; found != 0 {
			return 64*word + bits.TrailingZeros64(found)
		}
	}
	return -1
}

func (k *domainKernel) fail(blamed []group) bool {
	k.settled = k.settled[:0]
	clear(k.stale)
	k.blame(blamed)
	return false
}

func (k *domainKernel) try(v bilp.Var) {
	k.stack = append(k.stack, k.left...)
	k.left = k.stack[len(k.stack)-len(k.start):]
	g, value := k.locate(v)
	k.last = g
	k.keep(g, value)
}

func (k *domainKernel) refute(v bilp.Var) {
	k.stack = k.stack[:len(k.stack)-len(k.start)]
	k.left = k.stack[len(k.stack)-len(k.start):]
	g, value := k.locate(v)
	k.last = g
	k.keep(g, ^value) // it had another, or there would have been no choice
}

// restart drops every choice. What was refuted before the first stays refuted.
func (k *domainKernel) restart() {
	k.stack = k.stack[:len(k.start)]
	k.left, k.settled = k.stack, k.settled[:0]
	clear(k.stale)
	k.trying = nil
}

func (k *domainKernel) point() bilp.Point {
	k.ones = k.ones[:0]
	for g, first := range k.first {
		if k.left[g].single() {
			k.ones = append(k.ones, first+bilp.Var(k.left[g].lowest()))
		}
	}
	return k.ones
}

// small reports whether its sums can be narrowed by their sets, without which clause learning is stronger.
func (k *domainKernel) small() bool {
	return len(k.houses) == 0 || len(k.houses[0].groups) <= mostSetValues
}
