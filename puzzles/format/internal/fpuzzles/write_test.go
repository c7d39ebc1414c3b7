package fpuzzles_test

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
	"oddoku/puzzles/format/internal/fpuzzles"
)

func TestWhatALinkHolds(t *testing.T) {
	for _, test := range []struct {
		typed string
		wants []string
	}{
		{
			typed: "arrow: r1c1 r1c2 = r2c1\narrow: r1c1 r1c2 = r2c3",
			wants: []string{`"arrow":[{"cells":["R1C1","R1C2"],"lines":[["R1C1","R2C1"],["R1C2","R2C3"]]}]`},
		},
		{
			typed: "little-killer: 5 r1c2 down-left",
			wants: []string{`{"cell":"R0C3","direction":"DL","cells":["R1C2","R2C1"],"value":"5"}`},
		},
		{
			typed: "whispers: r1c1 r1c2",
			wants: []string{`"whispers":[{"lines":[["R1C1","R1C2"]],"value":"2"}]`, `"line":[{"lines":[["R1C1","R1C2"]]`},
		},
		{
			typed: "x-sum: 6 r2c4 left",
			wants: []string{`"xsum":[{"cell":"R2C5","value":"6"}]`, `"text":[{"cells":["R2C5"],"value":"◯"`},
		},
		{
			typed: "box-indexer: r1c1",
			wants: []string{`"boxindexer":[{"cells":["R1C1"]}]`, `"fromConstraint":"Box Indexer"`},
		},
		{
			typed: "lockout: r1c1 r1c2",
			wants: []string{`"rectangle":[{"cells":["R1C1"]`, `"isLLConstraint":true`},
		},
		{
			typed: "candidates: 1 4 r1c1",
			wants: []string{`[[{"givenPencilMarks":[1,4]}`, `"text":[{"cells":["R1C1"],"value":"1 4"`},
		},
		{
			typed: "house: r1c1 r3c3",
			wants: []string{`"killercage":[{"cells":["R1C1","R3C3"]}]`},
		},
		{
			typed: "rules: negative-xv",
			wants: []string{`"negative":["xv"]`},
		},
		{
			typed: "notes: Mine.\nparity-line: r1c1 r1c2",
			wants: []string{`"fromConstraint":"Parity Line"`, `Mine.\nRed lines: ` + puzzles.Rule("parity-line").Sentence()},
		},
	} {
		typed, wants := test.typed, test.wants
		g := ReadOne(t, typed+"\n"+EmptyGrid).Game
		document, _ := fpuzzles.Marshal(g, puzzles.Grid[puzzles.Digit]{}, "fpuzzles")
		if slices.ContainsFunc(wants, func(want string) bool { return !strings.Contains(string(document), want) }) {
			t.Errorf("%s lacks one of %s", document, wants)
		}
		if back := ReadOne(t, string(document)); !back.Game.Equal(g) || len(back.Warnings) > 0 {
			t.Errorf("%q came back as %q, with the warnings %q; want it unchanged, with none", typed,
				RuleLines(back.Game), back.Warnings)
		}
	}
}

func TestEachBranchIsAThermometer(t *testing.T) {
	g := ReadOne(t,
		FPuzzlesJSON("{}",
			`,"antiknight":true,"thermometer":[{"lines":[["R2C2","R1C1"],["R2C2","R2C3"],["R4C1"]]}]`)).Game
	want := "version: 2\nrules: anti-knight\nthermometer: r2c2 r1c1\nthermometer: r2c2 r2c3\ngrid:"
	if got, _ := format.Text(g, format.ODK); !strings.HasPrefix(got, want) {
		t.Errorf("got\n%s\nwant it to start with %q", got, want)
	}
	document, _ := fpuzzles.Marshal(g, puzzles.Grid[puzzles.Digit]{}, "fpuzzles")
	for _, want := range []string{
		`"antiknight":true,"thermometer":[{"lines":[["R2C2","R1C1"]]},{"lines":[["R2C2","R2C3"]]}]}`,
		puzzles.Rule("thermometer").Sentence(),
	} {
		if !strings.Contains(string(document), want) {
			t.Errorf("%s lacks %s", document, want)
		}
	}
}

func TestDisjointGroupsGoByAJigsawsOwnRegions(t *testing.T) {
	jigsaw := Replace(FPuzzlesJSON(`{"region":1}`, `,"disjointgroups":true`), `{"region":1},{},{}`,
		`{"region":1},{},{"region":0}`)
	if got := ReadOne(t, jigsaw).Game.Puzzle.Rules; got != puzzles.DisjointGroups {
		t.Errorf("got %s; want disjoint-groups", got)
	}
	for _, rules := range []string{"position", "disjoint-groups", "position, disjoint-groups"} {
		for _, regions := range []string{"", "regions:\naaab\nabbb\nccdd\nccdd"} {
			g := ReadOne(t, "notes: Mine.\nrules: "+rules+"\n"+EmptyGrid+regions).Game
			if link, _ := format.Text(g, format.FPuzzles); !ReadOne(t, link).Game.Equal(g) {
				t.Errorf("%s on %q does not survive a link", rules, regions)
			}
		}
	}
}

func TestExportsThatWarn(t *testing.T) {
	for typed, want := range map[string]int{"parity-line: r1c1 r1c2": 1, "lockout: 3 r1c1 r1c2": 1, "lockout: r1c1 r1c2": 0} {
		p := ReadOne(t, typed+"\n"+EmptyGrid).Game.Puzzle
		if len(format.Warnings(p, format.FPuzzles)) != want ||
			len(format.Warnings(p, format.SudokuPad)) != want || len(format.Warnings(p, format.ODK)) != 0 {
			t.Errorf("%s: got %q; want %d for each link, and none for odk", typed,
				format.Warnings(p, format.FPuzzles), want)
		}
	}
}
