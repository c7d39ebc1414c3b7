package domains

// transitions says that the values of two groups decide that of a third. It is one step of an
// automaton that reads a line of cells: the input is a cell, and the other two groups are the
// states before and after it.
//
// It lists every move that is allowed. A move is possible while all three domains have a value
// of it, and each group keeps the values of the possible moves. That loses no solution, since
// a solution makes one of those moves. For an automaton that tracks whether a sum is odd:
//
//	input   from   to           with the input in {1,3} and from in {even}
//	{0,2}   even   even
//	{1,3}   even   odd     ◀─   only this move is possible, so to is odd
//	{0,2}   odd    odd
//	{1,3}   odd    even
//
// The model says only "this input and this state lead there", which does not forbid a pair that
// it never mentions. So the loader takes the moves only if [transitions.coversJust] holds.
type transitions struct {
	groups [3]group // the input, the state before, and the state after
	moves  []move
}

// move leads from one state, by any of some inputs, to one state.
type move struct{ inputs, from, to valueSet }

func (t *transitions) scope() []group { return t.groups[:] }

func (t *transitions) propagate(st *store) bool {
	input, from, to := t.groups[0], t.groups[1], t.groups[2]
	left := move{inputs: st.domains[input], from: st.domains[from], to: st.domains[to]}
	var supported move
	for _, m := range t.moves {
		if m.inputs&left.inputs != 0 && m.from&left.from != 0 && m.to&left.to != 0 {
			supported.inputs |= m.inputs
			supported.from |= m.from
			supported.to |= m.to
		}
	}
	if !st.keep(input, supported.inputs) {
		return false
	}
	if !st.keep(from, supported.from) {
		return false
	}
	return st.keep(to, supported.to)
}

// coversJust reports whether there is exactly one move for each input and state that their table
// allows together, and none for any other. A nil table allows every pair.
func (t *transitions) coversJust(allowed *table, inputCount, stateCount int) bool {
	inputsFrom := make([]valueSet, stateCount)
	for _, m := range t.moves {
		state := m.from.lowest()
		if inputsFrom[state]&m.inputs != 0 {
			return false
		}
		inputsFrom[state] |= m.inputs
	}
	for state, inputs := range inputsFrom {
		for input := range inputCount {
			isAllowed := allowed == nil || allowed.partners[input].has(state)
			if isAllowed != inputs.has(input) {
				return false
			}
		}
	}
	return true
}
