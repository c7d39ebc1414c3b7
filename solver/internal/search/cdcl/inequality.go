package cdcl

import (
	"cmp"
	"slices"

	"oddoku/solver/internal/bilp"
)

// inequality says that the weights of its true literals add up to its bound at most.
//
// Its terms are sorted into groups, in each of which exactly one literal is true. The
// least that a group can add is then the weight of its lightest literal that is not
// false. That is a far better bound than the terms give one by one. Take a cell that
// can be 4 or 7: each of its two variables could be 0, but the cell adds at least 4.
type inequality struct {
	groups []termGroup
	bound  int
}

// termGroup is terms of which exactly one is true. In an inequality they run from
// light to heavy.
type termGroup []term

type term struct {
	literal bilp.Literal
	weight  int
}

// compileInequalities rewrites every constraint that is neither exclusive nor a
// clause. An equation gives two inequalities, and "at least" is "at most" negated.
func compileInequalities(m *bilp.Model) []inequality {
	var all []inequality
	for i := range m.Constraints {
		c := &m.Constraints[i]
		if c.Exclusive() || c.IsClause() {
			continue
		}
		groups := groupTerms(c.Expr, m)
		if c.Sense != bilp.AtLeast {
			all = append(all, newInequality(groups, c.RHS, +1))
		}
		if c.Sense != bilp.AtMost {
			all = append(all, newInequality(groups, c.RHS, -1))
		}
	}
	return all
}

// newInequality returns sign · groups ≤ sign · bound.
func newInequality(groups []termGroup, bound, sign int) inequality {
	lighterFirst := func(a, b term) int { return cmp.Compare(a.weight, b.weight) }
	q := inequality{bound: sign * bound}
	for _, group := range groups {
		signed := slices.Clone(group)
		for i := range signed {
			signed[i].weight *= sign
		}
		slices.SortStableFunc(signed, lighterFirst)
		q.groups = append(q.groups, signed)
	}
	return q
}

// groupTerms sorts an expression into groups, greedily. A group is all the variables
// of an exactly-one constraint or, failing that, one variable and its negation.
//
// Groups may overlap. A variable has its coefficient as its weight in the first group
// that takes it and 0 in any later one, so the groups still add up to the expression.
func groupTerms(e bilp.Expr, m *bilp.Model) []termGroup {
	ungrouped := make([]int, m.Vars) // the coefficients that no group has taken yet
	for i, v := range e.Vars {
		ungrouped[v] = e.Coef(i)
	}
	var groups []termGroup
	for _, v := range e.Vars {
		if ungrouped[v] == 0 {
			continue
		}
		var group termGroup
		members := bestExactlyOne(v, ungrouped, m)
		if members == nil {
			members = []bilp.Var{v}
			group = termGroup{{literal: v.Is(false), weight: 0}}
		}
		for _, member := range members {
			group = append(group, term{literal: member.Is(true), weight: ungrouped[member]})
			ungrouped[member] = 0
		}
		groups = append(groups, group)
	}
	return groups
}

// bestExactlyOne returns the variables of the exactly-one constraint that holds v and
// the most other ungrouped terms, or nil if none holds any other.
func bestExactlyOne(v bilp.Var, ungrouped []int, m *bilp.Model) []bilp.Var {
	var best []bilp.Var
	most := 1
	for _, row := range m.Columns().Of(v) {
		c := &m.Constraints[row]
		if !c.IsExactlyOne() {
			continue
		}
		held := 0
		for _, member := range c.Vars {
			if ungrouped[member] != 0 {
				held++
			}
		}
		if held > most {
			best = c.Vars
			most = held
		}
	}
	return best
}

// over returns the inequality over the free variables of a residual model. A group
// that presolve has decided moves to the bound.
func (q inequality) over(r *residual) inequality {
	rest := inequality{bound: q.bound}
	for _, group := range q.groups {
		var free termGroup
		for _, t := range group {
			switch renumbered, known := r.translate(t.literal); known {
			case isTrue:
				rest.bound -= t.weight
			case unassigned:
				free = append(free, term{literal: renumbered, weight: t.weight})
			}
		}
		if free != nil {
			rest.groups = append(rest.groups, free)
		}
	}
	return rest
}
