package solver

import (
	"context"
	"io"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
)

// Model is the binary integer linear program of a puzzle, to read or export.
// Its givens and parity marks are constraints like any other.
type Model struct{ f *formulation.Formulation }

// Constraint is one constraint of a model. It is meant for the screen.
type Constraint struct {
	Name     string // as in the LP file: "row_4_digit_7"
	Family   string
	Equation string // in full: "x_4_1_7 + x_4_2_7 + … = 1"
}

// NewModel builds the model of a puzzle.
func NewModel(p puzzles.Puzzle, objective Objective) (*Model, error) {
	err := p.Validate()
	if err != nil {
		return nil, err
	}
	f := formulation.Whole(p.Clone())
	f.Objective, err = objective.over(f)
	if err != nil {
		return nil, err
	}
	return &Model{f: f}, nil
}

// Variables is the number of binary variables.
func (m *Model) Variables() int { return m.f.Vars }

// Constraints is the number of constraints.
func (m *Model) Constraints() int { return len(m.f.Constraints) }

// WriteLP writes the model in the CPLEX LP format.
func (m *Model) WriteLP(w io.Writer) error { return m.f.WriteLP(w, m.f) }

// WriteMPS writes the model in the free MPS format, always as a minimization.
func (m *Model) WriteMPS(w io.Writer) error { return m.f.WriteMPS(w, m.f) }

// Remainder is what [Model.Propagate] leaves of a model. It is meant for the screen.
type Remainder struct {
	Infeasible  bool // whether propagation broke a constraint; the counts are then 0
	Variables   int  // the variables that are not fixed
	Constraints int  // the constraints that those can still break
	Cells       int  // the cells that have no digit yet
}

// Propagate fixes each variable that a single constraint forces, until there is
// none, and says how much is left. It is meant for the screen.
func (m *Model) Propagate(ctx context.Context) (Remainder, error) {
	bounds, feasible, err := m.f.Propagate(ctx, nil)
	if !feasible || err != nil {
		return Remainder{Infeasible: !feasible}, err
	}
	left := Remainder{Cells: m.f.Size * m.f.Size}
	for v, low := range bounds.Low {
		if bounds.IsFree(bilp.Var(v)) {
			left.Variables++
		} else if low == 1 && v < m.f.XVars() {
			left.Cells--
		}
	}
	for i := range m.f.Constraints {
		if !bounds.Settles(&m.f.Constraints[i]) {
			left.Constraints++
		}
	}
	return left, nil
}

// Touching lists the constraints that have a variable of the cell. It is meant for the screen.
func (m *Model) Touching(c puzzles.Cell) []Constraint {
	if !c.Within(m.f.Size) {
		return nil
	}
	first, last := m.f.X(c, 1), m.f.X(c, puzzles.Digit(m.f.Size))
	isOfCell := func(v bilp.Var) bool { return first <= v && v <= last }
	var touching []Constraint
	for i, constraint := range m.f.Constraints {
		if slices.ContainsFunc(constraint.Vars, isOfCell) {
			row := bilp.Row(i)
			touching = append(touching, Constraint{
				Name:     m.f.RowName(row),
				Family:   m.familyOf(row).Name,
				Equation: constraint.Equation(m.f),
			})
		}
	}
	return touching
}
