package solver

import (
	"errors"
	"testing"

	"oddoku/puzzles"
)

func TestBlankTakesAnySizeThatItsRulesFit(t *testing.T) {
	for size := puzzles.MinSize; size <= puzzles.MaxSize; size++ {
		for _, jigsaw := range []bool{false, true} {
			p, err := Request{Size: size, Jigsaw: jigsaw}.Blank()
			if err != nil || p.Size() != size || errors.Is(p.Validate(), puzzles.ErrUnfinished) != jigsaw {
				t.Errorf("size %d, jigsaw %t: got a %s grid and %v, want a blank of that kind", size, jigsaw, p.Kind(), err)
			}
		}
	}
	if _, err := (Request{Size: 6, Jigsaw: true, Rules: puzzles.FourSquare}).Blank(); err == nil {
		t.Error("four-square fits a 6×6 grid, want an error")
	}
}
