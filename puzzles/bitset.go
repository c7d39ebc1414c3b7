package puzzles

import "math/bits"

// bitset is a set of small numbers.
type bitset []uint64

// arena hands out zeroed words, from the stack for as long as they last.
type arena []uint64

func (a arena) take(words int) (bitset, arena) {
	if words > len(a) {
		return make(bitset, words), a
	}
	return bitset(a[:words]), a[words:]
}

func (b bitset) has(i int) bool { return b[i/64]>>(i%64)&1 != 0 }

func (b bitset) add(i int) { b[i/64] |= 1 << (i % 64) }

func (b bitset) all(yield func(int) bool) {
	for w, word := range b {
		for ; word != 0; word &= word - 1 {
			if !yield(64*w + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}

// from returns the 64 bits from some place on, which may lie outside the set.
func (b bitset) from(place int) (word uint64) {
	w := place >> 6
	shift := uint(place & 63)
	if uint(w) < uint(len(b)) {
		word = b[w] >> shift
	}
	if uint(w+1) < uint(len(b)) {
		word |= b[w+1] << (64 - shift)
	}
	return word
}

// addShifted adds each number of another set, plus some amount.
func (b bitset) addShifted(other bitset, by int) {
	for w := range b {
		b[w] |= other.from(64*w - by)
	}
}

func (b bitset) meetsShifted(other bitset, by int) bool {
	for w := range b {
		if b[w]&other.from(64*w-by) != 0 {
			return true
		}
	}
	return false
}

// The numbers in a bitset may be sets themselves. lacking returns the bits of
// word w that stand for sets without member j.
func lacking(w, j int) uint64 {
	if j >= 6 {
		return uint64(w>>(j-6)&1) - 1
	}
	return [...]uint64{0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f, 0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff}[j]
}

// addWith adds each set of another family that lacks member j, with that member.
func (b bitset) addWith(other bitset, j int) {
	for w, word := range other {
		word &= lacking(w, j)
		if word != 0 {
			b[w+1<<j/64] |= word << (1 << j % 64)
		}
	}
}

// without returns word w of the family's sets that have member j, less that member.
func (b bitset) without(w, j int) uint64 {
	if mask := lacking(w, j); mask != 0 {
		return b[w+1<<j/64] >> (1 << j % 64) & mask
	}
	return 0
}
