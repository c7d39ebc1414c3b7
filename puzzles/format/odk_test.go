package format

import (
	"errors"
	"os"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestVersionOneStaysReadable(t *testing.T) {
	saved, err := os.ReadFile("testdata/version1.odk")
	if err != nil {
		t.Fatal(err)
	}
	p, _ := puzzles.New(4)
	p.Title = "Saved\tgame"
	p.Author = "oddoku"
	p.Notes = "First line.\n\nThird line."
	p.Rules, p.Houses = puzzles.Diagonal, [][]puzzles.Cell{{at(1, 2), at(2, 4), at(4, 3)}}
	p.Cages = []puzzles.Cage{{Sum: 7, Cells: []puzzles.Cell{at(3, 1), at(3, 2)}}}
	p.Regions = puzzles.NewGrid[puzzles.Region](4)
	copy(p.Regions.Values(), []puzzles.Region{2, 2, 2, 1, 2, 1, 1, 1, 3, 3, 4, 4, 3, 3, 4, 0})
	copy(p.Givens.Values(), []puzzles.Digit{0: 1, 15: 4})
	copy(p.Marks.Values(), []puzzles.Parity{0: puzzles.Even, 3: puzzles.Odd, 9: puzzles.Even})
	want := puzzles.NewGame(p)
	copy(want.Entries.Values(), []puzzles.Digit{0: 3, 1: 2, 6: 4})
	copy(want.EntryMarks.Values(), []puzzles.Parity{5: puzzles.Odd, 6: puzzles.Even})
	copy(want.Pencil.Values(), []puzzles.Digits{2: puzzles.DigitsOf(3, 4), 8: puzzles.AllDigits(4), 13: puzzles.DigitsOf(2)})
	if got := readOne(t, string(saved)).Game; !got.Equal(want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestWaysToWriteODK(t *testing.T) {
	grid := rows(evenOdd, 9, "", " ", "\n")
	want := readOne(t, "rules: diagonal\ngrid:\n"+grid).Game
	if clues(want.Puzzle) != evenOdd || want.Puzzle.Rules != puzzles.Diagonal {
		t.Fatalf("got %+v", want)
	}
	for name, input := range map[string]string{
		"any case":         "RULES : Diagonal\r\nGrid:\r\n" + strings.ToUpper(grid),
		"rules last":       "grid:\n" + grid + "\n# remark\nrules: diagonal",
		"no spaces":        "rules:diagonal\ngrid:\n" + plain(evenOdd),
		"on one line":      "rules: diagonal\ngrid: " + evenOdd,
		"ruled":            "rules: diagonal\ngrid:\n===\n" + banded(grid, "===") + "===\n",
		"no key for rows":  "rules: diagonal\n" + grid,
		"key after a grid": grid + "\nrules: diagonal",
		"full-width":       "ｒｕｌｅｓ：diagonal\ngrid:\n" + grid,
	} {
		if got := readOne(t, input).Game; !got.Equal(want) {
			t.Errorf("%s: got %+v", name, got)
		}
	}
	expect(t, "4e is two cells in a row of three tokens", "grid:\n4e . .\n4e . . .\n....\n....", "4e..4e...........")
}

func TestRegionLabels(t *testing.T) {
	for _, labels := range []string{"aaababbbccddccdd", "0001011122332233", "xxxexeee**oo**oo"} {
		p := readOne(t, "grid: 1...............\nregions:\n"+rows(labels, 4, "", " ", "\n")).Game.Puzzle
		if p.Validate() != nil || p.RegionOf(at(1, 4)) != 2 || p.RegionOf(at(4, 4)) != 4 {
			t.Errorf("%s: got %v", labels, p.Regions.Values())
		}
	}
}

func TestODKErrors(t *testing.T) {
	const grid = "grid:\n1...\n....\n....\n....\n"
	for want, input := range map[string]string{
		`in:1: oddoku has no key or rule "thermo"`:     "thermo: r1c1 r1c2\n" + grid,
		`in:6: oddoku has no key or rule "clock"`:      grid + "Clock:\n1 2 3 4",
		`in:1: oddoku has no key or rule "antiking"`:   "antiking: true\n" + grid[6:],
		`in:1: oddoku has no rule "antiknight"`:        "rules: diagonal, antiknight\n" + grid,
		`in:1: "rules diagonal" does not start with`:   "rules diagonal\n" + grid,
		`in:6: "cage 3 r1c1" does not start with`:      grid + "cage 3 r1c1",
		`in:2: "3 4" does not start with`:              "title: x\n3 4\n" + grid,
		"in:1: four-square needs a 9×9 grid":           "rules: four-square\n" + grid,
		"in:1: boxes of 2x3 do not hold 4 cells":       "boxes: 2x3\n" + grid,
		"in:6: a cage starts with its sum":             grid + "cage: r1c1",
		"in:6: a house has the cell r5c1":              grid + "house: r1c1 r5c1",
		"in:6: the thermometer at r1c1 has a gap":      grid + "thermometer: r1c1 r1c3",
		"in:6: a thermometer needs two cells":          grid + "thermometer: r1c1",
		`in:6: "3" is not a cell`:                      grid + "thermometer: 3 r1c1 r1c2",
		"in:6: anti-knight is a rule of the whole":     grid + "anti-knight: yes",
		"in:6: write a magic square as":                grid + "magic: r1c1 twice",
		"in:6: the puzzle has a second grid":           grid + grid,
		`in:1: the puzzle has no "grid:"`:              "title: x",
		`in:1: no rows follow "grid:"`:                 "grid:",
		"in:8: regions: row 2 has 3 cells, expected 4": grid + "regions:\naabb\naab\nccdd\nccdd",
		`in:10: r4c4 holds "e", which is a label too`:  grid + "regions:\naabb\naabb\nccdd\nccde",
		`in:7: r1c1 holds "15"`:                        grid + "pencil:\n15 . . .\n" + grid[11:],
		`in:1: "one" is not a version`:                 "version: one\n" + grid,
	} {
		expect(t, want, input, want)
	}
	expect(t, "a short grid in a collection", grid[:21]+"===\n"+grid+"===\nbad: key\n===\n"+grid,
		"in:2: the grid has 3 rows", "1...............", "in:12:", "1...............")
}

func TestNewerVersionOutranksOtherErrors(t *testing.T) {
	for _, input := range []string{"version: 4\ngrid: " + classic, "lines:\nwho knows\nversion: 4", "title: x\nwho knows\nversion: 99999999999"} {
		if _, err := Parse(input); !errors.Is(err, ErrNewerVersion) {
			t.Errorf("%q: got %v", input, err)
		}
	}
}

func TestTitlesAddNoLines(t *testing.T) {
	g := readOne(t, "title: \"Quoted\"\nauthor: a\x1b[2Jb\ngrid: "+classic).Game
	if g.Puzzle.Title != `"Quoted"` || g.Puzzle.Author != "ab" {
		t.Errorf("got %q by %q", g.Puzzle.Title, g.Puzzle.Author)
	}
	g.Puzzle.Title = "x\nrules: diagonal\x1b"
	if written, _ := Text(g, ODK); !strings.Contains(written, `title: "x\nrules: diagonal\x1b"`+"\n") {
		t.Errorf("got %q", written)
	}
}

func TestARuleThatTheSecondReleaseLacksNeedsVersion3(t *testing.T) {
	for lines, want := range map[string]string{
		"region-sum: r1c2 r1c3":                     "version: 2\n",
		"region-total: r1c2 r1c3":                   "version: 3\n",
		"region-total: r1c2 r1c3\narrow: r3c1 r4c1": "version: 3\n",
	} {
		g, err := Parse(lines + "\ngrid: ................")
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Text(g, ODK); err != nil || !strings.HasPrefix(got, want) {
			t.Errorf("%q is written as %q, %v; want it to start with %q", lines, got, err, want)
		}
	}
}
