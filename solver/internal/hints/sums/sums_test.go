package sums

import (
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/hinttest"
)

func TestCages(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "the last cell",
			Find:  LastCell(),
			Clues: []puzzles.Clue{hinttest.Clue("cage", 15, "r1c123")},
			Start: "r1c1=2 r1c2=6",
			Gives: "r1c3=7",
			Says:  "has 8 so far, so r1c3 must be 7",
		},
		{
			Name:  "one combination",
			Find:  OnlyCombination(),
			Clues: []puzzles.Clue{hinttest.Clue("cage", 17, "r1c12")},
			Gives: "r1c12-1234567",
			Says:  "The only way is 8+9.",
		},
		{
			Name:  "several combinations",
			Find:  Combinations(),
			Clues: []puzzles.Clue{hinttest.Clue("cage", 10, "r1c12")},
			Start: "r1c1-1",
			Gives: "r1c12-5 r1c2-9",
			Says:  "would leave",
		},
		{
			Name:  "pointing",
			Find:  Pointing,
			Clues: []puzzles.Clue{hinttest.Clue("cage", 8, "r1c345")},
			Gives: "r1c126789-1",
			Says:  "Every way takes a 1",
		},
		{
			Name:  "a naked set",
			Find:  Subsets,
			Clues: []puzzles.Clue{hinttest.Clue("cage", 23, "r4c1234")},
			Start: "r4c12=67",
			Gives: "r4c34-67",
			Says:  "which uses up those digits",
		},
		{
			Name:    "a hidden set",
			Find:    Subsets,
			Clues:   []puzzles.Clue{hinttest.Clue("cage", 8, "r1c123")},
			Start:   "r1c23=2345",
			Gives:   "r1c1-23456789",
			Variant: HiddenSet,
			Says:    "Every way takes 1, which only r1c1 can hold.",
		},
	})
}

func TestTheTotalsOfHouses(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name: "an innie",
			Find: Leftovers(),
			Clues: []puzzles.Clue{
				hinttest.Clue("cage", 10, "r1c1234"),
				hinttest.Clue("cage", 26, "r1c5678"),
			},
			Gives: "r1c9=9",
			Says:  "which leaves 9 for r1c9",
		},
		{
			Name: "innies",
			Find: Leftovers(),
			Clues: []puzzles.Clue{
				hinttest.Clue("cage", 10, "r1c1234"),
				hinttest.Clue("cage", 18, "r1c567"),
			},
			Gives:   "r1c89-1234567",
			Variant: SeveralInside,
			Says:    "which leaves 17 for r1c8 and r1c9",
		},
		{
			Name: "an outie",
			Find: Leftovers(),
			Clues: []puzzles.Clue{
				hinttest.Clue("cage", 15, "r1c12345"),
				hinttest.Clue("cage", 31, "r1c6789 r2c9"),
			},
			Gives:   "r2c9=1",
			Variant: OneOutside,
			Says:    "the extra 1 is in r2c9",
		},
		{
			Name: "cells on both sides",
			Find: AcrossHouses,
			Clues: []puzzles.Clue{
				hinttest.Clue("cage", 14, "r1c123 r2c1"),
				hinttest.Clue("cage", 26, "r1c45678"),
			},
			Gives: "r1c9-12345",
			Says:  "r1c9 is at least 6",
		},
	})
}
