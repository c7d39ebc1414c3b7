package search

import (
	"math/bits"
	"slices"
)

// house is groups that hold every value once between them. That no two hold
// the same is the business of their rivals.
type house struct {
	groups []group
	all    values
}

func (h *house) reads() []group { return h.groups }

func (h *house) narrow(k *domainKernel) bool {
	var some, several, settled values
	left := k.left
	for _, g := range h.groups {
		s := left[g]
		several |= some & s
		some |= s
		if s.single() {
			settled |= s
		}
	}
	if some != h.all {
		return false
	}
	lone := some &^ several &^ settled
	if lone == 0 {
		return true
	}
	for _, g := range h.groups {
		if own := left[g] & lone; own != 0 && (!own.single() || !k.keep(g, own)) {
			return false
		}
	}
	return true
}

// table says which values of two groups go together.
type table struct {
	groups [2]group
	with   []values // by the value of the first
	common []group  // rivals of both, if they are rivals of each other
}

func (t *table) reads() []group { return t.groups[:] }

func (t *table) narrow(k *domainKernel) bool {
	a, b := t.groups[0], t.groups[1]
	var forA, forB values
	needed := ^values(0) // in every way
	for rest, other := k.left[a], k.left[b]; rest != 0; rest &= rest - 1 {
		if partners := t.with[rest.lowest()] & other; partners != 0 {
			forA, forB = forA|rest&-rest, forB|partners
			if !partners.single() {
				partners = 0
			}
			needed &= partners | rest&-rest
		}
	}
	if !k.keep(a, forA) || !k.keep(b, forB) {
		return false
	}
	return needed == 0 || forA.single() && forB.single() || k.takeFrom(t.common, needed)
}

func (k *domainKernel) takeFrom(groups []group, taken values) bool {
	for _, g := range groups {
		if !k.keep(g, ^taken) {
			return false
		}
	}
	return true
}

// place takes a value that some groups must have among them from the rivals of
// all its places there, or gives it to the only one.
func (k *domainKernel) place(value values, groups []group, s *sight) bool {
	left := k.left
	seeing := ^uint64(0)
	places := 0
	last := group(0)
	for i, g := range groups {
		if left[g]&value != 0 {
			seeing &= s.seenBy[i]
			places++
			last = g
		}
	}
	if places <= 1 {
		return places == 1 && k.keep(last, value)
	}
	for ; seeing != 0; seeing &= seeing - 1 {
		if g := s.onlookers[bits.TrailingZeros64(seeing)]; left[g]&value != 0 && !k.shrink(g, ^value) {
			return false
		}
	}
	return true
}

// sight lists up to 64 groups that are rivals of two or more of a narrower's.
type sight struct {
	onlookers []group
	seenBy    []uint64 // for each of the narrower's groups, a bit for each onlooker
}

// star is the tables between one group, a choice among cases, and several others.
type star struct {
	groups []group    // the rays, and last the hub
	cases  [][]values // by ray and value: the cases that allow it
	needs  []values   // by value: the cases in which some ray must have it
	sight  sight
}

func (s *star) reads() []group { return s.groups }

func (s *star) narrow(k *domainKernel) bool {
	rays, hub := s.groups[:len(s.cases)], s.groups[len(s.cases)]
	var byValue [mostHouseValues]values
	var settled values
	alive := k.left[hub]
	for i, g := range rays {
		var own values
		for rest := k.left[g]; rest != 0; rest &= rest - 1 {
			cases := s.cases[i][rest.lowest()]
			own, byValue[rest.lowest()%mostHouseValues] = own|cases, byValue[rest.lowest()%mostHouseValues]|cases
		}
		alive &= own
		if k.left[g].single() {
			settled |= k.left[g]
		}
	}
	for value, needing := range s.needs {
		alive &= byValue[value] | ^needing
	}
	if !k.keep(hub, alive) {
		return false
	}
	for i, g := range rays {
		var kept values
		for rest := k.left[g]; rest != 0; rest &= rest - 1 {
			if s.cases[i][rest.lowest()]&alive != 0 {
				kept |= rest & -rest
			}
		}
		if !k.keep(g, kept) {
			return false
		}
	}
	for value, needing := range s.needs {
		if alive&^needing == 0 && settled>>value&1 == 0 && !k.place(1<<value, rays, &s.sight) {
			return false
		}
	}
	return true
}

// steps says that the values of two groups decide that of a third.
type steps struct {
	groups [3]group
	list   []step // every combination that is allowed
}

type step [3]values

func (s *steps) reads() []group { return s.groups[:] }

func (s *steps) narrow(k *domainKernel) bool {
	var kept step
	left := step{k.left[s.groups[0]], k.left[s.groups[1]], k.left[s.groups[2]]}
	for _, one := range s.list {
		if one[0]&left[0] != 0 && one[1]&left[1] != 0 && one[2]&left[2] != 0 {
			kept = step{kept[0] | one[0], kept[1] | one[1], kept[2] | one[2]}
		}
	}
	return k.keep(s.groups[0], kept[0]) && k.keep(s.groups[1], kept[1]) && k.keep(s.groups[2], kept[2])
}

// quota says that some values are each among some groups at least so many times.
type quota struct {
	groups []group
	wanted []want
	sight  sight
}

type want struct {
	value values
	times int
}

func (q *quota) reads() []group { return q.groups }

func (q *quota) narrow(k *domainKernel) bool {
	var missing values
	short := 0
	for _, w := range q.wanted {
		have, could := 0, 0
		for _, g := range q.groups {
			if k.left[g] == w.value {
				have++
			} else if k.left[g]&w.value != 0 {
				could++
			}
		}
		if have >= w.times {
			continue
		}
		missing, short = missing|w.value, short+w.times-have
		if have+could < w.times || have == 0 && !k.place(w.value, q.groups, &q.sight) {
			return false
		}
		for _, g := range q.groups {
			if have+could == w.times && k.left[g]&w.value != 0 {
				k.keep(g, w.value)
			}
		}
	}
	if slices.ContainsFunc(q.groups, func(g group) bool { return slices.Contains(k.settled, g) }) {
		return true // the counts are out of date, and it will run again
	}
	useful := 0
	for _, g := range q.groups {
		if !k.left[g].single() && k.left[g]&missing != 0 {
			useful++
		}
	}
	for _, g := range q.groups {
		if useful == short && !k.left[g].single() && k.left[g]&missing != 0 {
			k.keep(g, missing)
		}
	}
	return useful >= short
}
