package search

import (
	"math/bits"
	"math/rand/v2"
)

// Both kernels keep nine words in which one bit position is one constraint. The
// loops over them are written out, since the compiler does not unroll them.
type word interface{ uint32 | uint64 }

// countNine returns the positions at which at least one, at least two and at
// least three of the words have a bit set.
func countNine[W word](w *[9]W) (some, several, many W) {
	odd0, odd1, odd2 := w[0]^w[1]^w[2], w[3]^w[4]^w[5], w[6]^w[7]^w[8]
	two0 := majority(w[0], w[1], w[2])
	two1 := majority(w[3], w[4], w[5])
	two2 := majority(w[6], w[7], w[8])
	odd, two := odd0|odd1|odd2, two0|two1|two2
	return odd | two, two | majority(odd0, odd1, odd2), majority(two0, two1, two2) | two&odd | odd0&odd1&odd2
}

// majority has the bits that are set in at least two of a, b and c.
func majority[W word](a, b, c W) W { return a&b | (a|b)&c }

// gatherNine has bit i set if word i has its bit set at a position.
func gatherNine[W word](w *[9]W, position int) uint {
	p := position & 63
	return uint(uint64(w[0])>>p&1 | uint64(w[1])>>p&1<<1 | uint64(w[2])>>p&1<<2 |
		uint64(w[3])>>p&1<<3 | uint64(w[4])>>p&1<<4 | uint64(w[5])>>p&1<<5 |
		uint64(w[6])>>p&1<<6 | uint64(w[7])>>p&1<<7 | uint64(w[8])>>p&1<<8)
}

// pickBit returns the position of the lowest bit that is set, or of a random one.
func pickBit(set uint, shuffle *rand.Rand) int {
	if shuffle != nil {
		for range shuffle.IntN(bits.OnesCount(set)) {
			set &= set - 1
		}
	}
	return bits.TrailingZeros(set)
}
