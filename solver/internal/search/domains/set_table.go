package domains

import (
	"math/bits"

	"oddoku/internal/combination"
)

// This file often masks an index, as in "& allSetValues". That never changes the index, unless a
// comment says so. It shows the compiler that the index is within its table, and saves a bounds check.
const (
	// allSetValues holds every value that a set can have.
	allSetValues valueSet = 1<<MaxSetValues - 1

	// maxSetNumber is the last bit of a setFamily. Nine values have at most 126 sets of one size.
	maxSetNumber = 2*wordBits - 1

	// maxSetTotal is the last bit of a valueSet, which is also used for a set of totals. No set
	// has a total above 0 + 1 + … + 8 = 36.
	maxSetTotal = MaxValues - 1
)

// setFamily is a collection of sets of values, all of one size. It has a bit for each set, by the
// number that the set has in its [setTable].
type setFamily struct{ low, high uint64 }

// familyOf returns the family of just one set.
func familyOf(number int) setFamily {
	if number < wordBits {
		return setFamily{low: 1 << number}
	}
	return setFamily{high: 1 << (number - wordBits)}
}

func (f setFamily) and(g setFamily) setFamily {
	return setFamily{low: f.low & g.low, high: f.high & g.high}
}

func (f setFamily) or(g setFamily) setFamily {
	return setFamily{low: f.low | g.low, high: f.high | g.high}
}

func (f setFamily) except(g setFamily) setFamily {
	return setFamily{low: f.low &^ g.low, high: f.high &^ g.high}
}

func (f setFamily) isEmpty() bool { return f.low|f.high == 0 }

// first returns the lowest number of a set in a family that is not empty.
func (f setFamily) first() int {
	if f.low != 0 {
		return bits.TrailingZeros64(f.low)
	}
	return wordBits + bits.TrailingZeros64(f.high)
}

// setTable numbers all the sets of so many values, and answers each question about them with a
// family, in one look-up. So [setSum] filters up to 126 sets at once, by ANDing two pairs of words.
//
// If there were only four values, the table for sets of two would have these entries:
//
//	set                    {0,1} {0,2} {0,3} {1,2} {1,3} {2,3}
//	withAnyOf({2,3})         0     1     1     1     1     1
//	withAllOf({2,3})         0     0     0     0     0     1
//	withTotal(3)             0     0     1     1     0     0
type setTable struct {
	all     setFamily
	anyOf   [allSetValues + 1]setFamily
	allOf   [allSetValues + 1]setFamily
	byTotal [maxSetTotal + 1]setFamily
	totals  [maxSetNumber + 1]uint8 // indexed by the number of a set
}

// withAnyOf returns the sets that hold at least one of some values. Here the mask does drop the
// values that no set has, so the argument may be a complement.
func (t *setTable) withAnyOf(values valueSet) setFamily { return t.anyOf[values&allSetValues] }

// withAllOf returns the sets that hold every one of some values.
func (t *setTable) withAllOf(values valueSet) setFamily { return t.allOf[values&allSetValues] }

// withTotal returns the sets whose values add up to a total from 0 to maxSetTotal.
func (t *setTable) withTotal(total int) setFamily { return t.byTotal[total&maxSetTotal] }

// totalsOf returns the totals of some sets. It takes one round for each total, not for each set.
func (t *setTable) totalsOf(sets setFamily) valueSet {
	var totals valueSet
	for !sets.isEmpty() {
		total := int(t.totals[sets.first()&maxSetNumber] & maxSetTotal)
		totals |= 1 << total
		sets = sets.except(t.withTotal(total))
	}
	return totals
}

// newSetTable builds the table for the sets of so many values.
func newSetTable(size int) *setTable {
	t := new(setTable)

	// Number the sets, total by total, and enter each under its single values.
	number := 0
	least, most := combination.Bounds(size, 0, MaxSetValues-1)
	for total := least; total <= most; total++ {
		for set := range combination.Sets(allSetValues, size, total) {
			own := familyOf(number)
			t.all = t.all.or(own)
			t.byTotal[total] = t.byTotal[total].or(own)
			t.totals[number] = uint8(total)
			for rest := set; rest != 0; rest &= rest - 1 {
				value := rest.lowestOnly()
				t.anyOf[value] = t.anyOf[value].or(own)
			}
			number++
		}
	}

	// The entry for several values follows from that of the lowest and that of the others.
	t.allOf[0] = t.all
	for values := valueSet(1); values <= allSetValues; values++ {
		lowest := values.lowestOnly()
		others := values &^ lowest
		t.anyOf[values] = t.anyOf[lowest].or(t.anyOf[others])
		t.allOf[values] = t.anyOf[lowest].and(t.allOf[others])
	}
	return t
}

// setTables holds the table for each size of set, once that has been needed. They depend on no model.
type setTables [MaxSetValues + 1]*setTable

func (tables *setTables) forSize(size int) *setTable {
	if tables[size] == nil {
		tables[size] = newSetTable(size)
	}
	return tables[size]
}
