package format

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/lzstring"
)

// fourByFour is f-puzzles JSON with the given first cell and further keys.
func fourByFour(cell, keys string) string {
	return `{"size":4,"grid":[[` + cell + `,{},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{"value":4,"given":true}]]` + keys + `}`
}

func TestWaysToWriteALink(t *testing.T) {
	const want = "...............4"
	document := fourByFour("{}", `,"title":"Saturday ~~~ ??? >>> ÿÿÿ jazz quiz","author":"数独 ￥"`)
	payload := lzstring.Compress(document)
	if !strings.Contains(payload, "+") || !strings.Contains(payload, "/") {
		t.Fatalf("the payload %s needs a + and a / to test them", payload)
	}
	for _, input := range []string{
		"https://www.f-puzzles.com/?load=" + payload,
		"f-puzzles.com/?solve&load=" + url.QueryEscape(payload) + "#top",
		"<https://f-puzzles.com/?load=" + with(payload, "+", " ") + ">",
		"https://sudokupad.app/fpuzzles" + payload + "?setting-nogrid=1",
		"https://sudokupad.app/fpuz" + url.QueryEscape(url.QueryEscape(payload)),
		"https://app.crackingthecryptic.com/sudoku/?puzzleid=fpuzzles" + payload,
		"fpuzzles" + payload, payload, document, "[\n" + document + "\n]", "Saturday\n" + document,
	} {
		expect(t, input, input, want)
	}
	expect(t, "JSON lines", lines(document, `{"grid":3}`, document), want, "in:2: in the f-puzzles data, grid cannot hold a JSON number", want)
	expect(t, "Sudoku Exchange", "https://sudokuexchange.com/play/?s="+with(classic, ".", "0"), classic)
}

func TestImportKeepsEveryClue(t *testing.T) {
	item := readOne(t, fourByFour(`{"value":"2","givenPencilMarks":[4,2],"centerPencilMarks":[1],"cornerPencilMarks":[3]}`,
		`,"title":"a\nb","ruleset":"One.\r\nTwo.\n","diagonal+":true,"disjointgroups":true,"odd":[{"cell":"R2C1"}],"arrow":[],"antiking":false,
		"killercage":[{"cells":["R1C1","R1C2"],"value":"3"},{"cells":["R3C1","R4C3"]}],"line":[{}],"disabledlogic":["x"],
		"solution":[1,2,3,4,1,2,3,4,1,2,3,4,1,2,3,"4"]`))
	got, _ := Text(item.Game, ODK)
	want := "version: 2\ntitle: a b\nnotes: One.\nnotes: Two.\nrules: position\nhouse: r3c1 r4c3\nhouse: r1c4 r2c3 r3c2 r4c1\ncage: 3 r1c1 r1c2\n" +
		"grid:\ne . . .\no . . .\n. . . .\n. . . 4\nentries:\n2 . . .\n"
	if !strings.HasPrefix(got, want) || item.Game.Pencil.At(at(1, 1)) != puzzles.DigitsOf(1) || item.Game.Corners.At(at(1, 1)) != puzzles.DigitsOf(3) {
		t.Errorf("got\n%s", got)
	}
	if !item.Imported || item.Solution.At(at(4, 4)) != 4 || !slices.ContainsFunc(item.Warnings, func(w string) bool { return strings.Contains(w, "(line)") }) {
		t.Errorf("got %+v", item)
	}
}

func TestImportsThatAreRefused(t *testing.T) {
	const site = "https://f-puzzles.com/?load="
	for want, input := range map[string]string{
		"the puzzle uses clock and sweepercell":     fourByFour("{}", `,"sweepercell":[{}],"clock":[{}]`),
		"the thermometer at r1c1 has a gap":         fourByFour("{}", `,"thermometer":[{"lines":[["R1C1","R3C3"]]}]`),
		"in the f-puzzles data, a thermometer has":  fourByFour("{}", `,"thermometer":[{"cells":["R1C1","R1C2"]}]`),
		"in the f-puzzles data, antiknight cannot":  fourByFour("{}", `,"antiknight":"no"`),
		"the puzzle uses fog":                       fourByFour(`{"fog":true}`, ""),
		"r1c1 holds 5":                              fourByFour(`{"value":5}`, ""),
		"the regions are unfinished":                fourByFour(`{"region":null}`, ""),
		`r1c1 is in region "4"`:                     fourByFour(`{"region":4}`, ""),
		"r1c1 is marked both":                       fourByFour("{}", `,"even":[{"cell":"R1C1"}],"odd":[{"cell":"R1C1"}]`),
		"the odd mark at r5c1 is outside":           fourByFour("{}", `,"odd":[{"cell":"R5C1"}]`),
		`a killercage needs a sum or none, and "<`:  fourByFour("{}", `,"killercage":[{"cells":["R1C1"],"value":"<4"}]`),
		"the puzzle uses the digital root cage DR7": fourByFour("{}", `,"cage":[{"cells":["R1C1"],"value":"DR7"}]`),
		"the puzzle uses negative difference":       fourByFour("{}", `,"negative":["xv","difference"]`),
		"a white dot cannot be between r1c1":        fourByFour("{}", `,"difference":[{"cells":["R1C1","R2C2"]}]`),
		"the line of an arrow starts at r1c2":       fourByFour("{}", `,"arrow":[{"cells":["R1C1"],"lines":[["R1C2","R1C3"]]}]`),
		"a clone needs as many cells":               fourByFour("{}", `,"clone":[{"cells":["R1C1","R1C2"],"cloneCells":["R3C3"]}]`),
		"a quadruple lists 257":                     fourByFour("{}", `,"quadruple":[{"cells":["R1C1"],"values":[257]}]`),
		"a sandwich stands in the margin":           fourByFour("{}", `,"sandwichsum":[{"cell":"R1C1","value":"3"}]`),
		"the X-sum at R0C0 does not look into":      fourByFour("{}", `,"xsum":[{"cell":"R0C0","value":"3"}]`),
		"the little killer at R0C1 does not look":   fourByFour("{}", `,"littlekillersum":[{"cell":"R0C1","direction":"DL","value":"3"}]`),
		"the little killer at R0C1 has the dir":     fourByFour("{}", `,"littlekillersum":[{"cell":"R0C1","value":"3"}]`),
		`r1c1 has the parity "prime"`:               fourByFour(`{"parity":"prime"}`, ""),
		"row 1 has 5 cells":                         fourByFour("{},{}", ""),
		"a grid of 26×26 is outside the limits":     `{"size":26,"grid":[]}`,
		`this JSON has no "grid"`:                   `{"name":"x"}`,
		"this is a short link":                      "https://f-puzzles.com/?id=abcdefgh",
		"this is a short link, ":                    "https://sudokupad.app/abcdefgh",
		"this SudokuPad link (scl or ctc)":          "https://sudokupad.app/sclN4Ig",
		"the link holds no puzzle":                  "https://example.com/",
		"the link is damaged or cut short":          site + lzstring.Compress(fourByFour("{}", ""))[:40],
		"the link unpacks to more than the limit":   site + lzstring.Compress(strings.Repeat("a", maxUnpacked+1)),
	} {
		expect(t, want, input, "in:1: "+want)
	}
}
