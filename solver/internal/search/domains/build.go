package domains

import "slices"

// build turns the forms of a model into the kernel's propagators. It returns false if some turn out
// to be more than the propagators can enforce.
func (k *Kernel) build(f *forms) bool {
	// Many tables are only pieces of something larger, which takes them over.
	if !f.absorbIntoTransitions() {
		return false
	}
	f.absorbIntoPeers()
	caseSplits := f.absorbIntoCaseSplits()

	// All peers are now known. The order of the propagators is the order in which they run.
	var cheap, costly []propagator
	for _, t := range f.tables {
		if t.absorbed {
			continue
		}
		if a, b := t.groups[0], t.groups[1]; f.groups.sizes[a] == f.groups.sizes[b] {
			t.peersOfBoth = f.peers.peersOfBoth(a, b)
		}
		cheap = append(cheap, t)
	}
	builder := sumBuilder{sizes: f.groups.sizes, peers: &f.peers, houses: f.houses, setTables: &k.setTables}
	for _, sum := range f.sums {
		sum.parts = builder.joinParts(sum.parts)
		switch {
		case len(sum.parts) > MaxParts:
			return false
		case len(sum.parts) == 1:
			cheap = append(cheap, builder.propagatorsOf(sum)...)
		default:
			costly = append(costly, builder.propagatorsOf(sum)...)
		}
	}
	for _, a := range f.atLeasts {
		a.shared = f.peers.sharedPeersOf(a.groups)
		cheap = append(cheap, a)
	}
	for _, h := range f.houses {
		cheap = append(cheap, h)
	}
	for _, s := range caseSplits {
		costly = append(costly, s)
	}
	for _, t := range f.transitions {
		costly = append(costly, t)
	}

	k.groups = f.groups
	k.start = f.start
	k.propagators = slices.Concat(cheap, costly)
	k.cheapCount = len(cheap)
	if len(f.houses) > 0 {
		k.houseSize = len(f.houses[0].groups)
	}
	k.store = newStore(k.propagators, f.peers)
	k.branching = newBranching(startWeights(k.propagators, &f.peers))
	return true
}

// absorbIntoTransitions checks each set of transitions against the table of its input and its first
// state, and returns false if they disagree. If they agree, the moves say all that the table says.
func (f *forms) absorbIntoTransitions() bool {
	for _, t := range f.transitions {
		input, from := t.groups[0], t.groups[1]
		allowed := f.tableOf[[2]group{input, from}]
		if !t.coversJust(allowed, f.groups.sizes[input], f.groups.sizes[from]) {
			return false
		}
		if allowed != nil {
			allowed.absorbed = true
		}
	}
	return true
}

// absorbIntoPeers shares what is known between the peers and the tables of two cells. Peers cannot
// be equal, though their table may not say so. Groups whose table forbids them to be equal are peers.
// And a table that says no more than that is not needed.
func (f *forms) absorbIntoPeers() {
	for _, t := range f.tables {
		a, b := t.groups[0], t.groups[1]
		alike := f.groups.sizes[a] == f.groups.sizes[b] && f.peers.hasPeers(a) && f.peers.hasPeers(b)
		if t.absorbed || !alike {
			continue
		}
		if f.peers.arePeers(a, b) {
			t.forbidEqual()
		}
		if t.forbidsEqual() {
			f.peers.connect(a, b)
			t.absorbed = t.allowsAllUnequal()
		}
	}
}

// absorbIntoCaseSplits joins the tables of each selector, which it knows as a group without peers that
// comes after groups with peers.
func (f *forms) absorbIntoCaseSplits() []*caseSplit {
	var splits []*caseSplit
	bySelector := map[group]*caseSplit{}
	for _, t := range f.tables {
		member, selector := t.groups[0], t.groups[1]
		isMember := f.peers.hasPeers(member) && f.groups.sizes[member] <= MaxHouseValues
		if t.absorbed || !isMember || f.peers.hasPeers(selector) {
			continue
		}
		s := bySelector[selector]
		if s == nil {
			s = &caseSplit{groups: []group{selector}}
			bySelector[selector] = s
			splits = append(splits, s)
		}
		if len(s.members()) < maxMembers {
			s.groups = slices.Insert(s.groups, len(s.members()), member)
			s.allowing = append(s.allowing, t.partners)
			t.absorbed = true
		}
	}
	for _, s := range splits {
		if f.peers.allDiffer(s.members()) {
			s.findNeeds(f.groups.sizes[s.selector()])
			s.shared = f.peers.sharedPeersOf(s.members())
		}
	}
	return splits
}
