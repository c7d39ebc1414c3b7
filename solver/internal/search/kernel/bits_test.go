package kernel

import (
	"math/bits"
	"testing"
)

func TestNineWordsAreCountedAndGatheredAtEachPosition(t *testing.T) {
	for column := range uint(1 << 9) {
		position := int(column % 64)
		var words [9]uint64
		for i := range words {
			words[i] = uint64(column>>i&1) << position
		}
		if got := GatherNine(&words, position); got != column {
			t.Errorf("gathered %09b, want %09b", got, column)
		}
		one, two, three := CountNine(&words)
		for i, got := range []uint64{one, two, three} {
			var want uint64
			if bits.OnesCount(column) > i {
				want = 1 << position
			}
			if got != want {
				t.Errorf("at least %d of %09b: got %#x, want %#x", i+1, column, got, want)
			}
		}
	}
}
