package bilp

// Checker holds points against a model, apart from whatever engine found them.
// Its work grows with the ones in a point, not with the size of the model.
type Checker struct {
	columns    *Columns
	isOne      []bool  // by variable
	hits       []uint8 // by constraint
	required   []uint8 // by constraint: 1 if it is exactly-one
	exactlyOne int     // how many are
	others     []*Constraint
}

// NewChecker returns a checker for a model. It is not safe for concurrent use.
func NewChecker(m *Model) *Checker {
	rows := len(m.Constraints)
	c := &Checker{columns: m.Columns(), isOne: make([]bool, m.Vars), hits: make([]uint8, rows), required: make([]uint8, rows)}
	for i := range m.Constraints {
		if con := &m.Constraints[i]; con.IsExactlyOne() {
			c.required[i] = 1
			c.exactlyOne++
		} else if !con.Exclusive() {
			c.others = append(c.others, con)
		}
	}
	return c
}

// Accepts reports whether a point satisfies every constraint and some further
// literals. It ignores variables that the model does not have.
func (c *Checker) Accepts(p Point, literals []Literal) bool {
	isOne, hits, required := c.isOne, c.hits, c.required[:len(c.hits)]
	clear(isOne)
	clear(hits)
	satisfied, twice := 0, uint8(0)
	for _, v := range p {
		if int(v) >= len(isOne) {
			continue
		}
		isOne[v] = true
		for _, row := range c.columns.Of(v) {
			twice |= hits[row]
			hits[row] = 1
			satisfied += int(required[row])
		}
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
	return twice == 0 && satisfied == c.exactlyOne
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
