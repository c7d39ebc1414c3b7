package formulation

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// maxImpliedCells bounds an implied sum whose digits may repeat. A longer one
// costs more to propagate than it saves.
const maxImpliedCells = 6

// Implied returns the model for the engine's kernels. It adds the leftovers and
// balances, which follow from the other constraints and so lose no solution, but
// which a search that propagates one constraint at a time would never find.
// Unlike [Formulation.Tightened] it has no new variables.
//
// It leaves out the constraints that keep a cell to some digits, so it must be
// searched under the assumptions of [Formulation.Disallowed].
func (f *Formulation) Implied() *bilp.Model {
	m := &bilp.Model{Vars: f.Vars, Constraints: make([]bilp.Constraint, 0, len(f.Constraints))}
	for i, o := range f.Origins {
		if o.Family != Allowed {
			m.Constraints = append(m.Constraints, f.Constraints[i])
		}
	}
	if len(f.Sums) == 0 {
		return m
	}
	for _, left := range f.Leftovers() {
		if left.Distinct || len(left.Cells) <= maxImpliedCells {
			m.Constraints = append(m.Constraints, f.equationOf(f.LinearOf(left)))
		}
	}
	allEmpty := puzzles.NewGrid[bool](f.Size)
	for c := range allEmpty.All() {
		allEmpty.Set(c, true)
	}
	for _, b := range f.Balances(allEmpty, f.Size, maxImpliedCells) {
		m.Constraints = append(m.Constraints, f.equationOf(b.Linear))
	}
	return m
}

// Disallowed appends a literal for each digit that a rule keeps out of a cell.
func (f *Formulation) Disallowed(literals []bilp.Literal) []bilp.Literal {
	for _, r := range relationsOf[puzzles.Allowed](f) {
		literals = f.Restrict(literals, r.Cell, r.Digits)
	}
	return literals
}
