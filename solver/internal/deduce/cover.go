package deduce

import (
	"iter"
	"math/bits"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Cover is the pigeonhole argument. Take k exactly-one constraints with no
// variable in common, the bases, whose open variables all lie in k exclusive
// constraints, the covers. The bases need k ones, and the covers have room for
// no more than k, so every other variable of the covers is 0.
//
//	         cover 1  cover 2
//	base 1      a        b       a + b = 1
//	base 2      c        d       c + d = 1
//	            e        f       a + c + e ≤ 1 and b + d + f ≤ 1, so e = f = 0
type Cover struct {
	Deduction
	Bases, Covers []bilp.Row
}

// NewCover works out what follows from bases whose open variables are known to
// lie in as many covers.
func NewCover(known *Known, bases, covers []bilp.Row) Cover {
	c := Cover{Bases: bases, Covers: covers}
	c.Rows = slices.Concat(bases, covers)
	for _, cover := range covers {
		for _, v := range known.Vars(cover) {
			if known.IsOpen(v) && !known.anyHolds(bases, v) {
				c.Zeros = append(c.Zeros, v)
			}
		}
	}
	slices.Sort(c.Zeros)
	for _, base := range bases {
		for _, v := range known.Vars(base) {
			if !known.anyHolds(covers, v) {
				c.Premises = append(c.Premises, v)
			}
		}
	}
	return c
}

// Overlaps returns the covers of a single base: each other constraint that holds
// all of its open variables, and more.
func Overlaps(known *Known, base bilp.Row) []Cover {
	if known.Left(base) < 2 {
		return nil
	}
	var covers []Cover
	vars := known.Vars(base)
	firstOpen := vars[slices.IndexFunc(vars, known.IsOpen)]
	for _, row := range known.Rows(firstOpen) {
		escapes := func(v bilp.Var) bool { return known.IsOpen(v) && !known.holds(row, v) }
		if known.Left(row) > known.Left(base) && !slices.ContainsFunc(vars, escapes) {
			covers = append(covers, NewCover(known, []bilp.Row{base}, []bilp.Row{row}))
		}
	}
	return covers
}

// maxLines is the most bases, and the most covers, that a table can have.
const maxLines = 32

// lineSet is a set of a table's bases or of its covers. Bit i stands for the i-th.
type lineSet uint32

func (s lineSet) len() int { return bits.OnesCount32(uint32(s)) }

// pick returns the rows that the set stands for.
func (s lineSet) pick(rows []bilp.Row) []bilp.Row {
	picked := make([]bilp.Row, 0, s.len())
	for rest := uint32(s); rest != 0; rest &= rest - 1 {
		picked = append(picked, rows[bits.TrailingZeros32(rest)])
	}
	return picked
}

// Table is a place to look for covers. It lays variables out as in the picture
// of [Cover]: each lies in one of its bases and in one of its covers.
type Table struct {
	Bases, Covers []bilp.Row
	coverOf       [][]uint8 // coverOf[i][j] is the index in Covers of the j-th variable of base i
}

// NewTable returns the table of two families of up to 32 constraints each. It
// returns false if some variable of a base is in none of the covers.
func NewTable(known *Known, bases, covers []bilp.Row) (Table, bool) {
	t := Table{Bases: bases, Covers: covers, coverOf: make([][]uint8, 0, len(bases))}
	for _, base := range bases {
		indexes := make([]uint8, len(known.Vars(base)))
		for j, v := range known.Vars(base) {
			index := -1
			for _, row := range known.Rows(v) {
				index = max(index, slices.Index(covers, row))
			}
			if index < 0 {
				return Table{}, false
			}
			indexes[j] = uint8(index)
		}
		t.coverOf = append(t.coverOf, indexes)
	}
	return t, true
}

// Covers yields the covers with so many bases in a table that fix some variable.
func Covers(known *Known, t *Table, size int) iter.Seq[Cover] {
	return func(yield func(Cover) bool) {
		search := coverSearch{bases: size, mostCovers: size}
		var usable lineSet
		for i, base := range t.Bases {
			// A base may meet a cover in several variables, as a row meets a region, so
			// it is worth a look with up to size variables in each of size covers.
			if left := known.Left(base); left < 2 || left > size*size {
				continue
			}
			var reach lineSet
			for j, v := range known.Vars(base) {
				if known.IsOpen(v) {
					reach |= 1 << t.coverOf[i][j]
				}
			}
			if reach.len() <= size {
				search.reach[i] = reach
				usable |= 1 << i
			}
		}
		search.extend(usable, 0, 0, func(baseSet, coverSet lineSet) bool {
			bases := baseSet.pick(t.Bases)
			covers := coverSet.pick(t.Covers)
			if known.leftIn(covers) == known.leftIn(bases) {
				return true // The covers have no other variable to fix.
			}
			return yield(NewCover(known, bases, covers))
		})
	}
}

// coverSearch lists the ways to choose some bases of a table that reach few covers.
type coverSearch struct {
	bases      int               // how many to choose
	mostCovers int               // how many covers they may reach together
	reach      [maxLines]lineSet // for each base, the covers that hold its open variables
}

// extend adds untried bases to the chosen ones, depth first, and gives up a branch
// as soon as it reaches too many covers. It returns false once yield has.
func (s *coverSearch) extend(untried, chosen, reached lineSet, yield func(bases, covers lineSet) bool) bool {
	missing := s.bases - chosen.len()
	if missing == 0 {
		return yield(chosen, reached)
	}
	for untried.len() >= missing {
		i := bits.TrailingZeros32(uint32(untried))
		untried &^= 1 << i
		wider := reached | s.reach[i]
		if wider.len() > s.mostCovers {
			continue
		}
		if !s.extend(untried, chosen|1<<i, wider, yield) {
			return false
		}
	}
	return true
}
