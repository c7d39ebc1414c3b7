package solver

import (
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

func TestVetSaysWhatSuggestsAMissingRule(t *testing.T) {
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
		got := New().Vet(t.Context(), grid(test.line), test.claimed)
		if !strings.Contains(got, test.want) || (got == "") != (test.want == "") {
			t.Errorf("%s: got %q, want %q", test.line, got, test.want)
		}
	}
}
