package solver

import (
	"errors"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

func TestVetNamesItsDoubt(t *testing.T) {
	const solved = "1234341221434321"
	grid := func(line string) puzzles.Puzzle { return must(format.Parse(line)).Puzzle }
	var none puzzles.Grid[puzzles.Digit]
	for _, test := range []struct {
		line    string
		claimed puzzles.Grid[puzzles.Digit]
		want    string
	}{
		{solved, none, ""},
		{solved, grid(solved).Givens, ""},
		{solved, grid("4321214334121234").Givens, "another solution"},
		{"11..............", none, "no solution"},
		{"1...............", none, "several solutions"},
	} {
		if got := New().Vet(t.Context(), grid(test.line), test.claimed); !strings.Contains(got, test.want) || (got == "") != (test.want == "") {
			t.Errorf("%s: got %q, want %q", test.line, got, test.want)
		}
	}
}

func TestBlankTakesAnySizeThatItsRulesFit(t *testing.T) {
	for size := puzzles.MinSize; size <= puzzles.MaxSize; size++ {
		for _, jigsaw := range []bool{false, true} {
			p, err := Request{Size: size, Jigsaw: jigsaw}.Blank()
			if err != nil || p.Size() != size || errors.Is(p.Validate(), puzzles.ErrUnfinished) != jigsaw {
				t.Errorf("size %d, jigsaw %t: got a %s grid and %v", size, jigsaw, p.Kind(), err)
			}
		}
	}
	if _, err := (Request{Size: 6, Jigsaw: true, Rules: puzzles.FourSquare}).Blank(); err == nil {
		t.Error("four-square fits a 6×6 grid")
	}
}
