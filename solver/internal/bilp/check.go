package bilp

// Checker holds points against a model. It shares no code with any engine, so a
// fault in one cannot hide a wrong answer.
//
// Most constraints of a puzzle are exclusive, and few variables are 1. So the
// checker starts from the ones of a point and marks the exclusive constraints
// that they are in. Only the other constraints are added up term by term.
type Checker struct {
	columns     *Columns
	required    []uint8       // is 1 for each exactly-one constraint, and 0 for any other
	exactlyOnes int           // counts the exactly-one constraints
	general     []*Constraint // are the constraints that are not exclusive
	cover       []coverColumn // is nil unless the model is a small exact cover problem

	// These are worked out anew for each point.
	isOne []bool  // by variable
	hits  []uint8 // by constraint: 1 once a variable of the point is in it
}

// NewChecker returns a checker for a model. It is not safe for concurrent use.
func NewChecker(m *Model) *Checker {
	c := &Checker{
		columns:  m.Columns(),
		required: make([]uint8, len(m.Constraints)),
		isOne:    make([]bool, m.Vars),
		hits:     make([]uint8, len(m.Constraints)),
	}
	for i := range m.Constraints {
		switch constraint := &m.Constraints[i]; {
		case constraint.IsExactlyOne():
			c.required[i] = 1
			c.exactlyOnes++
		case !constraint.Exclusive():
			c.general = append(c.general, constraint)
		}
	}
	if c.exactlyOnes == len(m.Constraints) {
		c.cover = coverColumns(m)
	}
	return c
}

// Accepts reports whether a point satisfies every constraint and some further
// literals. It ignores variables that the model does not have.
func (c *Checker) Accepts(p Point, literals []Literal) bool {
	isOne := c.isOne
	clear(isOne)

	// Whichever of these two says yes has also recorded the point in isOne.
	if !c.isExactCover(p) && !c.meetsExclusive(p) {
		return false
	}
	for _, l := range literals {
		if isOne[l.Var()] != l.IsOne() {
			return false
		}
	}
	for _, constraint := range c.general {
		if !constraint.holdsAt(constraint.valueWhere(isOne)) {
			return false
		}
	}
	return true
}

// meetsExclusive reports whether a point satisfies the exclusive constraints, and
// records the point in isOne. If no constraint is hit twice, then all the
// at-most-one constraints hold. The exactly-one constraints hold too if they have
// as many hits as there are of them.
func (c *Checker) meetsExclusive(p Point) bool {
	isOne, hits := c.isOne, c.hits
	required := c.required[:len(hits)] // spares a bounds check
	clear(hits)

	// Numbers in place of booleans keep the loop free of branches.
	var hitTwice uint8
	satisfied := 0
	for _, v := range p {
		if int(v) >= len(isOne) {
			continue
		}
		isOne[v] = true
		for _, row := range c.columns.Of(v) {
			hitTwice |= hits[row]
			hits[row] = 1
			satisfied += int(required[row])
		}
	}
	return hitTwice == 0 && satisfied == c.exactlyOnes
}

// holdsAt reports whether the constraint holds when its left side has this value.
func (c *Constraint) holdsAt(value int) bool {
	switch c.Sense {
	case AtMost:
		return value <= c.RHS
	case AtLeast:
		return value >= c.RHS
	default:
		return value == c.RHS
	}
}

// Value is the objective's value at a point.
func (m *Model) Value(p Point) int {
	isOne := make([]bool, m.Vars)
	for _, v := range p {
		isOne[v] = true
	}
	return m.Objective.valueWhere(isOne)
}

func (e Expr) valueWhere(isOne []bool) int {
	total := 0
	for i, v := range e.Vars {
		if isOne[v] {
			total += e.Coef(i)
		}
	}
	return total
}
