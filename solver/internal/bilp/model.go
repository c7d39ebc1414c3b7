package bilp

import "slices"

// Var is a binary variable, numbered from 0.
type Var int32

// Row is a constraint's place in its model.
type Row int32

// Literal is a variable together with a value for it. As in most SAT solvers,
// 2v stands for "v is 1" and 2v+1 for "v is 0", so a literal can index a table.
type Literal int32

// Is returns the literal that gives v the value 1, or else 0.
func (v Var) Is(one bool) Literal {
	if one {
		return Literal(v << 1)
	}
	return Literal(v<<1 | 1)
}

// Var is the literal's variable.
func (l Literal) Var() Var { return Var(l >> 1) }

// IsOne reports whether the literal sets its variable to 1.
func (l Literal) IsOne() bool { return l&1 == 0 }

// Not is the literal with the other value.
func (l Literal) Not() Literal { return l ^ 1 }

// Point is the variables that are 1, in any order. The others are 0.
type Point []Var

// Expr is the linear expression Σ Coefs[i]·Vars[i]. No variable occurs twice.
type Expr struct {
	Vars  []Var
	Coefs []int // nil means that all are 1
}

// Coef is the coefficient of Vars[i].
func (e Expr) Coef(i int) int {
	if e.Coefs == nil {
		return 1
	}
	return e.Coefs[i]
}

// Sense compares the two sides of a constraint.
type Sense uint8

// The senses of a constraint.
const (
	Equal Sense = iota
	AtMost
	AtLeast
)

// Constraint is Expr = RHS, Expr ≤ RHS or Expr ≥ RHS.
type Constraint struct {
	Expr
	Sense Sense
	RHS   int // the right-hand side
}

// ExactlyOne is the constraint Σ vars = 1.
func ExactlyOne(vars []Var) Constraint {
	return Constraint{Expr: Expr{Vars: vars}, Sense: Equal, RHS: 1}
}

// AtMostOne is the constraint Σ vars ≤ 1.
func AtMostOne(vars []Var) Constraint {
	return Constraint{Expr: Expr{Vars: vars}, Sense: AtMost, RHS: 1}
}

// Implies is the constraint Σ anyOf − v ≥ 0: if v is 1, then so is one of the others.
func Implies(v Var, anyOf []Var) Constraint {
	coefs := append(slices.Repeat([]int{1}, len(anyOf)), -1)
	vars := append(slices.Clip(anyOf), v)
	return Constraint{Expr: Expr{Vars: vars, Coefs: coefs}, Sense: AtLeast, RHS: 0}
}

// IsClause reports whether the constraint says no more than that one of its
// variables is 1 or, where the coefficient is −1, is 0. The clause "a or
// not b" is a + (1 − b) ≥ 1, so each −1 takes 1 from the right side: a − b ≥ 0.
func (c *Constraint) IsClause() bool {
	clauseRHS := 1
	for _, coef := range c.Coefs {
		if coef == -1 {
			clauseRHS--
		} else if coef != 1 {
			return false
		}
	}
	return c.Sense == AtLeast && c.RHS == clauseRHS
}

// Exclusive reports whether the constraint is exactly-one or at-most-one.
func (c *Constraint) Exclusive() bool { return c.Coefs == nil && c.RHS == 1 && c.Sense != AtLeast }

// IsExactlyOne reports whether the constraint is Σ vars = 1.
func (c *Constraint) IsExactlyOne() bool { return c.Exclusive() && c.Sense == Equal }

// Objective is what to minimize or maximize. With no terms, any feasible point will do.
type Objective struct {
	Expr
	Maximize bool
}

// Model is a program over the variables 0 to Vars−1.
type Model struct {
	Vars        int
	Constraints []Constraint
	Objective   Objective

	columns *Columns // is built when first asked for
}

// With returns a model that has further constraints, leaving m as it is.
func (m *Model) With(more ...Constraint) *Model {
	return &Model{Vars: m.Vars, Constraints: slices.Concat(m.Constraints, more), Objective: m.Objective}
}

// Names gives a model's parts their names in a file.
type Names interface {
	VarName(Var) string
	RowName(Row) string
}
