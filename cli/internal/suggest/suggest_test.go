package suggest

import "testing"

func TestTheNearestWordIsFewEditsAwayOrAContinuation(t *testing.T) {
	words := []string{"solve", "count", "counts", "thermometer"}
	for typed, want := range map[string]string{
		"slove":  "solve", // a swap is one edit
		"SOLV":   "solve",
		"countx": "count", // of two that are as near, the first
		"therm":  "thermometer",
		"th":     "", // too short a start
		"sxxve":  "", // too many edits for five letters
	} {
		if got, _ := Nearest(typed, words); got != want {
			t.Errorf("the word nearest to %q is %q, want %q", typed, got, want)
		}
	}
}
