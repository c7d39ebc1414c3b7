package puzzles_test

import (
	"testing"

	"oddoku/puzzles/format"
)

func TestAClueThatSaysNothingIsFound(t *testing.T) {
	const fortress = "minimum: r1c2\nminimum: r2c1\nminimum: r1c1"
	for lines, want := range map[string]int{
		"double-arrow: r1c1 r1c2":        1,
		"double-arrow: r1c1 r1c2 r1c3":   0,
		"between: r1c1 r1c2":             1,
		"between: r1c1 r1c2 r1c3":        0,
		"zipper: r1c1 r1c2":              1,
		"zipper: r1c1 r1c2 r1c3":         0,
		"region-sum: r1c1 r1c2 r2c2":     1,
		"region-sum: r1c1 r1c2 r1c3":     0,
		"palindrome: r1c1 r1c2 r1c1":     1,
		"palindrome: r2c2 r3c3":          0,
		"whispers: 1 r1c1 r1c2":          1,
		"whispers: 1 r2c2 r3c3":          0,
		"house: r1c1":                    1,
		"house: r1c1 r1c4":               1,
		"house: r1c1 r4c4":               0,
		"cage: 10 r1c1 r1c2 r1c3 r1c4":   1,
		"cage: 11 r1c1 r1c2 r1c3 r1c4":   0,
		"cage: 10 r1c1 r1c2 r1c3 r2c3":   0,
		"renban: r1c1 r1c2 r1c3 r1c4":    1,
		"renban: r1c1 r1c2 r1c3":         0,
		"quadruple: 12 r1c1":             1,
		"quadruple: 11 r1c1":             0,
		"quadruple: 12 r2c2":             0,
		"candidates: 1234 r1c1":          1,
		"candidates: 123 r1c1":           0,
		"house: r1c1\nzipper: r1c1 r1c2": 2,
		fortress:                         0,
	} {
		g, err := format.Parse(lines + "\ngrid:\ne...\n....\n....\n....\n")
		if err != nil {
			t.Fatal(err)
		}
		if got := g.Puzzle.VacuousClues(); len(got) != want {
			t.Errorf("%q: %d clues say nothing, want %d", lines, len(got), want)
		}
	}
}
