package bilp

import "bytes"

// A model whose constraints are all exactly-one is an exact cover problem. A
// classic Sudoku is one, with each variable in four constraints: those of its
// cell, row, column and box. Such a puzzle is solved in microseconds, so a batch
// would spend more on the general check than on the search.
const (
	maxCoverRows = 512 // is a power of two, so that a remainder is a mask
	rowsPerVar   = 4
	rowBits      = 16
	varsPerRound = 3 // see isExactCover
)

// coverColumn packs the four constraints of a variable, in rowBits each.
type coverColumn uint64

// hit marks the four constraints. Taking a remainder both unpacks a row and
// shows the compiler that it is within the array.
func (c coverColumn) hit(hits *[maxCoverRows]uint8) {
	hits[c%maxCoverRows] = 1
	hits[(c>>rowBits)%maxCoverRows] = 1
	hits[(c>>(2*rowBits))%maxCoverRows] = 1
	hits[(c>>(3*rowBits))%maxCoverRows] = 1
}

// coverColumns packs the columns of an exact cover problem. It returns nil if
// the model is too large, or if some variable is not in exactly four constraints.
func coverColumns(m *Model) []coverColumn {
	if len(m.Constraints) > maxCoverRows {
		return nil
	}
	packed := make([]coverColumn, m.Vars)
	columns := m.Columns()
	for v := range packed {
		rows := columns.Of(Var(v))
		if len(rows) != rowsPerVar {
			return nil
		}
		for i, row := range rows {
			packed[v] |= coverColumn(row) << (i * rowBits)
		}
	}
	return packed
}

// isExactCover is a short way to the yes of [Checker.meetsExclusive], and records
// the point in isOne as that does. Its no proves nothing.
//
// It need not look for a constraint that is hit twice. The 81 ones of a Sudoku
// make 324 hits. If those reach all 324 constraints, then each is hit just once.
func (c *Checker) isExactCover(p Point) bool {
	cover := c.cover
	if cover == nil || rowsPerVar*len(p) != c.exactlyOnes || len(p)%varsPerRound != 0 {
		return false
	}
	isOne := c.isOne[:len(cover)]
	vars := uint(len(cover))
	var hits [maxCoverRows]uint8

	// Each round loads three columns before it stores anything. On processors that
	// restrict speculation, a load waits for the addresses of all earlier stores.
	for i := varsPerRound - 1; i < len(p); i += varsPerRound {
		u, v, w := uint(p[i-2]), uint(p[i-1]), uint(p[i])
		if u >= vars || v >= vars || w >= vars {
			return false
		}
		ofU, ofV, ofW := cover[u], cover[v], cover[w]
		isOne[u], isOne[v], isOne[w] = true, true, true
		ofU.hit(&hits)
		ofV.hit(&hits)
		ofW.hit(&hits)
	}
	return bytes.IndexByte(hits[:c.exactlyOnes], 0) < 0
}
