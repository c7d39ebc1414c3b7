package symmetry

import "slices"

// Ties lists the neighbouring rows and columns that a move must not separate, because a
// region or a clue reaches across them. The zero value has none.
type Ties struct {
	rows, cols []int // each is tied to the next one
}

// TieRows keeps a row beside the one below it.
func (t *Ties) TieRows(upper int) {
	if !slices.Contains(t.rows, upper) {
		t.rows = append(t.rows, upper)
	}
}

// TieCols keeps a column beside the one to its right.
func (t *Ties) TieCols(left int) {
	if !slices.Contains(t.cols, left) {
		t.cols = append(t.cols, left)
	}
}

// allow reports whether the tied lines are still neighbours after a move, in either order.
func (t *Ties) allow(m *Move) bool {
	return m.Rows.keepsTogether(t.rows) && m.Cols.keepsTogether(t.cols)
}

func (p *Permutation) keepsTogether(tied []int) bool {
	for _, line := range tied {
		a, b := p[line], p[line+1]
		if a+1 != b && b+1 != a {
			return false
		}
	}
	return true
}
