package deduce

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// Value is what is known of a variable.
type Value uint8

// A variable is open until it is fixed at 0 or at 1.
const (
	Open Value = iota
	Zero
	One
)

// Deduction says that some constraints force some variables. It is a whole
// proof: a solver given only its rows and premises reaches the same conclusion.
type Deduction struct {
	Ones, Zeros []bilp.Var // the variables that it fixes
	Rows        []bilp.Row // the constraints that prove it
	// Premises holds every fixed variable that the proof relies on. It may hold
	// open variables too, which count for nothing.
	Premises []bilp.Var
}

// Known is what is known of a model's variables. It is the side of an
// [Assignment] that can only be read.
//
// Two variables are rivals if an exclusive constraint holds both. The rivals of
// a variable that is 1 are always 0.
type Known struct {
	model   *bilp.Model
	columns *bilp.Columns
	value   []Value // by variable
	left    []int16 // for each exclusive constraint, how many of its variables are open
}

// Value returns what is known of a variable.
func (k *Known) Value(v bilp.Var) Value { return k.value[v] }

// IsOpen reports whether a variable is not yet fixed.
func (k *Known) IsOpen(v bilp.Var) bool { return k.value[v] == Open }

// Left returns the number of open variables in an exclusive constraint. One that
// has its 1 has none left.
func (k *Known) Left(row bilp.Row) int { return int(k.left[row]) }

// Vars returns all the variables of a constraint.
func (k *Known) Vars(row bilp.Row) []bilp.Var { return k.model.Constraints[row].Vars }

// Rows returns the exclusive constraints that hold a variable, in the model's order.
func (k *Known) Rows(v bilp.Var) []bilp.Row { return k.columns.Of(v) }

// Having returns the variables of a constraint that have some value, or nil.
func (k *Known) Having(value Value, row bilp.Row) []bilp.Var {
	var vars []bilp.Var
	if value == Open && k.left[row] > 0 && k.model.Constraints[row].Exclusive() {
		vars = make([]bilp.Var, 0, k.left[row])
	}
	for _, v := range k.Vars(row) {
		if k.value[v] == value {
			vars = append(vars, v)
		}
	}
	return vars
}

// Possible returns a word in which bit i is set unless the constraint's i-th
// variable is 0. The constraint has at most 32 variables.
func (k *Known) Possible(row bilp.Row) uint32 {
	var possible uint32
	for i, v := range k.Vars(row) {
		if k.value[v] != Zero {
			possible |= 1 << i
		}
	}
	return possible
}

// IsSingle reports whether a constraint is an exactly-one with one open variable.
func (k *Known) IsSingle(row bilp.Row) bool {
	return k.left[row] == 1 && k.model.Constraints[row].IsExactlyOne()
}

// Single returns the deduction that the last open variable of an exactly-one constraint is 1.
func (k *Known) Single(row bilp.Row) Deduction {
	return Deduction{
		Ones:     k.Having(Open, row),
		Rows:     []bilp.Row{row},
		Premises: k.Vars(row),
	}
}

// MakesSingle reports whether fixing some open variables at 0 would leave an
// exactly-one constraint with one open variable.
func (k *Known) MakesSingle(zeros []bilp.Var) bool {
	for _, v := range zeros {
		for _, row := range k.Rows(v) {
			left := k.Left(row)
			if !k.model.Constraints[row].IsExactlyOne() || left > len(zeros)+1 {
				continue
			}
			for _, zero := range zeros {
				if k.holds(row, zero) {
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

// holds reports whether an exclusive constraint has a variable.
func (k *Known) holds(row bilp.Row, v bilp.Var) bool { return slices.Contains(k.Rows(v), row) }

// anyHolds reports whether any of some exclusive constraints has a variable.
func (k *Known) anyHolds(rows []bilp.Row, v bilp.Var) bool {
	for _, row := range rows {
		if k.holds(row, v) {
			return true
		}
	}
	return false
}

// leftIn adds up the open variables of some exclusive constraints.
func (k *Known) leftIn(rows []bilp.Row) int {
	total := 0
	for _, row := range rows {
		total += k.Left(row)
	}
	return total
}

// Assignment gives values to some of a model's variables.
type Assignment struct{ Known }

// NewAssignment returns an assignment in which every variable is open.
func NewAssignment(m *bilp.Model) *Assignment {
	left := make([]int16, len(m.Constraints))
	for i := range m.Constraints {
		left[i] = int16(len(m.Constraints[i].Vars))
	}
	return &Assignment{Known{
		model:   m,
		columns: m.Columns(),
		value:   make([]Value, m.Vars),
		left:    left,
	}}
}

// Snapshot returns what is known now, which later changes leave alone.
func (a *Assignment) Snapshot() *Known {
	snapshot := a.Known
	snapshot.value = slices.Clone(a.value)
	snapshot.left = slices.Clone(a.left)
	return &snapshot
}

// Restore goes back to a snapshot of this assignment.
func (a *Assignment) Restore(snapshot *Known) {
	copy(a.value, snapshot.value)
	copy(a.left, snapshot.left)
}

// SetZero fixes a variable at 0, if it is open.
func (a *Assignment) SetZero(v bilp.Var) { a.fix(v, Zero) }

// SetOne fixes a variable at 1 and its rivals at 0.
func (a *Assignment) SetOne(v bilp.Var) {
	a.fix(v, One)
	for _, row := range a.Rows(v) {
		for _, rival := range a.Vars(row) {
			a.fix(rival, Zero)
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

func (a *Assignment) fix(v bilp.Var, value Value) {
	if a.value[v] == Open {
		a.value[v] = value
		for _, row := range a.columns.Of(v) {
			a.left[row]--
		}
	}
}
