package domains

import "slices"

// atLeast says that each of some values stands in some groups at least so many times. It is the
// lower half of a global cardinality constraint, and it propagates by counting, in two ways.
//
// For one value: if just as many groups can have it as must, then they all have it.
//
// For all values together: each missing occurrence needs an open group of its own. If just as many
// open groups can help as there are missing occurrences, none of them is free to hold anything else.
//
//	wanted: 1 and 2, once each     {1,2,5}  {1,2,6}  {7,8}   ─▶   {1,2}  {1,2}  {7,8}
type atLeast struct {
	groups  []group
	demands []demand // each for a different value
	shared  sharedPeers
}

// demand asks for a value, as a set of one, at least so many times.
type demand struct {
	value valueSet
	times int
}

func (a *atLeast) scope() []group { return a.groups }

func (a *atLeast) propagate(st *store) bool {
	// Count for each value alone.
	var missing valueSet // the values whose demand the fixed groups do not meet
	shortfall := 0       // by how many occurrences in all
	for _, d := range a.demands {
		fixed, open := 0, 0 // the groups that have the value, and those that could
		for _, g := range a.groups {
			if st.domains[g] == d.value {
				fixed++
			} else if st.domains[g]&d.value != 0 {
				open++
			}
		}
		if fixed >= d.times {
			continue
		}
		if fixed+open < d.times {
			return false
		}
		missing |= d.value
		shortfall += d.times - fixed

		if fixed == 0 {
			if !st.require(d.value, a.groups, &a.shared) {
				return false
			}
		}
		if fixed+open == d.times {
			a.fixAllHolders(st, d.value)
		}
	}

	// Count for all values together.
	isNewlyFixed := func(g group) bool { return slices.Contains(st.newlyFixed, g) }
	if slices.ContainsFunc(a.groups, isNewlyFixed) {
		return true // The shortfall is out of date, and fixing a group has scheduled another run.
	}
	return a.reserveGroups(st, missing, shortfall)
}

// fixAllHolders gives a value to every group that can have it.
func (a *atLeast) fixAllHolders(st *store, value valueSet) {
	for _, g := range a.groups {
		if st.domains[g]&value != 0 {
			st.keep(g, value)
		}
	}
}

// reserveGroups counts the open groups that can take a missing value. It returns false if they
// are too few, and keeps them for those values if they are just enough.
func (a *atLeast) reserveGroups(st *store, missing valueSet, shortfall int) bool {
	canHelp := func(g group) bool { return !st.domains[g].isSingle() && st.domains[g]&missing != 0 }
	helpers := 0
	for _, g := range a.groups {
		if canHelp(g) {
			helpers++
		}
	}
	if helpers == shortfall {
		for _, g := range a.groups {
			if canHelp(g) {
				st.keep(g, missing)
			}
		}
	}
	return helpers >= shortfall
}

// hasDemandFor reports whether one of the demands is for a value.
func (a *atLeast) hasDemandFor(value valueSet) bool {
	return slices.ContainsFunc(a.demands, func(d demand) bool { return d.value == value })
}
