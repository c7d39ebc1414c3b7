package kernel

import (
	"math/bits"
	"math/rand/v2"
)

// Word is a machine word that is used as a row of independent bits.
//
// The band and lane kernels keep nine words in which each bit position is one
// constraint, and each word is one of that constraint's variables. The loops over
// the nine are written out, because the compiler does not unroll them.
type Word interface{ uint32 | uint64 }

// CountNine counts, at every bit position at once, how many of the words have
// that bit set. It returns the positions where the count reaches one, two and three.
//
//	w[0]         1 1 1 0
//	w[1]         1 1 0 0
//	w[2]         1 0 0 0    and the other six words are zero
//	atLeastOne   1 1 1 0
//	atLeastTwo   1 1 0 0
//	atLeastThree 1 0 0 0
//
// Three full adders each turn three words into a sum bit, worth one, and a carry
// bit, worth two. The results say which mixes of those six bits are worth enough.
func CountNine[W Word](w *[9]W) (atLeastOne, atLeastTwo, atLeastThree W) {
	sum0 := w[0] ^ w[1] ^ w[2]
	sum1 := w[3] ^ w[4] ^ w[5]
	sum2 := w[6] ^ w[7] ^ w[8]
	carry0 := majority(w[0], w[1], w[2])
	carry1 := majority(w[3], w[4], w[5])
	carry2 := majority(w[6], w[7], w[8])
	anySum := sum0 | sum1 | sum2
	anyCarry := carry0 | carry1 | carry2

	atLeastOne = anySum | anyCarry
	atLeastTwo = anyCarry | majority(sum0, sum1, sum2)
	atLeastThree = majority(carry0, carry1, carry2) | anyCarry&anySum | sum0&sum1&sum2
	return atLeastOne, atLeastTwo, atLeastThree
}

// majority has the bits that are set in at least two of a, b and c.
func majority[W Word](a, b, c W) W { return a&b | (a|b)&c }

// GatherNine reads one bit position down the nine words: bit i of the result is
// the bit that word i has at that position.
func GatherNine[W Word](w *[9]W, position int) uint {
	const inWord = 63 // Masking tells the compiler that the shifts need no range check.
	p := position & inWord
	return uint(uint64(w[0])>>p&1 | uint64(w[1])>>p&1<<1 | uint64(w[2])>>p&1<<2 |
		uint64(w[3])>>p&1<<3 | uint64(w[4])>>p&1<<4 | uint64(w[5])>>p&1<<5 |
		uint64(w[6])>>p&1<<6 | uint64(w[7])>>p&1<<7 | uint64(w[8])>>p&1<<8)
}

// PickBit returns the position of a bit that is set: the lowest if shuffle is
// nil, and otherwise a random one. The set must not be empty.
func PickBit(set uint, shuffle *rand.Rand) int {
	if shuffle != nil {
		skipped := shuffle.IntN(bits.OnesCount(set))
		for range skipped {
			set &= set - 1
		}
	}
	return bits.TrailingZeros(set)
}
