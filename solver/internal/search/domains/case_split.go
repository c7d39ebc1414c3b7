package domains

// caseSplit says that one of several cases holds, and that each case allows only some values
// to each of some member groups. The cases are the values of one more group, the selector.
// It stands for all the tables between that selector and its members.
//
// A case is alive while every member has a value that it allows, and a member keeps the
// values that some live case allows. This is known as constructive disjunction.
//
// If the members all differ, and a case allows them only as many values as there are members,
// then that case needs each of those values. It dies if no member can take one of them, and
// a value that every live case needs must be among the members. Take three members that
// hold consecutive values:
//
//	cases     {0,1,2}  {1,2,3}  {2,3,4}
//	members   {1,2,3}  {1,2,4}  {2,3,4}
//
// No member can be 0, so the first case dies. Both of the others need 2 and 3, so a peer of
// the first and last members loses 3, and a peer of all three loses 2.
type caseSplit struct {
	groups []group // the members, and last the selector

	// allowing has, for each member and each of its values, the cases that allow that value.
	allowing [][]valueSet

	// needing has, for each value, the cases that need it. It is nil unless the members all differ.
	needing []valueSet
	shared  sharedPeers
}

// maxMembers is the most members of a caseSplit. Any further tables of its selector stay tables.
const maxMembers = MaxHouseValues

func (s *caseSplit) scope() []group   { return s.groups }
func (s *caseSplit) members() []group { return s.groups[:len(s.allowing)] }
func (s *caseSplit) selector() group  { return s.groups[len(s.allowing)] }

func (s *caseSplit) propagate(st *store) bool {
	members := s.members()
	selector := s.selector()

	// Find the live cases.
	live := st.domains[selector]
	var placeableIn [MaxHouseValues]valueSet // for each value, the cases that let some member have it
	var fixed valueSet
	for i, g := range members {
		var fitting valueSet
		for rest := st.domains[g]; rest != 0; rest &= rest - 1 {
			cases := s.allowing[i][rest.lowest()]
			fitting |= cases
			placeableIn[rest.lowest()%MaxHouseValues] |= cases // The remainder only saves a bounds check.
		}
		live &= fitting
		if st.domains[g].isSingle() {
			fixed |= st.domains[g]
		}
	}
	for value, needing := range s.needing {
		live &^= needing &^ placeableIn[value]
	}
	if !st.keep(selector, live) {
		return false
	}

	// Keep the values that a live case allows.
	for i, g := range members {
		var allowed valueSet
		for rest := st.domains[g]; rest != 0; rest &= rest - 1 {
			if s.allowing[i][rest.lowest()]&live != 0 {
				allowed |= rest.lowestOnly()
			}
		}
		if !st.keep(g, allowed) {
			return false
		}
	}

	// Require the values that every live case needs.
	for value, needing := range s.needing {
		if live&^needing != 0 || fixed.has(value) {
			continue
		}
		if !st.require(1<<value, members, &s.shared) {
			return false
		}
	}
	return true
}

// findNeeds works out which values each case needs. The members must all differ.
func (s *caseSplit) findNeeds(caseCount int) {
	s.needing = make([]valueSet, len(s.allowing[0]))
	for c := range caseCount {
		var allowed valueSet // to any member
		for _, casesByValue := range s.allowing {
			for value, cases := range casesByValue {
				allowed |= (cases >> c & 1) << value
			}
		}
		if allowed.count() != len(s.allowing) {
			continue
		}
		for rest := allowed; rest != 0; rest &= rest - 1 {
			s.needing[rest.lowest()] |= 1 << c
		}
	}
}
