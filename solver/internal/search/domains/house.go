package domains

// house says that some groups hold every value exactly once between them. That no two hold
// the same value is enforced by their being peers, so this sees only to "at least once".
//
// Every value must be in some group. So a value that no domain has is a dead end, and one
// that just one domain has belongs to that group, which is a hidden single:
//
//	{0,1}  {0,1}  {0,1,2}   ─▶   {0,1}  {0,1}  {2}
type house struct {
	groups    []group
	allValues valueSet
}

func (h *house) scope() []group { return h.groups }

func (h *house) propagate(st *store) bool {
	// Count the groups that can have each value, for all values at once.
	var atLeastOnce, atLeastTwice, fixed valueSet
	domains := st.domains
	for _, g := range h.groups {
		domain := domains[g]
		atLeastTwice |= atLeastOnce & domain
		atLeastOnce |= domain
		if domain.isSingle() {
			fixed |= domain
		}
	}
	if atLeastOnce != h.allValues {
		return false
	}

	// Place the values that have only one group, unless they are placed already.
	hiddenSingles := atLeastOnce &^ atLeastTwice &^ fixed
	if hiddenSingles == 0 {
		return true
	}
	for _, g := range h.groups {
		own := domains[g] & hiddenSingles
		if own == 0 {
			continue
		}
		if !own.isSingle() {
			return false // The group would have to hold two values.
		}
		st.keep(g, own) // This cannot fail, since the group has the value.
	}
	return true
}
