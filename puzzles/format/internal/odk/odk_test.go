package odk_test

import (
	"errors"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

func TestWaysToWriteODK(t *testing.T) {
	grid := Rows(EvenOdd, 9, "", " ", "\n")
	want := ReadOne(t, "rules: diagonal\ngrid:\n"+grid).Game
	if CellsOf(want.Puzzle) != EvenOdd || want.Puzzle.Rules != puzzles.Diagonal {
		t.Fatalf("got %+v", want)
	}
	for name, input := range map[string]string{
		"any case":         "RULES : Diagonal\r\nGrid:\r\n" + strings.ToUpper(grid),
		"rules last":       "grid:\n" + grid + "\n# remark\nrules: diagonal",
		"no spaces":        "rules:diagonal\ngrid:\n" + NineRows(EvenOdd),
		"on one line":      "rules: diagonal\ngrid: " + EvenOdd,
		"ruled":            "rules: diagonal\ngrid:\n===\n" + Banded(grid, "===") + "===\n",
		"no key for rows":  "rules: diagonal\n" + grid,
		"key after a grid": grid + "\nrules: diagonal",
		"full-width":       "ｒｕｌｅｓ：diagonal\ngrid:\n" + grid,
	} {
		if got := ReadOne(t, input).Game; !got.Equal(want) {
			t.Errorf("%s: got %+v; want %+v", name, got, want)
		}
	}
	Expect(t, "4e is two cells in a row of three tokens", "grid:\n4e . .\n4e . . .\n....\n....",
		"4e..4e...........")
}

func TestAnySymbolsLabelRegions(t *testing.T) {
	for _, labels := range []string{"aaababbbccddccdd", "0001011122332233", "xxxexeee**oo**oo"} {
		p := ReadOne(t, "grid: 1...............\nregions:\n"+Rows(labels, 4, "", " ", "\n")).Game.Puzzle
		if p.Validate() != nil || p.RegionOf(At(1, 4)) != 2 || p.RegionOf(At(4, 4)) != 4 {
			t.Errorf("%s: got %v; want whole regions, numbered as they appear", labels, p.Regions.Values())
		}
	}
}

func TestErrorsNameTheLineAndTheCause(t *testing.T) {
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
		Expect(t, want, input, want)
	}
	Expect(t, "a short grid in a collection", grid[:21]+"===\n"+grid+"===\nbad: key\n===\n"+grid,
		"in:2: the grid has 3 rows", "1...............", "in:12:", "1...............")
}

func TestNewerVersionOutranksOtherErrors(t *testing.T) {
	for _, input := range []string{"version: 4\ngrid: " + Classic, "lines:\nwho knows\nversion: 4",
		"title: x\nwho knows\nversion: 99999999999"} {
		if _, err := format.Parse(input); !errors.Is(err, format.ErrNewerVersion) {
			t.Errorf("%q: got %v; want ErrNewerVersion", input, err)
		}
	}
}

func TestTitlesAddNoLines(t *testing.T) {
	g := ReadOne(t, "title: \"Quoted\"\nauthor: a\x1b[2Jb\ngrid: "+Classic).Game
	if g.Puzzle.Title != `"Quoted"` || g.Puzzle.Author != "ab" {
		t.Errorf("got %q by %q; want the quotes kept and the escape sequence dropped", g.Puzzle.Title,
			g.Puzzle.Author)
	}
	g.Puzzle.Title = "x\nrules: diagonal\x1b"
	if written, _ := format.Text(g, format.ODK); !strings.Contains(written,
		`title: "x\nrules: diagonal\x1b"`+"\n") {
		t.Errorf("got %q; want the title escaped on one line", written)
	}
}

func TestARuleThatTheSecondReleaseLacksNeedsVersion3(t *testing.T) {
	for lines, want := range map[string]string{
		"region-sum: r1c2 r1c3":                     "version: 2\n",
		"region-total: r1c2 r1c3":                   "version: 3\n",
		"region-total: r1c2 r1c3\narrow: r3c1 r4c1": "version: 3\n",
	} {
		g, err := format.Parse(lines + "\ngrid: ................")
		if err != nil {
			t.Fatal(err)
		}
		if got, err := format.Text(g, format.ODK); err != nil || !strings.HasPrefix(got, want) {
			t.Errorf("%q is written as %q, %v; want it to start with %q", lines, got, err, want)
		}
	}
}

func TestWaysToTypeAClue(t *testing.T) {
	for typed, want := range map[string]string{
		"XV: x R1C1, R1C2":                    "xv: X r1c1 r1c2",
		"difference: 1 r1c1 r1c2":             "difference: r1c1 r1c2",
		"quadruple: 224 r2c2 r1c1 r1c2 r2c1":  "quadruple: 2 2 4 r1c1",
		"candidates: 1,4 r1c1 r2c2":           "candidates: 1 4 r1c1; candidates: 1 4 r2c2",
		"maximum: r1c1\nmaximum: r3c3":        "maximum: r1c1 r3c3",
		"arrow: r1c1=r1c2 r1c3":               "arrow: r1c1 r1c2 r1c3",
		"renban: r1c1 r1c2 r2c2 r1c1":         "renban: r1c1 r1c2 r2c2 r1c1",
		"x-sum: 6 r2c4 Left":                  "x-sum: 6 r2c4 left",
		"sandwich: 5 r1c1 r1c2 r1c3 r1c4":     "sandwich: 5 r1c1 right",
		"little-killer: 5 r2c1 up right":      "little-killer: 5 r2c1 up-right",
		"little-killer: 3 r1c1 up-right":      "little-killer: 3 r1c1 down-left",
		"rules: negative-xv, non-consecutive": "rules: non-consecutive, negative-xv",
	} {
		if got := RuleLines(ReadOne(t, typed+"\n"+EmptyGrid).Game); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestMalformedCluesAreExplained(t *testing.T) {
	for typed, want := range map[string]string{
		"ratio: r1c1 r2c2":           "a black dot cannot be between r1c1 and r2c2",
		"xv: r1c1 r1c2 X":            "an XV sum needs its letter, before its cells",
		"xv: 7 r1c1 r1c2":            `an XV sum takes V or X, not "7"`,
		"whispers: far r1c1 r1c2":    "the difference of a whisper is a whole number",
		"quadruple: 1 2 r4c4":        "a quadruple at r4c4 does not fit",
		"quadruple: 1 r1c1 r1c2":     "the quadruple at r1c1 is not a 2×2 square",
		"candidates: 1 5 r1c1":       "the list of candidates at r1c1 lists 1 5",
		"maximum:":                   "a maximum has no cells",
		"maximum: r1c1 r5c5":         "a maximum has the cell r5c5",
		"arrow: r1c1 r1c2 =":         "an arrow needs a line after its bulb",
		"arrow: r1c1 = r3c3":         "the arrow at r1c1 has a gap",
		"clone: r1c1 r3c3":           `a clone has "=" between its halves`,
		"clone: r1c1 r1c2 = r3c3":    "a clone needs as many cells",
		"sandwich: 5":                "a sandwich ends with its first cell and one of down, up",
		"sandwich: 5 r1c1":           "a sandwich ends with its first cell and one of down, up",
		"sandwich: 5 r2c1 down":      "a sandwich looks in from the margin, but r1c1 comes before r2c1",
		"sandwich: 5 r5c1 up":        "a sandwich has the cell r5c1",
		"little-killer: 5 r1c1 down": "a little killer ends with its first cell and one of down-right",
		"littlekiller: 5 r1c1 DR":    `oddoku has no key or rule "littlekiller": is it "little-killer:"?`,
	} {
		Expect(t, typed, EmptyGrid+typed, "in:6: "+want)
	}
}

func TestBadColoursAreNamed(t *testing.T) {
	for line, want := range map[string]string{
		"mauve r1c1": "the colours are red,", "": "the colours are", "red r5c1": "outside", "red r1c1\ncolour: blue r1c1": "both red and blue",
	} {
		if _, err := format.Parse("grid:\n1..4.41..14....1\ncolour: " + line); err == nil ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", line, err, want)
		}
	}
}
