package bilp

import "bytes"

// Checker holds points against a model, apart from whatever engine found them.
// Its work grows with the ones in a point, not with the size of the model.
type Checker struct {
	columns  *Columns
	isOne    []bool  // by variable
	hit      []uint8 // by constraint: 1 if one of its variables is
	optional []Row   // the at-most-one constraints
	required int     // the number of exactly-one constraints
	others   []*Constraint
}

// NewChecker returns a checker for a model. It is not safe for concurrent use.
func NewChecker(m *Model) *Checker {
	c := &Checker{columns: m.Columns(), isOne: make([]bool, m.Vars), hit: make([]uint8, len(m.Constraints))}
	for i := range m.Constraints {
		switch con := &m.Constraints[i]; {
		case con.IsExactlyOne():
			c.required++
		case con.Exclusive():
			c.optional = append(c.optional, Row(i))
		default:
			c.others = append(c.others, con)
		}
	}
	return c
}

// Accepts reports whether a point satisfies every constraint and some further
// literals. It ignores variables that the model does not have.
func (c *Checker) Accepts(p Point, literals []Literal) bool {
	isOne, hit := c.isOne, c.hit
	clear(isOne)
	clear(hit)
	hits := 0
	for _, v := range p {
		if uint(v) >= uint(len(isOne)) {
			continue
		}
		isOne[v] = true
		rows := c.columns.Of(v)
		// In a plain model each variable is in four, and a loop would cost more than they do.
		if hits += len(rows); len(rows) >= 4 {
			hit[rows[0]], hit[rows[1]], hit[rows[2]], hit[rows[3]] = 1, 1, 1, 1
			rows = rows[4:]
		}
		for _, row := range rows {
			hit[row] = 1
		}
	}
	// No constraint is hit twice if there are as many hits as constraints hit.
	satisfied := bytes.Count(hit, []byte{1})
	if satisfied != hits {
		return false
	}
	for _, row := range c.optional {
		satisfied -= int(hit[row])
	}
	for _, l := range literals {
		if isOne[l.Var()] != l.IsOne() {
			return false
		}
	}
	for _, con := range c.others {
		value := con.valueWhere(isOne)
		if value > con.RHS && con.Sense != AtLeast || value < con.RHS && con.Sense != AtMost {
			return false
		}
	}
	return satisfied == c.required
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
