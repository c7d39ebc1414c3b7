package format

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

const emptyGrid = "grid:\n....\n....\n....\n....\n"

// ruleLines is the part of a game's .odk between its version and its grid, on one line.
func ruleLines(g puzzles.Game) string {
	written, _ := Text(g, ODK)
	written, _, _ = strings.Cut(written, "grid:")
	_, written, _ = strings.Cut(written, "\n")
	return strings.ReplaceAll(strings.TrimSpace(written), "\n", "; ")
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
		if got := ruleLines(readOne(t, typed+"\n"+emptyGrid).Game); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func TestMalformedClues(t *testing.T) {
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
		expect(t, typed, emptyGrid+typed, "in:6: "+want)
	}
}

type fpExample struct{ keys, want, warning string }

func fpExamples() []fpExample {
	const pair, line = `"cells":["R1C2","R1C1"]`, `"lines":[["R1C1","R2C2"]]`
	return []fpExample{
		{keys: `"difference":[{` + pair + `,"value":""}],"ratio":[{` + pair + `,"value":3}]`, want: "difference: r1c2 r1c1; ratio: 3 r1c2 r1c1"},
		{keys: `"xv":[{` + pair + `},{` + pair + `,"value":"v"}],"negative":["xv","ratio"]`, want: "rules: negative-ratio, negative-xv; xv: V r1c2 r1c1", warning: "(XV sum)"},
		{keys: `"negative":false,"arrow":null,"xv":false,"successMessage":"Yes","renban":[{"lines":[["R1C1"]]}]`, warning: "(renban line)"},
		{keys: `"quadruple":[{"cells":["R2C2","R1C1","R1C2","R2C1"],"values":[2,"2"]},{` + pair + `,"values":[]}]`, want: "quadruple: 2 2 r1c1", warning: "(quadruple)"},
		{keys: `"clone":[{` + pair + `,"cloneCells":["R3C2","R3C1"]}]`, want: "clone: r1c2 r1c1 = r3c2 r3c1"},
		{keys: `"rowindexer":[{` + pair + `},{"cells":[]}],"minimum":[{"cell":"R2C2"}]`, want: "minimum: r2c2; row-indexer: r1c2 r1c1"},
		{
			keys: `"arrow":[{"cells":["R1C1","R1C2"],"lines":[["R1C1","R2C1"],["R1C2"],["R1C2","R2C3"]]},{"cells":["R4C4"],"lines":[]},{"cells":["R4C1"]}]`,
			want: "arrow: r1c1 r1c2 = r2c1; arrow: r1c1 r1c2 = r2c3", warning: "(arrow)",
		},
		{keys: `"whispers":[{"lines":[["R1C1","R1C2","R2C2","R1C1"]],"value":"1"}]`, want: "whispers: 1 r1c1 r1c2 r2c2 r1c1"},
		{keys: `"sandwichsum":[{"cell":"R5C2","value":"0"},{"cell":"R0C1","value":""}],"skyscraper":[{"cell":"R2C5","value":2}]`, want: "sandwich: 0 r4c2 up; skyscraper: 2 r2c4 left", warning: "(sandwich)"},
		{
			keys: `"littlekillersum":[{"cell":"R5C5","direction":"UL","value":"9"},{"cell":"R0C3","direction":"DL","value":"0"}]`,
			want: "little-killer: 9 r4c4 up-left", warning: "(little killer)",
		},
		{keys: `"lockout":[{` + line + `}],"line":[{` + line + `,"isLLConstraint":true}]`, want: "lockout: r1c1 r2c2"},
		{keys: `"line":[{` + line + `,"fromConstraint":"Parity Line"}]`, want: "parity-line: r1c1 r2c2"},
		{keys: `"line":[{` + line + `,"fromConstraint":"Renban"}]`, warning: "drawings (line)"},
		{keys: `"killercage":[{` + pair + `,"value":"?"}]`, want: "house: r1c2 r1c1", warning: "text on a cage"},
		{keys: `"metadata":{"title":"Mist","norowcol":false},"cage":[{"value":"rules: Look."}]`, want: "title: Mist; notes: Look."},
		{keys: `"solution":"1234341221434321"`},
		{keys: `"fogofwar":["R1C1"]`, warning: "fog, which is not shown"},
		{keys: `"negative":["foglight"]`, warning: "fog, which is not shown"},
		{keys: `"cage":[{` + pair + `,"value":"FOGLIGHT"}]`, warning: "fog, which is not shown"},
	}
}

func TestEntriesOfEveryShape(t *testing.T) {
	for _, example := range fpExamples() {
		item := readOne(t, fourByFour("{}", ","+example.keys))
		warned := len(item.Warnings) == 1 && strings.Contains(item.Warnings[0], example.warning)
		if got := ruleLines(item.Game); got != example.want || warned != (example.warning != "") || len(item.Warnings) > 1 {
			t.Errorf("%s:\n got %q and the warnings %q\nwant %q and %q", example.keys, got, item.Warnings, example.want, example.warning)
		}
	}
}

func TestCluesInACell(t *testing.T) {
	for _, example := range []struct{ cell, keys, mark, want string }{
		{`{"parity":"Even"}`, "", "e", ""},
		{`{"givenPencilMarks":null}`, "", ".", ""},
		{`{"givenPencilMarks":[1,2]}`, "", ".", "candidates: 1 2 r1c1"},
		{`{"givenPencilMarks":[2,4]}`, `,"odd":[{"cell":"R1C1"}]`, "o", "candidates: 2 4 r1c1"},
	} {
		g := readOne(t, fourByFour(example.cell, example.keys)).Game
		if mark := clues(g.Puzzle)[:1]; mark != example.mark || ruleLines(g) != example.want {
			t.Errorf("%s: got %s and %q", example.cell, mark, ruleLines(g))
		}
	}
}

func TestDisjointGroupsGoByAJigsawsOwnRegions(t *testing.T) {
	jigsaw := with(fourByFour(`{"region":1}`, `,"disjointgroups":true`), `{"region":1},{},{}`, `{"region":1},{},{"region":0}`)
	if got := readOne(t, jigsaw).Game.Puzzle.Rules; got != puzzles.DisjointGroups {
		t.Errorf("got %s", got)
	}
	for _, rules := range []string{"position", "disjoint-groups", "position, disjoint-groups"} {
		for _, regions := range []string{"", "regions:\naaab\nabbb\nccdd\nccdd"} {
			g := readOne(t, "notes: Mine.\nrules: "+rules+"\n"+emptyGrid+regions).Game
			if link, _ := Text(g, FPuzzles); !readOne(t, link).Game.Equal(g) {
				t.Errorf("%s on %q does not survive a link", rules, regions)
			}
		}
	}
}

func TestWhatALinkHolds(t *testing.T) {
	for typed, wants := range map[string][]string{
		"arrow: r1c1 r1c2 = r2c1\narrow: r1c1 r1c2 = r2c3": {`"arrow":[{"cells":["R1C1","R1C2"],"lines":[["R1C1","R2C1"],["R1C2","R2C3"]]}]`},
		"little-killer: 5 r1c2 down-left":                  {`{"cell":"R0C3","direction":"DL","cells":["R1C2","R2C1"],"value":"5"}`},
		"whispers: r1c1 r1c2":                              {`"whispers":[{"lines":[["R1C1","R1C2"]],"value":"2"}]`, `"line":[{"lines":[["R1C1","R1C2"]]`},
		"x-sum: 6 r2c4 left":                               {`"xsum":[{"cell":"R2C5","value":"6"}]`, `"text":[{"cells":["R2C5"],"value":"◯"`},
		"box-indexer: r1c1":                                {`"boxindexer":[{"cells":["R1C1"]}]`, `"fromConstraint":"Box Indexer"`},
		"lockout: r1c1 r1c2":                               {`"rectangle":[{"cells":["R1C1"]`, `"isLLConstraint":true`},
		"candidates: 1 4 r1c1":                             {`[[{"givenPencilMarks":[1,4]}`, `"text":[{"cells":["R1C1"],"value":"1 4"`},
		"house: r1c1 r3c3":                                 {`"killercage":[{"cells":["R1C1","R3C3"]}]`},
		"rules: negative-xv":                               {`"negative":["xv"]`},
		"notes: Mine.\nparity-line: r1c1 r1c2":             {`"fromConstraint":"Parity Line"`, `Mine.\nRed lines: ` + puzzles.Rule("parity-line").Sentence()},
	} {
		g := readOne(t, typed+"\n"+emptyGrid).Game
		document, _ := marshalFPuzzles(g, fpCluesOf(g.Puzzle, new(losses)), puzzles.Grid[puzzles.Digit]{})
		if slices.ContainsFunc(wants, func(want string) bool { return !strings.Contains(string(document), want) }) {
			t.Errorf("%s lacks one of %s", document, wants)
		}
		if back := readOne(t, string(document)); !back.Game.Equal(g) || len(back.Warnings) > 0 {
			t.Errorf("%q came back as %q, with the warnings %q", typed, ruleLines(back.Game), back.Warnings)
		}
	}
}

func TestExportsThatWarn(t *testing.T) {
	for typed, want := range map[string]int{"parity-line: r1c1 r1c2": 1, "lockout: 3 r1c1 r1c2": 1, "lockout: r1c1 r1c2": 0} {
		p := readOne(t, typed+"\n"+emptyGrid).Game.Puzzle
		if len(Warnings(p, FPuzzles)) != want || len(Warnings(p, SudokuPad)) != want || len(Warnings(p, ODK)) != 0 {
			t.Errorf("%s: got %q", typed, Warnings(p, FPuzzles))
		}
	}
}

func TestLossesAreNamed(t *testing.T) {
	g := readOne(t, "candidates: 1 r1c1\ncandidates: 2 r1c1\nxv: X r1c1 r1c2\nsandwich: 0 r1c1 down\n"+emptyGrid).Game
	for f, want := range map[Format]string{
		Line:     "would lose the given candidates, the X and V marks and the sandwiches",
		FPuzzles: "would lose the lists of candidates at r1c1, which share no digit",
	} {
		if _, err := Text(g, f); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", f, err)
		}
	}
}
