// Package deduce finds short proofs among a model's constraints: a few of them
// that, given the variables already fixed, force another. It knows only bilp.
//
//	board.go  what is fixed so far, and one constraint with one variable left
//	cover.go  k exactly-one constraints whose variables all lie in k others
//	sum.go    the values that a sum allows
//	chain.go  a chain of implications that ends in a contradiction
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

// Board is a partial assignment in which the rivals of every 1 are 0.
type Board struct {
	Model   *bilp.Model
	Columns *bilp.Columns

	value []Value
	left  []int16 // by constraint: its variables that are open
}

// NewBoard returns a board with every variable open.
func NewBoard(m *bilp.Model) *Board {
	b := &Board{Model: m, Columns: m.Columns(), value: make([]Value, m.Vars), left: make([]int16, len(m.Constraints))}
	for i := range m.Constraints {
		b.left[i] = int16(len(m.Constraints[i].Vars))
	}
	return b
}

// Clone returns a board that can change on its own.
func (b *Board) Clone() *Board {
	return &Board{b.Model, b.Columns, slices.Clone(b.value), slices.Clone(b.left)}
}

// Value returns what is known of a variable.
func (b *Board) Value(v bilp.Var) Value { return b.value[v] }

// Left is the number of open variables in an exclusive constraint. One that is
// satisfied has none.
func (b *Board) Left(row bilp.Row) int { return int(b.left[row]) }

// Vars returns the variables of a constraint.
func (b *Board) Vars(row bilp.Row) []bilp.Var { return b.Model.Constraints[row].Vars }

// Having returns the variables of a constraint that have some value.
func (b *Board) Having(value Value, row bilp.Row) []bilp.Var {
	var vars []bilp.Var
	for _, v := range b.Vars(row) {
		if b.value[v] == value {
			vars = append(vars, v)
		}
	}
	return vars
}

// SetZero fixes a variable at 0, if it is open.
func (b *Board) SetZero(v bilp.Var) { b.fix(v, Zero) }

// SetOne fixes a variable at 1 and its rivals at 0.
func (b *Board) SetOne(v bilp.Var) {
	b.fix(v, One)
	for _, row := range b.Columns.Of(v) {
		for _, rival := range b.Vars(row) {
			b.fix(rival, Zero)
		}
	}
}

func (b *Board) fix(v bilp.Var, value Value) {
	if b.value[v] == Open {
		b.value[v] = value
		for _, row := range b.Columns.Of(v) {
			b.left[row]--
		}
	}
}

// Apply fixes what a deduction forces.
func (b *Board) Apply(d Deduction) {
	for _, v := range d.Zeros {
		b.SetZero(v)
	}
	for _, v := range d.Ones {
		b.SetOne(v)
	}
}

// Single returns what an exactly-one constraint with one variable left forces.
func (b *Board) Single(row bilp.Row) Deduction {
	return Deduction{Ones: b.Having(Open, row), Rows: []bilp.Row{row}, Premises: b.Vars(row)}
}

// MakesSingle reports whether setting some variables to 0 would leave an
// exactly-one constraint with one variable.
func (b *Board) MakesSingle(zeros []bilp.Var) bool {
	for _, v := range zeros {
		for _, row := range b.Columns.Of(v) {
			if !b.Model.Constraints[row].IsExactlyOne() || b.Left(row) > len(zeros)+1 {
				continue
			}
			left := b.Left(row)
			for _, other := range zeros {
				if b.holds(row, other) {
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

func (b *Board) holds(row bilp.Row, v bilp.Var) bool { return slices.Contains(b.Columns.Of(v), row) }
