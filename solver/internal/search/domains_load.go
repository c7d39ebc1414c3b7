package search

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// mostHouseValues is the most values of a group that is in a house or a sum.
const mostHouseValues = 32

// loader sorts a model's rows by their pattern.
type loader struct {
	*domainKernel
	tables  map[[2]group]*table
	ordered []*table
	sums    []*linear
	quotas  []*quota
	steps   []*steps
}

// rowTerm is the variables of a row that are in one group.
type rowTerm struct {
	group  group
	values values
}

// load compiles a model if each of its rows has a pattern that the kernel knows.
func (k *domainKernel) load(m *bilp.Model) bool {
	*k = domainKernel{setTables: k.setTables, stack: k.stack, groupOf: slices.Repeat([]group{-1}, m.Vars)}
	l := loader{domainKernel: k, tables: map[[2]group]*table{}}
	for i := range m.Constraints {
		l.addGroup(&m.Constraints[i])
	}
	if slices.Contains(k.groupOf, -1) || len(k.first) == 0 {
		return false
	}
	k.rivals = make([][]group, len(k.first))
	k.isRival = make([]bool, len(k.first)*len(k.first))
	var terms []rowTerm
	for rows := m.Constraints; len(rows) > 0; {
		terms = l.termsOf(&rows[0], terms[:0])
		used := l.addRows(rows, terms)
		if used == 0 {
			return false
		}
		rows = rows[used:]
	}
	return l.finish()
}

func (l *loader) addGroup(c *bilp.Constraint) {
	if !c.IsExactlyOne() || len(c.Vars) == 0 || len(c.Vars) > 64 {
		return
	}
	for i, v := range c.Vars {
		if l.groupOf[v] >= 0 || v != c.Vars[0]+bilp.Var(i) {
			return
		}
	}
	for _, v := range c.Vars {
		l.groupOf[v] = group(len(l.first))
	}
	l.first, l.start = append(l.first, c.Vars[0]), append(l.start, firstValues(len(c.Vars)))
	l.sizes = append(l.sizes, len(c.Vars))
}

func (l *loader) termsOf(c *bilp.Constraint, terms []rowTerm) []rowTerm {
	for _, v := range c.Vars {
		g, value := l.locate(v)
		at := len(terms) - 1
		for at >= 0 && terms[at].group != g {
			at--
		}
		if at < 0 {
			terms = append(terms, rowTerm{g, value})
		} else {
			terms[at].values |= value
		}
	}
	return terms
}

func groupsIn(terms []rowTerm) []group {
	groups := make([]group, len(terms))
	for i, t := range terms {
		groups[i] = t.group
	}
	return groups
}

// addRows takes up the first row and any that belong with it, and returns how many.
func (l *loader) addRows(rows []bilp.Constraint, terms []rowTerm) int {
	oneValue := func() bool {
		return !slices.ContainsFunc(terms, func(t rowTerm) bool { return t.values != terms[0].values || !t.values.single() })
	}
	switch c := &rows[0]; {
	case c.Exclusive() && len(terms) <= 1:
		if c.Sense == bilp.Equal && len(terms) == 0 {
			l.start[0] = 0
		} else if c.Sense == bilp.Equal {
			l.start[terms[0].group] &= terms[0].values
		}
		return 1
	case c.Exclusive() && len(terms) == 2 && c.Sense == bilp.AtMost:
		l.forbid(terms[0], terms[1])
		return 1
	case c.Exclusive() && oneValue() && terms[0].values == 1:
		return l.addHouse(rows, groupsIn(terms))
	case c.Sense == bilp.Equal && c.Coefs != nil:
		return oneIf(l.addSum(c, terms))
	case c.Sense == bilp.AtLeast && c.Coefs == nil && len(terms) > 0 && len(terms) <= mostHouseValues && oneValue():
		l.addQuota(groupsIn(terms), want{terms[0].values, c.RHS})
		return 1
	case c.Sense == bilp.AtMost && c.RHS == 1 && len(terms) == 3:
		return oneIf(l.addStep(c, terms))
	default:
		return 0
	}
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func (l *loader) forbid(a, b rowTerm) {
	if a.group > b.group {
		a, b = b, a
	}
	key := [2]group{a.group, b.group}
	t := l.tables[key]
	if t == nil {
		t = &table{groups: key, with: slices.Repeat([]values{firstValues(l.sizes[b.group])}, l.sizes[a.group])}
		l.tables[key] = t
		l.ordered = append(l.ordered, t)
	}
	for rest := a.values; rest != 0; rest &= rest - 1 {
		t.with[rest.lowest()] &^= b.values
	}
}

// addHouse needs the same row for each further value to follow.
func (l *loader) addHouse(rows []bilp.Constraint, groups []group) int {
	size := l.sizes[groups[0]]
	if len(rows) < size || size > mostHouseValues || slices.ContainsFunc(groups, func(g group) bool { return l.sizes[g] != size }) {
		return 0
	}
	for value := range size {
		c := &rows[value]
		same := slices.EqualFunc(c.Vars, rows[0].Vars, func(v, first bilp.Var) bool { return v == first+bilp.Var(value) })
		if !same || !c.Exclusive() || c.Sense != rows[0].Sense {
			return 0
		}
	}
	for i, a := range groups {
		for _, b := range groups[:i] {
			l.makeRivals(a, b)
		}
	}
	if rows[0].Sense == bilp.Equal {
		l.houses = append(l.houses, &house{groups, firstValues(size)})
	}
	return size
}

func (l *loader) makeRivals(a, b group) {
	if n := len(l.first); !l.areRivals(a, b) {
		l.isRival[int(a)*n+int(b)], l.isRival[int(b)*n+int(a)] = true, true
		l.rivals[a], l.rivals[b] = append(l.rivals[a], b), append(l.rivals[b], a)
	}
}

func (k *domainKernel) areRivals(a, b group) bool { return k.isRival[int(a)*len(k.first)+int(b)] }

// addSum needs each group whole and in order, with coefficients that rise in equal steps.
func (l *loader) addSum(c *bilp.Constraint, terms []rowTerm) bool {
	sum, at := &linear{total: c.RHS}, 0
	for _, t := range terms {
		size := l.sizes[t.group]
		if size < 2 || size > mostHouseValues || t.values != firstValues(size) {
			return false
		}
		weight := c.Coefs[at+1] - c.Coefs[at]
		for value := range size {
			if c.Vars[at+value] != l.first[t.group]+bilp.Var(value) || c.Coefs[at+value] != c.Coefs[at]+value*weight || weight == 0 {
				return false
			}
		}
		sum.parts = append(sum.parts, part{[]group{t.group}, weight})
		sum.total, at = sum.total-c.Coefs[at], at+size
	}
	sum.groups, l.sums = groupsIn(terms), append(l.sums, sum)
	return true
}

func (l *loader) addQuota(groups []group, w want) {
	last := len(l.quotas) - 1
	if last < 0 || !slices.Equal(l.quotas[last].groups, groups) ||
		slices.ContainsFunc(l.quotas[last].wanted, func(other want) bool { return other.value == w.value }) {
		l.quotas = append(l.quotas, &quota{groups: groups})
		last++
	}
	l.quotas[last].wanted = append(l.quotas[last].wanted, w)
}

// addStep takes a + b − c ≤ 1, where b and c are one variable each.
func (l *loader) addStep(c *bilp.Constraint, terms []rowTerm) bool {
	last := len(c.Vars) - 1
	if c.Coefs == nil || c.Coefs[last] != -1 || slices.ContainsFunc(c.Coefs[:last], func(coef int) bool { return coef != 1 }) ||
		!terms[1].values.single() || !terms[2].values.single() || l.groupOf[c.Vars[last]] != terms[2].group {
		return false
	}
	groups := [3]group(groupsIn(terms))
	if len(l.steps) == 0 || l.steps[len(l.steps)-1].groups != groups {
		l.steps = append(l.steps, &steps{groups: groups})
	}
	s := l.steps[len(l.steps)-1]
	s.list = append(s.list, step{terms[0].values, terms[1].values, terms[2].values})
	return true
}
