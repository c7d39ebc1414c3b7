package fpuzzles_test

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
	"oddoku/puzzles/format/internal/lzstring"
	"oddoku/puzzles/format/internal/parsed"
)

type example struct{ keys, want, warning string }

func examples() []example {
	const pair, line = `"cells":["R1C2","R1C1"]`, `"lines":[["R1C1","R2C2"]]`
	return []example{
		{
			keys: `"difference":[{` + pair + `,"value":""}],"ratio":[{` + pair + `,"value":3}]`,
			want: "difference: r1c2 r1c1; ratio: 3 r1c2 r1c1",
		},
		{
			keys:    `"xv":[{` + pair + `},{` + pair + `,"value":"v"}],"negative":["xv","ratio"]`,
			want:    "rules: negative-ratio, negative-xv; xv: V r1c2 r1c1",
			warning: "(XV sum)",
		},
		{
			keys:    `"negative":false,"arrow":null,"xv":false,"successMessage":"Yes","renban":[{"lines":[["R1C1"]]}]`,
			warning: "(renban line)",
		},
		{
			keys:    `"quadruple":[{"cells":["R2C2","R1C1","R1C2","R2C1"],"values":[2,"2"]},{` + pair + `,"values":[]}]`,
			want:    "quadruple: 2 2 r1c1",
			warning: "(quadruple)",
		},
		{
			keys: `"clone":[{` + pair + `,"cloneCells":["R3C2","R3C1"]}]`,
			want: "clone: r1c2 r1c1 = r3c2 r3c1",
		},
		{
			keys: `"rowindexer":[{` + pair + `},{"cells":[]}],"minimum":[{"cell":"R2C2"}]`,
			want: "minimum: r2c2; row-indexer: r1c2 r1c1",
		},
		{
			keys:    `"arrow":[{"cells":["R1C1","R1C2"],"lines":[["R1C1","R2C1"],["R1C2"],["R1C2","R2C3"]]},{"cells":["R4C4"],"lines":[]},{"cells":["R4C1"]}]`,
			want:    "arrow: r1c1 r1c2 = r2c1; arrow: r1c1 r1c2 = r2c3",
			warning: "(arrow)",
		},
		{
			keys: `"whispers":[{"lines":[["R1C1","R1C2","R2C2","R1C1"]],"value":"1"}]`,
			want: "whispers: 1 r1c1 r1c2 r2c2 r1c1",
		},
		{
			keys:    `"sandwichsum":[{"cell":"R5C2","value":"0"},{"cell":"R0C1","value":""}],"skyscraper":[{"cell":"R2C5","value":2}]`,
			want:    "sandwich: 0 r4c2 up; skyscraper: 2 r2c4 left",
			warning: "(sandwich)",
		},
		{
			keys:    `"littlekillersum":[{"cell":"R5C5","direction":"UL","value":"9"},{"cell":"R0C3","direction":"DL","value":"0"}]`,
			want:    "little-killer: 9 r4c4 up-left",
			warning: "(little killer)",
		},
		{
			keys: `"lockout":[{` + line + `}],"line":[{` + line + `,"isLLConstraint":true}]`,
			want: "lockout: r1c1 r2c2",
		},
		{keys: `"line":[{` + line + `,"fromConstraint":"Parity Line"}]`, want: "parity-line: r1c1 r2c2"},
		{keys: `"line":[{` + line + `,"fromConstraint":"Renban"}]`, warning: "drawings (line)"},
		{
			keys:    `"killercage":[{` + pair + `,"value":"?"}]`,
			want:    "house: r1c2 r1c1",
			warning: "text on a cage",
		},
		{
			keys: `"metadata":{"title":"Mist","norowcol":false},"cage":[{"value":"rules: Look."}]`,
			want: "title: Mist; notes: Look.",
		},
		{keys: `"solution":"1234341221434321"`},
		{keys: `"fogofwar":["R1C1"]`, warning: "fog, which is not shown"},
		{keys: `"negative":["foglight"]`, warning: "fog, which is not shown"},
		{keys: `"cage":[{` + pair + `,"value":"FOGLIGHT"}]`, warning: "fog, which is not shown"},
	}
}

func TestEntriesOfEveryShape(t *testing.T) {
	for _, example := range examples() {
		item := ReadOne(t, FPuzzlesJSON("{}", ","+example.keys))
		warned := len(item.Warnings) == 1 && strings.Contains(item.Warnings[0], example.warning)
		if got := RuleLines(item.Game); got != example.want || warned != (example.warning != "") ||
			len(item.Warnings) > 1 {
			t.Errorf("%s:\n got %q and the warnings %q\nwant %q and %q", example.keys, got, item.Warnings,
				example.want, example.warning)
		}
	}
}

func TestImportKeepsEveryClue(t *testing.T) {
	item := ReadOne(t,
		FPuzzlesJSON(`{"value":"2","givenPencilMarks":[4,2],"centerPencilMarks":[1],"cornerPencilMarks":[3]}`,
			`,"title":"a\nb","ruleset":"One.\r\nTwo.\n","diagonal+":true,"disjointgroups":true,"odd":[{"cell":"R2C1"}],"arrow":[],"antiking":false,
		"killercage":[{"cells":["R1C1","R1C2"],"value":"3"},{"cells":["R3C1","R4C3"]}],"line":[{}],"disabledlogic":["x"],
		"solution":[1,2,3,4,1,2,3,4,1,2,3,4,1,2,3,"4"]`))
	got, _ := format.Text(item.Game, format.ODK)
	want := "version: 2\ntitle: a b\nnotes: One.\nnotes: Two.\nrules: position\nhouse: r3c1 r4c3\nhouse: r1c4 r2c3 r3c2 r4c1\ncage: 3 r1c1 r1c2\n" +
		"grid:\ne . . .\no . . .\n. . . .\n. . . 4\nentries:\n2 . . .\n"
	if !strings.HasPrefix(got, want) || item.Game.Pencil.At(At(1, 1)) != puzzles.DigitsOf(1) ||
		item.Game.Corners.At(At(1, 1)) != puzzles.DigitsOf(3) {
		t.Errorf("got\n%s\nwant %q, and the marks of r1c1", got, want)
	}
	if !item.Imported || item.Solution.At(At(4, 4)) != 4 ||
		!slices.ContainsFunc(item.Warnings, func(w string) bool { return strings.Contains(w, "(line)") }) {
		t.Errorf("got %+v; want an import with its solution and a warning of the line", item)
	}
}

func TestImportsThatAreRefused(t *testing.T) {
	const site = "https://f-puzzles.com/?load="
	for want, input := range map[string]string{
		"the puzzle uses clock and sweepercell":     FPuzzlesJSON("{}", `,"sweepercell":[{}],"clock":[{}]`),
		"the thermometer at r1c1 has a gap":         FPuzzlesJSON("{}", `,"thermometer":[{"lines":[["R1C1","R3C3"]]}]`),
		"in the f-puzzles data, a thermometer has":  FPuzzlesJSON("{}", `,"thermometer":[{"cells":["R1C1","R1C2"]}]`),
		"in the f-puzzles data, antiknight cannot":  FPuzzlesJSON("{}", `,"antiknight":"no"`),
		"the puzzle uses fog":                       FPuzzlesJSON(`{"fog":true}`, ""),
		"r1c1 holds 5":                              FPuzzlesJSON(`{"value":5}`, ""),
		"the regions are unfinished":                FPuzzlesJSON(`{"region":null}`, ""),
		`r1c1 is in region "4"`:                     FPuzzlesJSON(`{"region":4}`, ""),
		"r1c1 is marked both":                       FPuzzlesJSON("{}", `,"even":[{"cell":"R1C1"}],"odd":[{"cell":"R1C1"}]`),
		"the odd mark at r5c1 is outside":           FPuzzlesJSON("{}", `,"odd":[{"cell":"R5C1"}]`),
		`a killercage needs a sum or none, and "<`:  FPuzzlesJSON("{}", `,"killercage":[{"cells":["R1C1"],"value":"<4"}]`),
		"the puzzle uses the digital root cage DR7": FPuzzlesJSON("{}", `,"cage":[{"cells":["R1C1"],"value":"DR7"}]`),
		"the puzzle uses negative difference":       FPuzzlesJSON("{}", `,"negative":["xv","difference"]`),
		"a white dot cannot be between r1c1":        FPuzzlesJSON("{}", `,"difference":[{"cells":["R1C1","R2C2"]}]`),
		"the line of an arrow starts at r1c2":       FPuzzlesJSON("{}", `,"arrow":[{"cells":["R1C1"],"lines":[["R1C2","R1C3"]]}]`),
		"a clone needs as many cells":               FPuzzlesJSON("{}", `,"clone":[{"cells":["R1C1","R1C2"],"cloneCells":["R3C3"]}]`),
		"a quadruple lists 257":                     FPuzzlesJSON("{}", `,"quadruple":[{"cells":["R1C1"],"values":[257]}]`),
		"a sandwich stands in the margin":           FPuzzlesJSON("{}", `,"sandwichsum":[{"cell":"R1C1","value":"3"}]`),
		"the X-sum at R0C0 does not look into":      FPuzzlesJSON("{}", `,"xsum":[{"cell":"R0C0","value":"3"}]`),
		"the little killer at R0C1 does not look":   FPuzzlesJSON("{}", `,"littlekillersum":[{"cell":"R0C1","direction":"DL","value":"3"}]`),
		"the little killer at R0C1 has the dir":     FPuzzlesJSON("{}", `,"littlekillersum":[{"cell":"R0C1","value":"3"}]`),
		`r1c1 has the parity "prime"`:               FPuzzlesJSON(`{"parity":"prime"}`, ""),
		"row 1 has 5 cells":                         FPuzzlesJSON("{},{}", ""),
		"a grid of 26×26 is outside the limits":     `{"size":26,"grid":[]}`,
		`this JSON has no "grid"`:                   `{"name":"x"}`,
		"this is a short link":                      "https://f-puzzles.com/?id=abcdefgh",
		"this is a short link, ":                    "https://sudokupad.app/abcdefgh",
		"this SudokuPad link (scl or ctc)":          "https://sudokupad.app/sclN4Ig",
		"the link holds no puzzle":                  "https://example.com/",
		"the link is damaged or cut short":          site + lzstring.Compress(FPuzzlesJSON("{}", ""))[:40],
		"the link unpacks to more than the limit":   site + lzstring.Compress(strings.Repeat("a", parsed.MaxUnpacked+1)),
	} {
		Expect(t, want, input, "in:1: "+want)
	}
}

func TestCluesInACell(t *testing.T) {
	for _, example := range []struct{ cell, keys, mark, want string }{
		{`{"parity":"Even"}`, "", "e", ""},
		{`{"givenPencilMarks":null}`, "", ".", ""},
		{`{"givenPencilMarks":[1,2]}`, "", ".", "candidates: 1 2 r1c1"},
		{`{"givenPencilMarks":[2,4]}`, `,"odd":[{"cell":"R1C1"}]`, "o", "candidates: 2 4 r1c1"},
	} {
		g := ReadOne(t, FPuzzlesJSON(example.cell, example.keys)).Game
		if mark := CellsOf(g.Puzzle)[:1]; mark != example.mark || RuleLines(g) != example.want {
			t.Errorf("%s: got %s and %q; want %s and %q", example.cell, mark, RuleLines(g), example.mark,
				example.want)
		}
	}
}

func TestHighlightsAreRead(t *testing.T) {
	for cell, want := range map[string]string{
		`{"highlight":"#ffa0a0"}`: "red", `{"highlightArray":["#60D060","#FFA0A0"]}`: "green", `{"highlight":"#123456"}`: "slate",
		`{"highlight":"#FFFFFF"}`: "none", `{"highlight":null,"highlightArray":[]}`: "none",
	} {
		if got := ReadOne(t, FPuzzlesJSON(cell, "")).Game.Colours.At(At(1, 1)).String(); got != want {
			t.Errorf("%s is %s, want %s", cell, got, want)
		}
	}
}

func TestRegionSumHasTwoSpellings(t *testing.T) {
	const both = `,"regionsum":[{"lines":[["R1C2","R1C3","R1C4"]]}],"regionsumline":[{"lines":[["R4C1","R4C2","R4C3"]]}]`
	ExpectSameGame(t, FPuzzlesJSON("{}", both),
		"region-sum: r4c1 r4c2 r4c3\nregion-sum: r1c2 r1c3 r1c4\ngrid: ...............4")
}

func TestReleasedSentencesAreNoNotes(t *testing.T) {
	const released = `Each row, column and outlined region holds every digit once.\nA grey square holds an even digit.\n` +
		`A grey circle holds an odd digit.\nNo digit repeats along a marked diagonal.\n` +
		`No digit repeats among cells at the same place in their boxes.\nNo digit repeats in a shaded region.\n` +
		`The digits in a cage differ and add up to its number.`
	for ruleset, isNotes := range map[string]bool{released: false, released + `\nCages are odd.`: true} {
		notes := ReadOne(t, FPuzzlesJSON("{}", `,"ruleset":"`+ruleset+`"`)).Game.Puzzle.Notes
		if (notes != "") != isNotes {
			t.Errorf("got the notes %q; want notes only if the text has a sentence of the setter's", notes)
		}
	}
}

func FuzzFPuzzles(f *testing.F) {
	for _, example := range examples() {
		f.Add(FPuzzlesJSON("{}", ","+example.keys))
	}
	Fuzz(f, FPuzzlesJSON(`{"value":2,"region":0,"givenPencilMarks":[2,4],"centerPencilMarks":[1]}`,
		`,"ruleset":"a","diagonal+":true,"disjointgroups":true,"odd":[{"cell":"R2C1"}],"solution":[1],"line":[1],`+
			`"killercage":[{"cells":["R1C1"],"value":"3"}],"extraregion":[{"cells":["R1C1","R3C3"]}]`))
}
