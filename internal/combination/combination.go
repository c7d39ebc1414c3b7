// Package combination lists the sets of numbers that add up to a total, which
// killer solvers call combinations: three different digits make 8 as 1+2+5 or
// as 1+3+4.
//
// A set is a word in which bit k stands for the number k. Every list or table of
// combinations in oddoku starts from this package.
package combination

import (
	"iter"
	"math/bits"
	"slices"
)

// Set is a set of small numbers, with bit k standing for k.
type Set interface{ ~uint16 | ~uint32 | ~uint64 }

// Bounds returns the least and the most that count different numbers from
// lowest to highest can add up to.
func Bounds(count, lowest, highest int) (least, most int) {
	staircase := count * (count - 1) / 2 // 0 + 1 + … + (count−1)
	return count*lowest + staircase, count*highest - staircase
}

// HouseTotal is 1 + 2 + … + size, which every full house adds up to: 45 on 9×9.
func HouseTotal(size int) int { return size * (size + 1) / 2 }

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
	lowest, highest := ends(pool)
	if least, most := Bounds(count, lowest, highest); total < least || total > most {
		return true
	}
	pool &^= 1 << highest
	return extend(chosen|1<<highest, pool, count-1, total-highest, yield) &&
		extend(chosen, pool, count, total, yield)
}

// WithRepeats yields each way to make the total from count members of the pool,
// where a member may be used more than once. Each way is a new slice in rising
// order, and ways with a larger member come first.
func WithRepeats[S Set](pool S, count, total int) iter.Seq[[]int] {
	return func(yield func([]int) bool) { fillDown(make([]int, count), pool, count, total, yield) }
}

// fillDown fills the first count places of a way, from the last of them down. It
// is [extend], except that a member stays in the pool when it is taken.
func fillDown[S Set](way []int, pool S, count, total int, yield func([]int) bool) bool {
	if count == 0 {
		return total != 0 || yield(slices.Clone(way))
	}
	lowest, highest := ends(pool)
	if pool == 0 || total < count*lowest || total > count*highest {
		return true
	}
	way[count-1] = highest
	return fillDown(way, pool, count-1, total-highest, yield) &&
		fillDown(way, pool&^(1<<highest), count, total, yield)
}

func ends[S Set](pool S) (lowest, highest int) {
	return bits.TrailingZeros64(uint64(pool)), bits.Len64(uint64(pool)) - 1
}
