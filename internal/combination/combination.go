// Package combination lists the sets of numbers that add up to a total, which
// killer solvers call combinations: three different digits make 8 as 1+2+5 or
// as 1+3+4.
//
// A set is a word in which bit k stands for the number k. Every list or table of
// combinations in oddoku starts from [Sets].
package combination

import (
	"iter"
	"math/bits"
)

// Set is a set of small numbers, with bit k standing for k.
type Set interface{ ~uint16 | ~uint32 | ~uint64 }

// Bounds returns the least and the most that count different numbers from
// lowest to highest can add up to.
func Bounds(count, lowest, highest int) (least, most int) {
	staircase := count * (count - 1) / 2 // 0 + 1 + … + (count−1)
	return count*lowest + staircase, count*highest - staircase
}

// Sets yields each set of count members of the pool that adds up to the total.
// They come in falling order as words, so sets with a larger member come first.
func Sets[S Set](pool S, count, total int) iter.Seq[S] {
	return func(yield func(S) bool) { extend(0, pool, count, total, yield) }
}

// extend adds count more members of the pool to those chosen, and returns false
// once yield has. The pool's highest member is either in a set or not, so trying
// both meets each set once. A branch ends when the total is beyond its bounds.
func extend[S Set](chosen, pool S, count, total int, yield func(S) bool) bool {
	if count == 0 {
		return total != 0 || yield(chosen)
	}
	if bits.OnesCount64(uint64(pool)) < count {
		return true
	}
	lowest := bits.TrailingZeros64(uint64(pool))
	highest := bits.Len64(uint64(pool)) - 1
	if least, most := Bounds(count, lowest, highest); total < least || total > most {
		return true
	}
	pool &^= 1 << highest
	return extend(chosen|1<<highest, pool, count-1, total-highest, yield) &&
		extend(chosen, pool, count, total, yield)
}

// WithRepeats yields each way to make the total from count members of the pool,
// where a member may be used more than once. Each way is a new slice in rising
// order. The pool's highest member and the count must add up to 64 at most.
//
// Adding 0, 1, 2, … to the members of such a way makes them all different, as
// 2+2+5 becomes 2+3+7, and subtracting undoes it. So the ways are the sets for a
// total that is larger by as much, less those that leave the pool.
func WithRepeats[S Set](pool S, count, total int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		var raised uint64 // every number that a member can be raised to
		for rise := range count {
			raised |= uint64(pool) << rise
		}
		rises, _ := Bounds(count, 0, count)
		for set := range Sets(raised, count, total+rises) {
			if way, ok := lower(set, uint64(pool)); ok && !yield(way) {
				return
			}
		}
	}
}

// lower subtracts 0, 1, 2, … from the members of a set, and reports whether all
// the results are in the pool.
func lower(set, pool uint64) (way []int, ok bool) {
	for rest := set; rest != 0; rest &= rest - 1 {
		member := bits.TrailingZeros64(rest) - len(way)
		if pool&(1<<member) == 0 {
			return nil, false
		}
		way = append(way, member)
	}
	return way, true
}
