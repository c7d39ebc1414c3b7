package bilp

// Columns lists, for each variable, the exclusive constraints that it is in. The
// lists lie end to end, as in a compressed sparse column matrix: that of the
// variable v is rows[start[v]:start[v+1]].
type Columns struct {
	start []int32
	rows  []Row
}

// Columns returns the model's index. The constraints must not change after the first call.
func (m *Model) Columns() *Columns {
	if m.columns != nil {
		return m.columns
	}

	// This is a counting sort. First, count the constraints of v in start[v+2].
	start := make([]int32, m.Vars+2)
	for i := range m.Constraints {
		if con := &m.Constraints[i]; con.Exclusive() {
			for _, v := range con.Vars {
				start[v+2]++
			}
		}
	}

	// Running totals turn start[v+1] into the place where the list of v begins.
	for i := 1; i < len(start); i++ {
		start[i] += start[i-1]
	}

	// Writing that list moves start[v+1] to its end, where the list of v+1 begins.
	rows := make([]Row, start[m.Vars+1])
	for i := range m.Constraints {
		if con := &m.Constraints[i]; con.Exclusive() {
			for _, v := range con.Vars {
				rows[start[v+1]] = Row(i)
				start[v+1]++
			}
		}
	}
	m.columns = &Columns{start: start, rows: rows}
	return m.columns
}

// Of returns the exclusive constraints that hold v, in the model's order.
func (c *Columns) Of(v Var) []Row { return c.rows[c.start[v]:c.start[v+1]] }
