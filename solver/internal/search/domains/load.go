package domains

import (
	"slices"

	"oddoku/solver/internal/bilp"
)

// Load compiles a model, or returns false if it cannot. Every variable must be in a group, and every
// constraint must have one of the forms on the package's page, within limits such as [MaxParts].
//
// A constraint that only resembles a form is refused. Misreading one would lose points, and nothing
// could notice that later.
func (k *Kernel) Load(m *bilp.Model) bool {
	*k = Kernel{setTables: k.setTables, stack: k.stack}
	l := loader{forms: forms{tableOf: map[[2]group]*table{}}}
	if !l.findGroups(m) {
		return false
	}
	var terms []groupTerm
	for rest := m.Constraints; len(rest) > 0; {
		terms = l.appendTerms(terms[:0], &rest[0])
		used, known := l.addConstraints(rest, terms)
		if !known {
			return false
		}
		rest = rest[used:]
	}
	return k.build(&l.forms)
}

// forms is a model, sorted by the forms of its constraints.
type forms struct {
	groups groupIndex
	start  []valueSet // the domains, less what constraints on a single group rule out
	peers  peerGraph

	houses      []*house
	tables      []*table
	tableOf     map[[2]group]*table // the same tables, by their groups
	sums        []*linear           // with a part for each group
	atLeasts    []*atLeast
	transitions []*transitions
}

// loader fills in the forms, one constraint at a time. The methods of forms itself, in build.go, come
// after that.
type loader struct{ forms }

// groupTerm is all the variables that one constraint has in one group.
type groupTerm struct {
	group  group
	values valueSet
}

// findGroups makes a group of each exactly-one constraint that can be one, in the model's order. It
// reports whether that leaves no variable out.
func (l *loader) findGroups(m *bilp.Model) bool {
	x := &l.groups
	x.groupOf = slices.Repeat([]group{noGroup}, m.Vars)
	for i := range m.Constraints {
		c := &m.Constraints[i]
		if !l.canBeGroup(c) {
			continue
		}
		for _, v := range c.Vars {
			x.groupOf[v] = group(len(x.first))
		}
		x.first = append(x.first, c.Vars[0])
		x.sizes = append(x.sizes, len(c.Vars))
		l.start = append(l.start, firstValues(len(c.Vars)))
	}
	if len(x.first) == 0 || slices.Contains(x.groupOf, noGroup) {
		return false
	}
	l.peers = newPeerGraph(len(x.first))
	return true
}

// canBeGroup reports whether a constraint says "exactly one" of consecutive variables that are in no group.
func (l *loader) canBeGroup(c *bilp.Constraint) bool {
	if !c.IsExactlyOne() || len(c.Vars) == 0 || len(c.Vars) > MaxValues {
		return false
	}
	for i, v := range c.Vars {
		if l.groups.groupOf[v] != noGroup || v != c.Vars[0]+bilp.Var(i) {
			return false
		}
	}
	return true
}

// appendTerms gathers a constraint's variables by group, in the order in which the groups first appear.
func (l *loader) appendTerms(terms []groupTerm, c *bilp.Constraint) []groupTerm {
	for _, v := range c.Vars {
		g, value := l.groups.locate(v)
		at := len(terms) - 1 // The group is most often the latest.
		for at >= 0 && terms[at].group != g {
			at--
		}
		if at < 0 {
			terms = append(terms, groupTerm{group: g, values: value})
		} else {
			terms[at].values |= value
		}
	}
	return terms
}

func groupsOf(terms []groupTerm) []group {
	groups := make([]group, len(terms))
	for i, t := range terms {
		groups[i] = t.group
	}
	return groups
}

// haveOneValue reports whether there are terms, and all are the same single value of their groups.
func haveOneValue(terms []groupTerm) bool {
	for _, t := range terms {
		if t.values != terms[0].values || !t.values.isSingle() {
			return false
		}
	}
	return len(terms) > 0
}

// addConstraints takes up the first of some constraints, whose terms are given, and any after it that
// belong to the same form. It returns how many it has used, and whether it knows their form.
func (l *loader) addConstraints(constraints []bilp.Constraint, terms []groupTerm) (used int, known bool) {
	const valueZero valueSet = 1 << 0
	c := &constraints[0]
	switch {
	case c.Exclusive() && len(terms) <= 1:
		l.restrict(c, terms)
		return 1, true
	case c.Exclusive() && c.Sense == bilp.AtMost && len(terms) == 2:
		l.forbid(terms[0], terms[1])
		return 1, true
	case c.Exclusive() && haveOneValue(terms) && terms[0].values == valueZero:
		return l.addHouse(constraints, groupsOf(terms))
	case c.Sense == bilp.Equal && c.Coefs != nil:
		return 1, l.addSum(c, terms)
	case c.Sense == bilp.AtLeast && c.Coefs == nil && len(terms) <= MaxHouseValues && haveOneValue(terms):
		l.addDemand(groupsOf(terms), demand{value: terms[0].values, times: c.RHS})
		return 1, true
	case c.Sense == bilp.AtMost && c.RHS == 1 && len(terms) == 3:
		return 1, l.addMove(c, terms)
	default:
		return 0, false
	}
}

// restrict takes an exclusive constraint on one group, or on none.
func (l *loader) restrict(c *bilp.Constraint, terms []groupTerm) {
	switch {
	case c.Sense == bilp.AtMost:
		// A group has only one value anyway.
	case len(terms) == 0:
		l.start[0] = 0 // Exactly one of nothing cannot hold, and an empty domain says so.
	default:
		l.start[terms[0].group] &= terms[0].values
	}
}

// forbid takes "at most one of some values of a and some values of b" into the table of the two groups.
func (l *loader) forbid(a, b groupTerm) {
	if a.group > b.group {
		a, b = b, a
	}
	groups := [2]group{a.group, b.group}
	t := l.tableOf[groups]
	if t == nil {
		anyValue := firstValues(l.groups.sizes[b.group])
		t = &table{groups: groups, partners: slices.Repeat([]valueSet{anyValue}, l.groups.sizes[a.group])}
		l.tableOf[groups] = t
		l.tables = append(l.tables, t)
	}
	for rest := a.values; rest != 0; rest &= rest - 1 {
		t.partners[rest.lowest()] &^= b.values
	}
}

// addHouse takes an exclusive constraint on the value 0 of some groups of one size, if the same
// constraint on each further value follows it. The groups are then peers. If the constraints say
// "exactly one", the groups are also a house.
func (l *loader) addHouse(constraints []bilp.Constraint, groups []group) (used int, known bool) {
	size := l.groups.sizes[groups[0]]
	hasOtherSize := func(g group) bool { return l.groups.sizes[g] != size }
	if len(constraints) < size || size > MaxHouseValues || slices.ContainsFunc(groups, hasOtherSize) {
		return 0, false
	}
	first := &constraints[0]
	for value := range size {
		c := &constraints[value]
		isShifted := func(v, ofFirst bilp.Var) bool { return v == ofFirst+bilp.Var(value) }
		if !c.Exclusive() || c.Sense != first.Sense || !slices.EqualFunc(c.Vars, first.Vars, isShifted) {
			return 0, false
		}
	}

	for i, a := range groups {
		for _, b := range groups[:i] {
			l.peers.connect(a, b)
		}
	}
	if first.Sense == bilp.Equal {
		l.houses = append(l.houses, &house{groups: groups, allValues: firstValues(size)})
	}
	return size, true
}

// addSum takes an equation that has each of its groups whole and in order, with coefficients that
// rise or fall evenly. The coefficients base, base + weight, base + 2·weight, … add base + weight·value,
// since just one of the variables is 1. The bases move to the right-hand side, so a cage of two cells
// whose digits make 10 becomes a sum of two values that make 8.
func (l *loader) addSum(c *bilp.Constraint, terms []groupTerm) bool {
	sum := &linear{groups: groupsOf(terms), total: c.RHS}
	at := 0 // where the term's variables start in the constraint
	for _, t := range terms {
		size := l.groups.sizes[t.group]
		if size < 2 || size > MaxHouseValues || t.values != firstValues(size) {
			return false
		}
		base := c.Coefs[at]
		weight := c.Coefs[at+1] - base
		if weight == 0 {
			return false
		}
		for value := range size {
			inOrder := c.Vars[at+value] == l.groups.variable(t.group, value)
			if !inOrder || c.Coefs[at+value] != base+weight*value {
				return false
			}
		}
		sum.parts = append(sum.parts, part{groups: []group{t.group}, weight: weight})
		sum.total -= base
		at += size
	}
	l.sums = append(l.sums, sum)
	return true
}

// addDemand joins a demand to the one before it, if that is on the same groups and for another value.
func (l *loader) addDemand(groups []group, d demand) {
	if len(l.atLeasts) > 0 {
		last := l.atLeasts[len(l.atLeasts)-1]
		if slices.Equal(last.groups, groups) && !last.hasDemandFor(d.value) {
			last.demands = append(last.demands, d)
			return
		}
	}
	l.atLeasts = append(l.atLeasts, &atLeast{groups: groups, demands: []demand{d}})
}

// addMove takes inputs + from − to ≤ 1, where from and to are one variable each, and to comes last. It
// says that if the first two are 1, so is the third. The move joins those before it on the same groups.
func (l *loader) addMove(c *bilp.Constraint, terms []groupTerm) bool {
	inputs, from, to := terms[0], terms[1], terms[2]
	last := len(c.Vars) - 1
	isNotOne := func(coef int) bool { return coef != 1 }
	if c.Coefs == nil || c.Coefs[last] != -1 || slices.ContainsFunc(c.Coefs[:last], isNotOne) {
		return false
	}
	if !from.values.isSingle() || !to.values.isSingle() || l.groups.groupOf[c.Vars[last]] != to.group {
		return false
	}

	groups := [3]group{inputs.group, from.group, to.group}
	if len(l.transitions) == 0 || l.transitions[len(l.transitions)-1].groups != groups {
		l.transitions = append(l.transitions, &transitions{groups: groups})
	}
	t := l.transitions[len(l.transitions)-1]
	t.moves = append(t.moves, move{inputs: inputs.values, from: from.values, to: to.values})
	return true
}
