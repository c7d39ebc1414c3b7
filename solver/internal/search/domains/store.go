package domains

import (
	"math/bits"
	"slices"
)

// propagator enforces one constraint on the domains. It keeps no state from one run to the
// next, so backtracking has nothing to undo in it.
type propagator interface {
	// propagate removes values, and returns false if the constraint cannot hold. The search
	// finds every point and no other because each propagator keeps two promises:
	//
	//   - It is sound: it removes no value that some solution within the domains has.
	//   - It checks: when all its groups are fixed and break the constraint, it returns false.
	//
	// Beyond that it may remove as much or as little as pays. When it is called no domain is
	// empty, and the value of each fixed group is gone from that group's peers.
	propagate(st *store) bool

	// scope returns the groups that the constraint is on.
	scope() []group
}

// store holds the domains, and is all of the kernel that a propagator can touch. Its methods
// that return a bool return false if they would empty a domain, which is a dead end.
type store struct {
	domains []valueSet // indexed by group
	peers   peerGraph

	// newlyFixed is a stack of the fixed groups whose value has yet to be taken from their peers.
	newlyFixed []group

	// scheduled holds the propagators that must run. watchers has a set of the same length
	// for each group, end to end, of the propagators to schedule when that group shrinks.
	scheduled propagatorSet
	watchers  []uint64
}

// newStore notes which propagators watch each group. The store has no domains yet.
func newStore(propagators []propagator, peers peerGraph) store {
	words := len(propagators)/wordBits + 1
	st := store{
		peers:     peers,
		scheduled: make(propagatorSet, words),
		watchers:  make([]uint64, words*len(peers.of)),
	}
	for i, p := range propagators {
		for _, g := range watchedBy(p) {
			propagatorSet(st.watchers[int(g)*words:]).add(i)
		}
	}
	return st
}

// watchedBy returns the groups whose changes schedule a propagator.
func watchedBy(p propagator) []group {
	if sum, isSetSum := p.(*setSum); isSetSum {
		return slices.Concat(sum.groups, sum.alsoWatched)
	}
	return p.scope()
}

// keep removes from a group's domain all values but some.
func (st *store) keep(g group, kept valueSet) bool {
	if st.domains[g]&^kept == 0 {
		return true
	}
	return st.shrink(g, kept)
}

// shrink is keep for a caller that knows that the domain has a value to lose.
func (st *store) shrink(g group, kept valueSet) bool {
	kept &= st.domains[g]
	if kept == 0 {
		return false
	}
	st.domains[g] = kept
	if kept.isSingle() {
		st.newlyFixed = append(st.newlyFixed, g)
	}
	scheduled := st.scheduled
	for i, word := range st.watchers[int(g)*len(scheduled):][:len(scheduled)] {
		scheduled[i] |= word
	}
	return true
}

// removeFrom removes some values from each of some groups.
func (st *store) removeFrom(groups []group, removed valueSet) bool {
	for _, g := range groups {
		if !st.keep(g, ^removed) {
			return false
		}
	}
	return true
}

// dropPendingWork forgets what was still to be propagated, when the domains are given up.
func (st *store) dropPendingWork() {
	st.newlyFixed = st.newlyFixed[:0]
	clear(st.scheduled)
}

// propagatorSet has a bit for each of the kernel's propagators.
type propagatorSet []uint64

const (
	wordBits     = 64
	noPropagator = -1
)

func (s propagatorSet) add(i int)    { s[i/wordBits] |= 1 << (i % wordBits) }
func (s propagatorSet) remove(i int) { s[i/wordBits] &^= 1 << (i % wordBits) }

// firstFrom returns the first member that is i or more, or noPropagator.
func (s propagatorSet) firstFrom(i int) int {
	wanted := ^uint64(0) << (i % wordBits)
	for word := i / wordBits; word < len(s); word++ {
		if found := s[word] & wanted; found != 0 {
			return word*wordBits + bits.TrailingZeros64(found)
		}
		wanted = ^uint64(0)
	}
	return noPropagator
}
