package bilp

// Columns lists, for each variable, the exclusive constraints that it is in.
type Columns struct {
	start []int32
	rows  []Row
}

// Columns returns the model's index. The constraints must not change after the first call.
func (m *Model) Columns() *Columns {
	if m.columns != nil {
		return m.columns
	}
	// Counts are kept two places on, so that start[v+1] can serve as the write
	// position of v and end up as the start of v+1.
	start := make([]int32, m.Vars+2)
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
	rows := make([]Row, start[m.Vars+1])
	for i := range m.Constraints {
		if con := &m.Constraints[i]; con.Exclusive() {
			for _, v := range con.Vars {
				rows[start[v+1]] = Row(i)
				start[v+1]++
			}
		}
	}
	m.columns = &Columns{start, rows}
	return m.columns
}

// Of returns the exclusive constraints that hold v, in the model's order.
func (c *Columns) Of(v Var) []Row { return c.rows[c.start[v]:c.start[v+1]] }
