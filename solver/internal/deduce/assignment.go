// Package deduce finds short proofs among a model's constraints: a few of them
// that, given the variables already fixed, force another. It knows only bilp.
//
//	assignment.go  what is fixed so far, and one constraint with one variable left
//	cover.go  k exactly-one constraints whose variables all lie in k others
//	fin.go    a cover but for a few variables
//	link.go   arguments from pairs of variables that exclude each other
//	sum.go    the values that a sum allows
package deduce

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// Value is what is known of a variable.
type Value uint8

// The values.
const (
	Open Value = iota
	Zero
	One
)

// Deduction is variables that some constraints force.
type Deduction struct {
	Ones, Zeros []bilp.Var
	Rows        []bilp.Row // the constraints that prove it
	Premises    []bilp.Var // the fixed variables that the proof relies on
}

// Assignment gives values to some variables. In it the rivals of every 1 are 0.
type Assignment struct {
	Model   *bilp.Model
	Columns *bilp.Columns

	value []Value
	left  []int16 // by constraint: its variables that are open
}

// NewAssignment returns an assignment with every variable open.
func NewAssignment(m *bilp.Model) *Assignment {
	a := &Assignment{Model: m, Columns: m.Columns(), value: make([]Value, m.Vars), left: make([]int16, len(m.Constraints))}
	for i := range m.Constraints {
		a.left[i] = int16(len(m.Constraints[i].Vars))
	}
	return a
}

// Clone returns an assignment that can change on its own.
func (a *Assignment) Clone() *Assignment {
	return &Assignment{a.Model, a.Columns, slices.Clone(a.value), slices.Clone(a.left)}
}

// Value returns what is known of a variable.
func (a *Assignment) Value(v bilp.Var) Value { return a.value[v] }

// Left is the number of open variables in an exclusive constraint. One that is
// satisfied has none.
func (a *Assignment) Left(row bilp.Row) int { return int(a.left[row]) }

// Vars returns the variables of a constraint.
func (a *Assignment) Vars(row bilp.Row) []bilp.Var { return a.Model.Constraints[row].Vars }

// Having returns the variables of a constraint that have some value.
func (a *Assignment) Having(value Value, row bilp.Row) []bilp.Var {
	var vars []bilp.Var
	if value == Open && a.left[row] > 0 && a.Model.Constraints[row].Exclusive() {
		vars = make([]bilp.Var, 0, a.left[row])
	}
	for _, v := range a.Vars(row) {
		if a.value[v] == value {
			vars = append(vars, v)
		}
	}
	return vars
}

// SetZero fixes a variable at 0, if it is open.
func (a *Assignment) SetZero(v bilp.Var) { a.fix(v, Zero) }

// SetOne fixes a variable at 1 and its rivals at 0.
func (a *Assignment) SetOne(v bilp.Var) {
	a.fix(v, One)
	for _, row := range a.Columns.Of(v) {
		for _, rival := range a.Vars(row) {
			a.fix(rival, Zero)
		}
	}
}

func (a *Assignment) fix(v bilp.Var, value Value) {
	if a.value[v] == Open {
		a.value[v] = value
		for _, row := range a.Columns.Of(v) {
			a.left[row]--
		}
	}
}

// Apply fixes what a deduction forces.
func (a *Assignment) Apply(d Deduction) {
	for _, v := range d.Zeros {
		a.SetZero(v)
	}
	for _, v := range d.Ones {
		a.SetOne(v)
	}
}

// Single returns what an exactly-one constraint with one variable left forces.
func (a *Assignment) Single(row bilp.Row) Deduction {
	return Deduction{Ones: a.Having(Open, row), Rows: []bilp.Row{row}, Premises: a.Vars(row)}
}

// MakesSingle reports whether setting some variables to 0 would leave an
// exactly-one constraint with one variable.
func (a *Assignment) MakesSingle(zeros []bilp.Var) bool {
	for _, v := range zeros {
		for _, row := range a.Columns.Of(v) {
			if !a.Model.Constraints[row].IsExactlyOne() || a.Left(row) > len(zeros)+1 {
				continue
			}
			left := a.Left(row)
			for _, other := range zeros {
				if a.holds(row, other) {
					left--
				}
			}
			if left == 1 {
				return true
			}
		}
	}
	return false
}

func (a *Assignment) holds(row bilp.Row, v bilp.Var) bool {
	return slices.Contains(a.Columns.Of(v), row)
}
