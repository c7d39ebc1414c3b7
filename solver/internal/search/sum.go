package search

import (
	"cmp"
	"slices"

	"oddoku/solver/internal/bilp"
)

// sum is a linear inequality, Σ weight·literal ≤ bound, with its terms sorted
// into groups of which exactly one literal is true. The least that a group can
// add is then the weight of its lightest literal that is not false, a far
// better bound than the terms give one by one.
type sum struct {
	groups [][]term // each from light to heavy
	bound  int
}

type term struct {
	literal bilp.Literal
	weight  int
}

// compileSums rewrites every constraint that is neither exclusive nor a clause.
func compileSums(m *bilp.Model) []sum {
	var sums []sum
	for i := range m.Constraints {
		c := &m.Constraints[i]
		if c.Exclusive() || c.IsClause() {
			continue
		}
		groups := groupTerms(c.Expr, m)
		if c.Sense != bilp.AtLeast {
			sums = append(sums, newSum(groups, c.RHS, 1))
		}
		if c.Sense != bilp.AtMost {
			sums = append(sums, newSum(groups, c.RHS, -1))
		}
	}
	return sums
}

func newSum(groups [][]term, bound, sign int) sum {
	s := sum{bound: sign * bound}
	for _, group := range groups {
		group = slices.Clone(group)
		for i := range group {
			group[i].weight *= sign
		}
		slices.SortStableFunc(group, func(a, b term) int { return cmp.Compare(a.weight, b.weight) })
		s.groups = append(s.groups, group)
	}
	return s
}

// groupTerms puts each variable with the exactly-one constraint that takes up
// the most of the terms, or else in a group with its own negation.
func groupTerms(e bilp.Expr, m *bilp.Model) [][]term {
	ungrouped := make([]int, m.Vars)
	for i, v := range e.Vars {
		ungrouped[v] = e.Coef(i)
	}
	var groups [][]term
	for _, v := range e.Vars {
		if ungrouped[v] == 0 {
			continue
		}
		var best []bilp.Var
		most := 1
		for _, row := range m.Columns().Of(v) {
			c, taken := &m.Constraints[row], 0
			for _, member := range c.Vars {
				if ungrouped[member] != 0 {
					taken++
				}
			}
			if c.IsExactlyOne() && taken > most {
				best, most = c.Vars, taken
			}
		}
		var group []term
		if best == nil {
			best, group = []bilp.Var{v}, []term{{v.Is(false), 0}}
		}
		for _, member := range best {
			group = append(group, term{member.Is(true), ungrouped[member]})
			ungrouped[member] = 0
		}
		groups = append(groups, group)
	}
	return groups
}

// reduced is the sum over the free variables of a residual model.
func (s sum) reduced(r *residual) sum {
	rest := sum{bound: s.bound}
	for _, group := range s.groups {
		var free []term
		for _, t := range group {
			switch literal, known := r.translate(t.literal); known {
			case yes:
				rest.bound -= t.weight
			case unknown:
				free = append(free, term{literal, t.weight})
			}
		}
		if free != nil {
			rest.groups = append(rest.groups, free)
		}
	}
	return rest
}
