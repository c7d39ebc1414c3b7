package eight

import (
	"math/rand/v2"
	"testing"
)

func TestCountAboveAgreesWithALoop(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 5000 {
		bytes := make([]byte, random.IntN(30))
		limit := uint8(random.IntN(128))
		want := 0
		for i := range bytes {
			bytes[i] = byte(random.IntN(256))
			if bytes[i] > limit {
				want++
			}
		}
		if got := CountAbove(bytes, limit); got != want {
			t.Fatalf("%v has %d above %d, not %d", bytes, want, limit, got)
		}
	}
}
