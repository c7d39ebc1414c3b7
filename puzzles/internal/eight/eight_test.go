package eight

import (
	"math/rand/v2"
	"testing"
)

func TestCountAboveAgreesWithALoop(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 5000 {
		bytes, limit, want := make([]byte, random.IntN(30)), uint8(random.IntN(128)), 0
		for i := range bytes {
			if bytes[i] = byte(random.IntN(256)); bytes[i] > limit {
				want++
			}
		}
		if got := CountAbove(bytes, limit); got != want {
			t.Fatalf("%v has %d above %d, not %d", bytes, want, limit, got)
		}
	}
}
