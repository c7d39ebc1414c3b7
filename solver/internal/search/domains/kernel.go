package domains

import (
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/search/kernel"
)

// Kernel is the domain kernel. Once [Kernel.Load] has taken a model, it is a
// [kernel.Restarter]. It keeps its tables and its stack from one model to the next.
type Kernel struct {
	// The compiled model.
	groups      groupIndex
	start       []valueSet   // the domains before any assumption
	propagators []propagator // the cheap ones first
	cheapCount  int
	houseSize   int // the number of groups in the model's first house, or 0 if it has none
	setTables   setTables

	// The search. Each decision copies all the domains, so nothing is ever undone.
	stack     []valueSet // the domains at each depth, end to end; store.domains is the last of them
	store     store
	branching branching
	ones      bilp.Point // the memory for Point
}

var _ kernel.Restarter = (*Kernel)(nil)

// groupIndex translates between the model's variables and the groups' values.
type groupIndex struct {
	first   []bilp.Var // for each group, the variable of its value 0; the others follow it
	sizes   []int      // for each group, its number of values
	groupOf []group    // indexed by variable
}

// locate returns a variable's group, and its value as a set of one.
func (x *groupIndex) locate(v bilp.Var) (group, valueSet) {
	g := x.groupOf[v]
	return g, 1 << (v - x.first[g])
}

func (x *groupIndex) variable(g group, value int) bilp.Var { return x.first[g] + bilp.Var(value) }

// HasSmallHouses reports whether the loaded model's houses, if it has any, are small enough
// for its sums to be propagated by their sets of values. It goes by the first house.
func (k *Kernel) HasSmallHouses() bool { return k.houseSize <= MaxSetValues }

// Reset implements [kernel.Kernel].
func (k *Kernel) Reset(assume []bilp.Literal) bool {
	st := &k.store
	k.stack = append(k.stack[:0], k.start...)
	st.domains = k.stack
	st.newlyFixed = st.newlyFixed[:0]
	k.branching.reset(len(k.groups.groupOf))

	for i := range k.propagators {
		st.scheduled.add(i)
	}
	for g, domain := range st.domains {
		if domain == 0 {
			return false
		}
		if domain.isSingle() {
			st.newlyFixed = append(st.newlyFixed, group(g))
		}
	}
	for _, literal := range assume {
		g, kept := k.groups.locate(literal.Var())
		if !literal.IsOne() {
			kept = ^kept
		}
		if !st.keep(g, kept) {
			return false
		}
	}
	return true
}

// Propagate implements [kernel.Kernel]. It does the cheapest work first. The values of fixed
// groups leave their peers, then the cheap propagators run in their order, and only when
// none of them is scheduled do the costly ones run, in rotation.
func (k *Kernel) Propagate() bool {
	st := &k.store
	domains := st.domains
	rotation := 0 // where the rotation of the costly propagators has got to
	for {
		// Take the value of each newly fixed group from its peers, which may fix them in turn.
		for len(st.newlyFixed) > 0 {
			g := st.newlyFixed[len(st.newlyFixed)-1]
			st.newlyFixed = st.newlyFixed[:len(st.newlyFixed)-1]
			value := domains[g]
			for _, peer := range st.peers.of[g] {
				if domains[peer]&value == 0 {
					continue
				}
				if !st.shrink(peer, ^value) {
					k.giveUp(nil)
					return false
				}
			}
		}

		// Pick a propagator.
		next := st.scheduled.firstFrom(0)
		if next == noPropagator {
			return true
		}
		if next >= k.cheapCount {
			if later := st.scheduled.firstFrom(rotation); later != noPropagator {
				next = later
			}
			rotation = next
		}

		// Run it. Its own removals schedule it again, and that second run is cancelled, since it
		// seldom pays. But after fixing a group it must run again, to check its constraint.
		st.scheduled.remove(next)
		p := k.propagators[next]
		if !p.propagate(st) {
			k.giveUp(p.scope())
			return false
		}
		if len(st.newlyFixed) == 0 {
			st.scheduled.remove(next)
		}
	}
}

// giveUp tidies up at a dead end, which a constraint on some groups has found.
func (k *Kernel) giveUp(culprits []group) {
	k.store.dropPendingWork()
	k.branching.noteDeadEnd(culprits)
}

// Try implements [kernel.Kernel].
func (k *Kernel) Try(v bilp.Var) {
	k.setStack(append(k.stack, k.store.domains...))
	g, value := k.groups.locate(v)
	k.branching.lastGroup = g
	k.store.keep(g, value) // This cannot fail, since the group was open and had the value.
}

// Refute implements [kernel.Kernel].
func (k *Kernel) Refute(v bilp.Var) {
	k.setStack(k.stack[:len(k.stack)-len(k.start)])
	g, value := k.groups.locate(v)
	k.branching.lastGroup = g
	k.store.keep(g, ^value) // This cannot fail, since the group was open.
}

// Restart implements [kernel.Restarter]. The first domains on the stack were fully
// propagated before the first decision, so nothing needs to be scheduled.
func (k *Kernel) Restart() {
	k.setStack(k.stack[:len(k.start)])
	k.store.dropPendingWork()
	k.branching.trying = nil
}

// setStack replaces the stack, and points the store at its top.
func (k *Kernel) setStack(stack []valueSet) {
	k.stack = stack
	k.store.domains = stack[len(stack)-len(k.start):]
}

// Point implements [kernel.Kernel].
func (k *Kernel) Point() bilp.Point {
	k.ones = k.ones[:0]
	for g, domain := range k.store.domains {
		if domain.isSingle() {
			k.ones = append(k.ones, k.groups.variable(group(g), domain.lowest()))
		}
	}
	return k.ones
}
