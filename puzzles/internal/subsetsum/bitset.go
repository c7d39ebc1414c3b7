package subsetsum

import "math/bits"

const (
	wordShift = 6
	wordBits  = 1 << wordShift
)

// bitset is a set of small numbers. The number i is bit i%64 of word i/64.
type bitset []uint64

func (b bitset) has(i int) bool { return b[i/wordBits]&(1<<(i%wordBits)) != 0 }

func (b bitset) add(i int) { b[i/wordBits] |= 1 << (i % wordBits) }

func (b bitset) remove(i int) { b[i/wordBits] &^= 1 << (i % wordBits) }

// all yields the numbers in rising order. The loop's body may remove the current one.
func (b bitset) all(yield func(int) bool) {
	for w, word := range b {
		for ; word != 0; word &= word - 1 {
			if !yield(wordBits*w + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}

// wordFrom returns the 64 bits from a number on. The number may be negative or past the
// end, and the bits outside the set are 0.
func (b bitset) wordFrom(first int) uint64 {
	w := first >> wordShift // Unlike division, this rounds a negative number down.
	offset := uint(first & (wordBits - 1))
	var word uint64
	// As a uint, a negative index is too large, so one comparison checks both bounds.
	if uint(w) < uint(len(b)) {
		word = b[w] >> offset
	}
	if uint(w+1) < uint(len(b)) {
		word |= b[w+1] << (wordBits - offset)
	}
	return word
}

// addShifted adds i + shift for each number i of another set, as far as b has room.
func (b bitset) addShifted(other bitset, shift int) {
	for w := range b {
		b[w] |= other.wordFrom(wordBits*w - shift)
	}
}

// meetsShifted reports whether b has i + shift for some number i of another set.
func (b bitset) meetsShifted(other bitset, shift int) bool {
	for w := range b {
		if b[w]&other.wordFrom(wordBits*w-shift) != 0 {
			return true
		}
	}
	return false
}

// table is bitsets of one width, laid end to end.
type table struct {
	words []uint64
	width int // of a row, in words
}

func (t table) row(i int) bitset { return t.words[i*t.width:][:t.width] }

// arena is zeroed words that are handed out from the front. When too few are left, a
// request is allocated by itself. Each method returns the rest of the arena.
type arena []uint64

// bitset returns an empty set with room for the numbers below limit.
func (a arena) bitset(limit int) (bitset, arena) { return a.take(wordsFor(limit)) }

// table returns so many such sets.
func (a arena) table(rows, limit int) (table, arena) {
	width := wordsFor(limit)
	words, rest := a.take(rows * width)
	return table{words: words, width: width}, rest
}

func (a arena) take(words int) ([]uint64, arena) {
	if words > len(a) {
		return make([]uint64, words), a
	}
	return a[:words], a[words:]
}

func wordsFor(limit int) int { return (limit + wordBits - 1) >> wordShift }
