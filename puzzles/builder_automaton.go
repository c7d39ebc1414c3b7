package puzzles

import "slices"

// addAutomaton says that a finite automaton accepts the digits of some cells, read
// in order. It suits a rule that can be checked from one end of a line to the other
// while remembering only a little, which is the State. It is a function only because
// a method cannot have a type parameter.
//
// Reading starts in the zero State. next is given the state before the cell with
// index i, and that cell's digit. It returns the state after the cell, or false to
// refuse the digit. Every state after the last cell accepts, so a condition on the
// end is a refusal at the last cell. This says that two cells add up to 7:
//
//	addAutomaton(b, cells, func(total, i, digit int) (int, bool) {
//		return total + digit, i == 0 || total+digit == 7
//	})
//
// The automaton is unrolled into a graph with a layer of states between each two
// cells, as for the regular constraint (Pesant, 2004). A path through all layers is
// then a way to fill the cells. For the sum above, on a 4×4 grid:
//
//	unrolled           trimmed            numbered
//	0 ─1→ 1
//	0 ─2→ 2
//	0 ─3→ 3 ─4→ 7      0 ─3→ 3 ─4→ 7      0 ─3→ 0 ─4→ 0
//	0 ─4→ 4 ─3→ 7      0 ─4→ 4 ─3→ 7      0 ─4→ 1 ─3→ 0
//
// Trimming drops only arcs that are on no such path, so it loses no way.
func addAutomaton[State comparable](b *relationBuilder, cells []Cell, next transition[State]) {
	layers, finalStates := unroll(next, len(cells), b.size)
	b.add(Automaton{Cells: cells, Steps: trimAndNumber(layers, finalStates)})
}

// transition is the function that defines an automaton. See addAutomaton.
type transition[State comparable] func(before State, i, digit int) (after State, ok bool)

// arc is a [Step] whose states are not numbered yet.
type arc[State comparable] struct {
	from, to State
	digits   Digits
}

// unroll goes forwards from the zero state. It returns the arcs of each cell, and
// the states that can be reached after the last cell.
func unroll[State comparable](next transition[State], cells, size int) ([][]arc[State], []State) {
	var start State
	states := []State{start}
	layers := make([][]arc[State], cells)
	for i := range layers {
		for _, from := range states {
			layers[i] = append(layers[i], arcsFrom(next, from, i, size)...)
		}
		var reached []State
		for _, a := range layers[i] {
			reached = append(reached, a.to)
		}
		states = distinct(reached)
	}
	return layers, states
}

// arcsFrom tries each digit in the cell with index i. Digits that lead to the same
// state share an arc.
func arcsFrom[State comparable](next transition[State], from State, i, size int) []arc[State] {
	var arcs []arc[State]
	for digit := 1; digit <= size; digit++ {
		to, ok := next(from, i, digit)
		if !ok {
			continue
		}
		at := slices.IndexFunc(arcs, func(a arc[State]) bool { return a.to == to })
		if at < 0 {
			at = len(arcs)
			arcs = append(arcs, arc[State]{from: from, to: to})
		}
		arcs[at].digits |= DigitsOf(Digit(digit))
	}
	return arcs
}

// trimAndNumber goes backwards, and keeps the arcs that lead on to a final state. A
// state's number is its index among those that are kept in its layer.
func trimAndNumber[State comparable](layers [][]arc[State], finalStates []State) [][]Step {
	steps := make([][]Step, len(layers))
	keptAfter := finalStates
	for i, arcs := range slices.Backward(layers) {
		var keptBefore []State
		for _, a := range arcs {
			to := slices.Index(keptAfter, a.to)
			if to < 0 {
				continue
			}
			if !slices.Contains(keptBefore, a.from) {
				keptBefore = append(keptBefore, a.from)
			}
			from := slices.Index(keptBefore, a.from)
			steps[i] = append(steps[i], Step{From: from, To: to, Digits: a.digits})
		}
		keptAfter = keptBefore
	}
	return steps
}
