package formulation

import (
	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
)

// maxImpliedCells bounds an implied sum whose digits may repeat. A longer one
// costs more to keep up than it saves.
const maxImpliedCells = 6

// Implied returns the model with the sums that follow from the totals of houses:
// its leftovers and balances. Unlike [Formulation.Tightened] it has no new variables.
// It leaves out which digits a cell allows, and is to be searched under [Formulation.Disallowed].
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
			m.Constraints = append(m.Constraints, f.addsUpTo(f.LinearOf(left)))
		}
	}
	everyCell := puzzles.NewGrid[bool](f.Size)
	for c := range everyCell.All() {
		everyCell.Set(c, true)
	}
	for _, b := range f.Balances(everyCell, f.Size, maxImpliedCells) {
		m.Constraints = append(m.Constraints, f.addsUpTo(b.Linear))
	}
	return m
}

// Disallowed appends a literal for each digit that a rule keeps out of a cell.
func (f *Formulation) Disallowed(literals []bilp.Literal) []bilp.Literal {
	for _, r := range said[puzzles.Allowed](f) {
		literals = f.Restrict(literals, r.Cell, r.Digits)
	}
	return literals
}
