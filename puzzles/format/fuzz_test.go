package format

import (
	"errors"
	"os"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/lzstring"
)

// checkRead holds any input to what Read promises: some result, messages that
// are safe to show, and games that .odk gives back unchanged.
func checkRead(t *testing.T, input string) {
	results := 0
	for item, err := range Read(strings.NewReader(input), "in") {
		results++
		messages := item.Warnings
		if err != nil {
			messages = []string{err.Error()}
		}
		for _, message := range messages {
			if message != Clean(message) {
				t.Errorf("%q is not safe to show", message)
			}
		}
		if err != nil {
			continue
		}
		written, err := Text(item.Game, ODK)
		if errors.Is(err, errPuzzleTooLarge) {
			continue
		}
		if back, _ := Parse(written); err != nil || !back.Equal(item.Game) {
			t.Errorf("%v: %+v came back as %+v", err, item.Game, back)
		}
		for _, f := range allFormats() {
			if written, err := Text(item.Game, f); err == nil && item.Game.Puzzle.Size() == puzzles.MinSize {
				if _, err := Parse(written); err != nil {
					t.Errorf("%s is not read back: %v", written, err)
				}
			}
		}
	}
	if results == 0 {
		t.Error("there was neither a puzzle nor an error")
	}
}

func fuzzFrom(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(checkRead)
}

func FuzzODK(f *testing.F) {
	for _, name := range []string{"version1", "version2"} {
		saved, err := os.ReadFile("testdata/" + name + ".odk")
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(saved))
	}
	fuzzFrom(f, "magic: r1c1 diagonals\nboxes: 3x3\ngrid: "+evenOdd+"\n===\ngrid:\n1...\n===\n....\n....\n....")
}

func FuzzOneLine(f *testing.F) {
	fuzzFrom(f, lines("Title", evenOdd, "1...2...3...4...", "1..4..1..1..4..1"), lines("a,b", classic+","+solution),
		":0100:5:+3"+classic[1:]+":512:::", "\xff\xfe1\x00.\x00")
}

func FuzzGrid(f *testing.F) {
	g, err := Parse("grid: 1..4.e1..1o.4..1\nregions:\naaab\nabbb\nccdd\nccdd")
	if err != nil {
		f.Fatal(err)
	}
	fuzzFrom(f, Draw(g.Puzzle, g.Puzzle.Givens, false), Draw(g.Puzzle, g.Puzzle.Givens, true),
		"Title\n1.|.4\n--|1-\n----\n\n....\n4..1\n", "1,,,4,\n,,,,\n,1,,,\n4,,,1,\n",
		"1...\n....\n....\n....\n\n1 23 23 4\nu2 4 1 23\n23 1 4 23\n4 23 *23 1\n", rows("123456789A"+strings.Repeat(".", 90), 10, "", "", "\n"))
}

func FuzzSDK(f *testing.F) {
	const grid = "1...\n....\n....\n....\n"
	fuzzFrom(f, "#A a\n#C c\n[Puzzle]\n"+grid+"[State]\n"+grid+"[PencilMarks]\n,12,,\n,,,\n,,,\n,,,\n[Colours]\n"+grid)
}

func FuzzLists(f *testing.F) {
	fuzzFrom(f, "x = [[1,0,0,4],['','e',None,1],[0,0,0,0],[0,0,0,0]]", `["`+classic+`"]`, "[1,2,3,4]\n[0,0,0,0]\n{{1},{2}}",
		`[[[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]]]`)
}

func FuzzOpenSudoku(f *testing.F) {
	fuzzFrom(f, `<?xml version="1.0"?><opensudoku><name>a</name><folder name="b"><game data="1000000000000004"/></folder></opensudoku>`)
}

func FuzzFPuzzles(f *testing.F) {
	for _, example := range fpExamples() {
		f.Add(fourByFour("{}", ","+example.keys))
	}
	fuzzFrom(f, fourByFour(`{"value":2,"region":0,"givenPencilMarks":[2,4],"centerPencilMarks":[1]}`,
		`,"ruleset":"a","diagonal+":true,"disjointgroups":true,"odd":[{"cell":"R2C1"}],"solution":[1],"line":[1],`+
			`"killercage":[{"cells":["R1C1"],"value":"3"}],"extraregion":[{"cells":["R1C1","R3C3"]}]`))
}

func FuzzLink(f *testing.F) {
	payload := lzstring.Compress(fourByFour("{}", ""))
	fuzzFrom(f, "https://f-puzzles.com/?load="+payload, "sudokupad.app/fpuz"+payload+"%3D?a=b", "https://sudokuexchange.com/?s="+classic)
}
