package domains

// table says which values of two groups go together. It keeps a value only if the other
// group still has a partner for it, which is arc consistency.
//
// It also looks for a value that every remaining pair contains. One of the two groups has
// that value whichever pair it is, so a peer of both cannot. For "b is twice a":
//
//	a {1,2,3}  b {2,4,5}   leave the pairs (1,2) and (2,4)
//	a {1,2}    b {2,4}     and a peer of both loses 2
type table struct {
	groups      [2]group   // the one with the lower number first
	partners    []valueSet // for each value of the first group, those that the second may have beside it
	peersOfBoth []group    // empty unless the two have the same number of values

	// absorbed is set during loading if something else enforces all that the table says.
	absorbed bool
}

func (t *table) scope() []group { return t.groups[:] }

func (t *table) propagate(st *store) bool {
	// Go through the pairs that are left, by the value of the first group.
	a, b := t.groups[0], t.groups[1]
	domainB := st.domains[b]
	var supportedA, supportedB valueSet
	inEveryPair := ^valueSet(0)
	for rest := st.domains[a]; rest != 0; rest &= rest - 1 {
		partners := t.partners[rest.lowest()] & domainB
		if partners == 0 {
			continue
		}
		value := rest.lowestOnly()
		supportedA |= value
		supportedB |= partners

		// The pairs with this value all contain it, and its partner too if it has only one.
		inThesePairs := value
		if partners.isSingle() {
			inThesePairs |= partners
		}
		inEveryPair &= inThesePairs
	}

	// Keep the values that are in some pair, and take from the peers those that are in all.
	if !st.keep(a, supportedA) {
		return false
	}
	if !st.keep(b, supportedB) {
		return false
	}
	if inEveryPair == 0 {
		return true
	}
	if supportedA.isSingle() && supportedB.isSingle() {
		return true // The values of fixed groups leave their peers anyway.
	}
	return st.removeFrom(t.peersOfBoth, inEveryPair)
}

// forbidEqual takes the pairs of equal values out of the table.
func (t *table) forbidEqual() {
	for value := range t.partners {
		t.partners[value] &^= 1 << value
	}
}

// forbidsEqual reports whether the two groups must differ.
func (t *table) forbidsEqual() bool {
	for value, partners := range t.partners {
		if partners.has(value) {
			return false
		}
	}
	return true
}

// allowsAllUnequal reports whether two groups of the same size may have any two different values.
func (t *table) allowsAllUnequal() bool {
	for value, partners := range t.partners {
		if partners|1<<value != firstValues(len(t.partners)) {
			return false
		}
	}
	return true
}
