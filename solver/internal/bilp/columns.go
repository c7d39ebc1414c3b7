package bilp

import "slices"

// Columns lists, for each variable, the exclusive constraints that it is in.
type Columns struct {
	start []int32
	rows  []Row
}

// Index fills the lists from a model, reusing their memory.
func (c *Columns) Index(m *Model) {
	// Counts are kept two places on, so that start[v+1] can serve as the write
	// position of v and end up as the start of v+1.
	start := slices.Grow(c.start[:0], m.Vars+2)[:m.Vars+2]
	clear(start)
	for i := range m.Constraints {
		if con := &m.Constraints[i]; con.Exclusive() {
			for _, v := range con.Vars {
				start[v+2]++
			}
		}
	}
	for i := 1; i < len(start); i++ {
		start[i] += start[i-1]
	}
	total := int(start[m.Vars+1])
	rows := slices.Grow(c.rows[:0], total)[:total]
	for i := range m.Constraints {
		if con := &m.Constraints[i]; con.Exclusive() {
			for _, v := range con.Vars {
				rows[start[v+1]] = Row(i)
				start[v+1]++
			}
		}
	}
	c.start, c.rows = start, rows
}

// Of returns the exclusive constraints that hold v, in the model's order.
func (c *Columns) Of(v Var) []Row { return c.rows[c.start[v]:c.start[v+1]] }

// Len is the length of all the lists together.
func (c *Columns) Len() int { return len(c.rows) }
