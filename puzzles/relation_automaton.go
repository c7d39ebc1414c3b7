package puzzles

import "slices"

// Automaton reads the digits of some cells in order, and goes from state to
// state. It starts in state 0, and must have a step for each digit that it reads.
type Automaton struct {
	Cells []Cell
	Steps [][]Step // the steps that read each cell; every one leads on to the end
}

// Step leads from a state before a cell to one after it, if the cell holds one of
// the digits. The states between two cells are numbered from 0.
type Step struct {
	From, To int
	Digits   Digits
}

// Scope implements [Relation].
func (r Automaton) Scope() []Cell { return r.Cells }

// Narrow implements [Relation], with the propagator of the regular constraint.
//
// The steps form a layered graph, and each way to fill the cells is a path through it.
// So a candidate is needed only if it is on a step whose first state can be reached from
// the start, and whose second state leads on to the end, both by candidates alone. One
// pass forwards finds the first kind of state, and one pass backwards the second.
func (r Automaton) Narrow(candidates Grid[Digits]) bool {
	reached := r.reachedStates(candidates)
	supported := make([]Digits, len(r.Cells))
	liveAfter := reached[len(r.Steps)] // the states after the cell that are on a whole path
	for i, steps := range slices.Backward(r.Steps) {
		liveBefore := stateSet{}
		for _, step := range steps {
			digits := step.Digits & candidates.At(r.Cells[i])
			if digits != 0 && reached[i][step.From] && liveAfter[step.To] {
				liveBefore[step.From] = true
				supported[i] |= digits
			}
		}
		liveAfter = liveBefore
	}
	return restrictEach(candidates, r.Cells, supported)
}

type stateSet map[int]bool

// reachedStates returns, for each i, the states that the candidates of the first i cells
// can lead to.
func (r Automaton) reachedStates(candidates Grid[Digits]) []stateSet {
	const start = 0
	reached := []stateSet{{start: true}}
	for i, steps := range r.Steps {
		after := stateSet{}
		for _, step := range steps {
			if reached[i][step.From] && step.Digits&candidates.At(r.Cells[i]) != 0 {
				after[step.To] = true
			}
		}
		reached = append(reached, after)
	}
	return reached
}
