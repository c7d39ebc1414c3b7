package clues

import (
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/hinttest"
	"oddoku/solver/internal/hints/linear"
)

func TestPairsAndLines(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "a digit with no partner",
			Find:  Unpartnered(),
			Clues: []puzzles.Clue{hinttest.Clue("whispers", 5, "r1c123")},
			Gives: "r1c123-5",
			Says:  "5 cannot stand on the whisper",
		},
		{
			Name:  "a black dot",
			Find:  PairSupport(),
			Clues: []puzzles.Clue{hinttest.Clue("ratio", 2, "r1c12")},
			Start: "r1c1=24",
			Gives: "r1c2-35679",
			Says:  "r1c1 is 2 or 4, so r1c2 can only be 1, 2, 4 or 8.",
		},
		{
			Name:  "a thermometer",
			Find:  RisingLines(),
			Clues: []puzzles.Clue{hinttest.Clue("thermometer", 0, "r1c1234")},
			Gives: "r1c2-1 r1c3-12 r1c4-123",
			Says:  "r1c4 is fourth on the thermometer",
		},
		{
			Name:  "a renban line",
			Find:  Ways(),
			Clues: []puzzles.Clue{hinttest.Clue("renban", 0, "r1c123")},
			Start: "r1c1=1",
			Gives: "r1c23-456789",
			Says:  "which leaves only the run 123",
		},
		{
			Name:  "a quadruple",
			Find:  Ways(),
			Clues: []puzzles.Clue{hinttest.Clue("quadruple", 0, "r12c12", 1, 2, 3, 4)},
			Gives: "r12c12-56789",
			Says:  "That takes up r1c1, r1c2, r2c1 and r2c2",
		},
	})
}

func TestEquations(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "the last cell",
			Find:  Equations(linear.LastCell),
			Clues: []puzzles.Clue{hinttest.Arrow("r1c123")},
			Start: "r1c1=9 r1c2=4",
			Gives: "r1c3=5",
			Says:  "r1c3 must be 5",
		},
		{
			Name:  "bounds",
			Find:  Equations(linear.Bounds),
			Clues: []puzzles.Clue{hinttest.Arrow("r1c1234")},
			Gives: "r1c1-12345",
			Says:  "so add up to at least 6",
		},
		{
			Name:  "ways",
			Find:  Equations(linear.Ways),
			Clues: []puzzles.Clue{hinttest.Arrow("r1c123")},
			Start: "r1c2=15 r1c3=23",
			Gives: "r1c1-12569",
			Says:  "r1c2 and r1c3 differ, in row 1",
		},
	})
}

func TestParity(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "across a dot",
			Find:  PairParity(),
			Clues: []puzzles.Clue{hinttest.Clue("difference", 1, "r1c12")},
			Start: "r1c1=2468",
			Gives: "r1c2-2468",
			Says:  "r1c1 can only be even, so r1c2 is odd.",
		},
		{
			Name:  "in a sum",
			Find:  SumParity(),
			Clues: []puzzles.Clue{hinttest.Clue("cage", 15, "r1c123")},
			Start: "r1c12=13579",
			Gives: "r1c3-2468",
			Says:  "so r1c3 must be odd",
		},
		{
			Name: "over a house",
			Find: ParityCounts,
			Clues: []puzzles.Clue{
				hinttest.Clue("difference", 1, "r1c12"),
				hinttest.Clue("difference", 1, "r1c34"),
				hinttest.Clue("difference", 1, "r1c56"),
				hinttest.Clue("difference", 1, "r1c78"),
			},
			Gives: "r1c9-2468",
			Says:  "That leaves none for r1c9",
		},
	})
}

func TestBlocks(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "on the clue",
			Find:  SelfBlocks(),
			Clues: []puzzles.Clue{hinttest.Clue("whispers", 5, "r1c123")},
			Start: "r1c2=14 r1c13=6789",
			Gives: "r1c2-4",
			Says:  "would be the same in row 1",
		},
		{
			Name:  "from all its places",
			Find:  Pointing,
			Clues: []puzzles.Clue{hinttest.Clue("renban", 0, "r1c12345")},
			Gives: "r1c6789-5",
			Says:  "Every way to meet it has a 5",
		},
		{
			Name:  "from some of its places",
			Find:  OutsideBlocks,
			Clues: []puzzles.Clue{hinttest.Arrow("r4c4 r3c56 r4c7")},
			Start: "r4c4=5 r3c56=123 r4c7=12",
			Gives: "r3c123489-1 r12c456-1",
			Says:  "has a 1 in r3c5 or r3c6",
		},
	})
}
