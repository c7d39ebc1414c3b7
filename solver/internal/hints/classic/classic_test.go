package classic

import (
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/hints/hinttest"
)

func TestSingles(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "full house",
			Find:  FullHouses,
			Start: "r1c1=1 r1c2=2 r1c3=3 r1c4=4 r1c6=6 r1c7=7 r1c8=8 r1c9=9",
			Gives: "r1c5=5",
			Says:  "last empty cell in row 1",
		},
		{
			Name:  "hidden single",
			Find:  HiddenSingles(Regions),
			Start: "r2c4=7 r3c7=7 r1c1=1 r1c2=2",
			Gives: "r1c3=7",
			Says:  "The 7s in r2c4 and r3c7 rule out the other empty cells.",
		},
		{
			Name:  "naked single",
			Find:  NakedSingles,
			Start: "r1c4=1 r1c5=2 r1c6=3 r4c1=4 r5c1=5 r6c1=6 r2c2=7 r3c3=8",
			Gives: "r1c1=9",
			Says:  "Its row has 1, 2 and 3; its column has 4, 5 and 6; its box has 7 and 8.",
		},
	})
}

func TestCovers(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "pointing",
			Find:  LockedCandidates(Regions),
			Start: "r23c123-7 r1c3-7",
			Gives: "r1c456789-7",
			Says:  "The 7 of box 1 can only go in r1c1 or r1c2.",
		},
		{
			Name:  "no pointing while the box has a place off the row",
			Find:  LockedCandidates(Regions),
			Start: "r2c123-7 r3c12-7 r1c3-7",
		},
		{
			Name:  "claiming",
			Find:  LockedCandidates(OtherHouses),
			Start: "r1c456789-7",
			Gives: "r23c123-7",
			Says:  "That uses up the 7 of box 1",
		},
		{
			Name:  "naked pair",
			Find:  NakedSubsets(2),
			Start: "r1c15=27",
			Gives: "r1c2346789-27",
			Says:  "r1c1 and r1c5 can only be 2 or 7.",
		},
		{
			Name:  "hidden pair",
			Find:  HiddenSubsets(2),
			Start: "r1c2346789-27",
			Gives: "r1c15-1345689",
			Says:  "Row 1 has room for 2 and 7 only in r1c1 and r1c5.",
		},
		{
			Name: "even-odd count",
			Find: EvenOddCounts,
			Clues: []puzzles.Clue{
				hinttest.Clue("even", 0, "r2c1"),
				hinttest.Clue("even", 0, "r2c5"),
			},
			Start: "r2c8=2 r2c9=6",
			Gives: "r2c23467-48",
			Says:  "Row 2 lacks two even digits: 4 and 8.",
		},
		{
			Name:  "X-wing",
			Find:  Fish(2),
			Start: "r15c1345789-7",
			Gives: "r2346789c26-7",
			Says:  "can only have it in columns 2 and 6",
		},
		{
			Name:  "finned X-wing",
			Find:  FinnedFish(2),
			Start: "r1c1345789-7 r5c134789-7",
			Gives: "r46c6-7",
			Says:  "or in the fin r5c5",
		},
		{
			Name:    "sashimi X-wing",
			Find:    FinnedFish(2),
			Start:   "r1c1345789-7 r5c136789-7",
			Gives:   "r46c6-7",
			Variant: Sashimi,
			Says:    "or in the fins r5c4 and r5c5",
		},
	})
}

func TestTurbots(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "skyscraper",
			Find:  Skyscrapers,
			Start: "r1c1345789-7 r5c1356789-7",
			Gives: "r23c4-7 r46c6-7",
			Says:  "r1c2 and r5c2 see each other",
		},
		{
			Name:  "two-string kite",
			Find:  Kites,
			Start: "r1c1246789-7 r1256789c1-7",
			Gives: "r4c5-7",
			Says:  "r1c3 and r3c1 see each other",
		},
		{
			Name:  "turbot fish",
			Find:  TurbotFish,
			Start: "r5c2346789-7 r1c23-7 r2c123-7 r3c12-7",
			Gives: "r3c5-7",
			Says:  "r5c1 and r1c1 see each other",
		},
		{
			Name:  "empty rectangle",
			Find:  GroupedTurbots,
			Start: "r13c13-7 r1356789c5-7",
			Gives: "r4c2-7",
			Says:  "the 7 of box 1 goes in r1c2 or r3c2",
		},
	})
}

func TestWings(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "XY-wing",
			Find:  XYWings,
			Start: "r1c1=12 r1c5=13 r5c1=23",
			Gives: "r1c1-3 r5c5-3",
			Says:  "The pivot r1c1 can only be 1 or 2",
		},
		{
			Name:  "XYZ-wing",
			Find:  XYZWings,
			Start: "r1c1=123 r1c5=13 r2c2=23",
			Gives: "r1c23-3",
			Says:  "Otherwise it is 3 itself.",
		},
		{
			Name:  "W-wing",
			Find:  WWings,
			Start: "r1c1=12 r5c5=12 r9c2346789-1",
			Gives: "r1c5-2 r5c1-2",
			Says:  "Either way, r1c1 or r5c5 is 2.",
		},
	})
}

func TestColouringAndAlmostLockedSets(t *testing.T) {
	hinttest.Check(t, []hinttest.Example{
		{
			Name:  "colour trap",
			Find:  Colourings,
			Start: "r1c2346789-7 r2346789c5-7 r5c1346789-7",
			Gives: "r46c1-7 r23c2-7",
			Says:  "one of each group",
		},
		{
			Name:    "colour wrap",
			Find:    Colourings,
			Start:   "r1c2346789-7 r2346789c5-7 r5c1346789-7 r1346789c2-7",
			Gives:   "r1c1-7 r5c5-7 r2c2-7",
			Variant: Wrap,
			Says:    "are in one group and see each other",
		},
		{
			Name:  "remote pair",
			Find:  RemotePairs,
			Start: "r1c15=12 r5c59=12",
			Gives: "r1c2346789-12 r2346789c5-12 r5c1234678-12",
			Says:  "That makes two groups",
		},
		{
			Name:  "ALS-XZ",
			Find:  AlmostLockedPairs,
			Start: "r1c1=12 r5c1=13 r5c5=23",
			Gives: "r1c5-2",
			Says:  "They cannot both have",
		},
	})
}
