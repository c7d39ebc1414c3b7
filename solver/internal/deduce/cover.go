package deduce

import (
	"iter"
	"math/bits"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Cover is k exactly-one constraints, the bases, whose open variables all lie in
// k exclusive constraints, the covers. The bases need k ones, and the covers
// have room for no more, so the covers' other variables are 0.
type Cover struct {
	Deduction
	Bases, Covers []bilp.Row
}

// Overlaps yields the covers with k = 1 of a base: every other constraint that
// holds all of its open variables, and more.
func (a *Assignment) Overlaps(base bilp.Row) iter.Seq[Cover] {
	return func(yield func(Cover) bool) {
		if a.Left(base) < 2 {
			return
		}
		vars := a.Vars(base)
		first := vars[slices.IndexFunc(vars, func(v bilp.Var) bool { return a.value[v] == Open })]
		for _, row := range a.Columns.Of(first) {
			escapes := func(v bilp.Var) bool { return a.value[v] == Open && !a.holds(row, v) }
			if a.Left(row) > a.Left(base) && !slices.ContainsFunc(vars, escapes) {
				if !yield(a.NewCover([]bilp.Row{base}, []bilp.Row{row})) {
					return
				}
			}
		}
	}
}

// Table is a family of bases with no variable in common, and a family of up to
// 32 covers that has each of their variables once.
type Table struct {
	Bases, Covers []bilp.Row
	// CoverOf gives, for each variable of each base in turn, its index in Covers.
	CoverOf [][]uint8
}

// NewTable returns the table of two families, or false if some variable of a
// base is in none of the covers.
func (a *Assignment) NewTable(bases, covers []bilp.Row) (Table, bool) {
	t := Table{Bases: bases, Covers: covers}
	for _, base := range bases {
		indexes := make([]uint8, len(a.Vars(base)))
		for i, v := range a.Vars(base) {
			index := -1
			for _, row := range a.Columns.Of(v) {
				index = max(index, slices.Index(covers, row))
			}
			if index < 0 {
				return Table{}, false
			}
			indexes[i] = uint8(index)
		}
		t.CoverOf = append(t.CoverOf, indexes)
	}
	return t, true
}

// Covers yields the covers of size k in a table that fix some variable.
func (a *Assignment) Covers(t *Table, k int) iter.Seq[Cover] {
	return func(yield func(Cover) bool) {
		s := coverSearch{k: k, room: k}
		var usable uint32
		for i, base := range t.Bases {
			if left := a.Left(base); left < 2 || left > k*k {
				continue
			}
			var reach uint32
			for j, v := range a.Vars(base) {
				if a.value[v] == Open {
					reach |= 1 << t.CoverOf[i][j]
				}
			}
			if bits.OnesCount32(reach) <= k {
				s.reach[i] = reach
				usable |= 1 << i
			}
		}
		s.extend(usable, 0, 0, func(bases, covers uint32) bool {
			baseRows, coverRows := pick(t.Bases, bases), pick(t.Covers, covers)
			return a.leftIn(coverRows) == a.leftIn(baseRows) || yield(a.NewCover(baseRows, coverRows))
		})
	}
}

// coverSearch holds sets of a table's bases and covers as bits.
type coverSearch struct {
	k     int        // the bases to choose
	room  int        // the most covers that they may reach
	reach [32]uint32 // by base, the covers that its open variables are in
}

func (s *coverSearch) extend(untried, bases, covers uint32, yield func(bases, covers uint32) bool) bool {
	missing := s.k - bits.OnesCount32(bases)
	if missing == 0 {
		return yield(bases, covers)
	}
	for bits.OnesCount32(untried) >= missing {
		i := bits.TrailingZeros32(untried)
		untried &^= 1 << i
		if wider := covers | s.reach[i]; bits.OnesCount32(wider) <= s.room && !s.extend(untried, bases|1<<i, wider, yield) {
			return false
		}
	}
	return true
}

func pick(rows []bilp.Row, set uint32) []bilp.Row {
	picked := make([]bilp.Row, 0, bits.OnesCount32(set))
	for ; set != 0; set &= set - 1 {
		picked = append(picked, rows[bits.TrailingZeros32(set)])
	}
	return picked
}

func (a *Assignment) leftIn(rows []bilp.Row) int {
	total := 0
	for _, row := range rows {
		total += a.Left(row)
	}
	return total
}

func (a *Assignment) inAny(rows []bilp.Row, v bilp.Var) bool {
	return slices.ContainsFunc(rows, func(row bilp.Row) bool { return a.holds(row, v) })
}

// NewCover works out what follows from bases that are known to lie in covers.
func (a *Assignment) NewCover(bases, covers []bilp.Row) Cover {
	c := Cover{Bases: bases, Covers: covers, Deduction: Deduction{Rows: slices.Concat(bases, covers)}}
	for _, row := range covers {
		for _, v := range a.Vars(row) {
			if a.value[v] == Open && !a.inAny(bases, v) {
				c.Zeros = append(c.Zeros, v)
			}
		}
	}
	for _, row := range bases {
		for _, v := range a.Vars(row) {
			if !a.inAny(covers, v) {
				c.Premises = append(c.Premises, v)
			}
		}
	}
	slices.Sort(c.Zeros)
	return c
}
