package bilp

import "bytes"

// Checker holds points against a model, apart from whatever engine found them.
// Its work grows with the ones in a point, not with the size of the model.
type Checker struct {
	columns    *Columns
	isOne      []bool  // by variable
	hits       []uint8 // by constraint
	required   []uint8 // by constraint: 1 if it is exactly-one
	exactlyOne int     // how many are
	others     []*Constraint
	fours      []four // by variable, if the model is plain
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
	c.fours = foursOf(m, c.exactlyOne)
	return c
}

// Accepts reports whether a point satisfies every constraint and some further
// literals. It ignores variables that the model does not have.
func (c *Checker) Accepts(p Point, literals []Literal) bool {
	isOne := c.isOne
	clear(isOne)
	if !c.meetsPlain(p) && !c.meetsExclusive(p) {
		return false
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
	return true
}

// meetsExclusive reports whether a point satisfies the exclusive constraints, and notes it in isOne.
func (c *Checker) meetsExclusive(p Point) bool {
	isOne, hits, required := c.isOne, c.hits, c.required[:len(c.hits)]
	clear(hits)
	satisfied := 0
	twice := uint8(0)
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
	return twice == 0 && satisfied == c.exactlyOne
}

// A plain model has at most plainRows constraints, all of them exactly-one, and
// each variable in four. A batch of such would spend more on checking than on searching.
const plainRows = 512

// four is the constraints of a variable in a plain model, in 16 bits each.
type four uint64

func (f four) hit(hits *[plainRows]uint8) {
	hits[f%plainRows], hits[f>>16%plainRows], hits[f>>32%plainRows], hits[f>>48%plainRows] = 1, 1, 1, 1
}

// foursOf returns nil unless the model is plain.
func foursOf(m *Model, exactlyOne int) []four {
	if exactlyOne != len(m.Constraints) || exactlyOne > plainRows {
		return nil
	}
	fours := make([]four, m.Vars)
	columns := m.Columns()
	for v := range fours {
		rows := columns.Of(Var(v))
		if len(rows) != 4 {
			return nil
		}
		fours[v] = four(rows[0]) | four(rows[1])<<16 | four(rows[2])<<32 | four(rows[3])<<48
	}
	return fours
}

// meetsPlain is a short way to the yes of [Checker.meetsExclusive]: if all
// constraints are hit, by no more hits than that takes, none is hit twice.
func (c *Checker) meetsPlain(p Point) bool {
	fours, isOne := c.fours, c.isOne[:len(c.fours)]
	if fours == nil || 4*len(p) != c.exactlyOne || len(p)%3 != 0 {
		return false
	}
	var hits [plainRows]uint8
	// Three at a time, since where speculation is restricted, a load waits until
	// the addresses of all stores before it are known.
	for i := 2; i < len(p); i += 3 {
		u, v, w := uint(p[i-2]), uint(p[i-1]), uint(p[i])
		if vars := uint(len(fours)); u >= vars || v >= vars || w >= vars {
			return false
		}
		ofU, ofV, ofW := fours[u], fours[v], fours[w]
		isOne[u], isOne[v], isOne[w] = true, true, true
		ofU.hit(&hits)
		ofV.hit(&hits)
		ofW.hit(&hits)
	}
	return bytes.IndexByte(hits[:c.exactlyOne], 0) < 0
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
