package links_test

import (
	"encoding/json"
	"net/url"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
	"oddoku/puzzles/format/internal/lzstring"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/setter"
)

func TestWaysToWriteALink(t *testing.T) {
	const want = "...............4"
	document := FPuzzlesJSON("{}", `,"title":"Saturday ~~~ ??? >>> ÿÿÿ jazz quiz","author":"数独 ￥"`)
	payload := lzstring.Compress(document)
	if !strings.Contains(payload, "+") || !strings.Contains(payload, "/") {
		t.Fatalf("the payload %s needs a + and a / to test them", payload)
	}
	for _, input := range []string{
		"https://www.f-puzzles.com/?load=" + payload,
		"f-puzzles.com/?solve&load=" + url.QueryEscape(payload) + "#top",
		"<https://f-puzzles.com/?load=" + Replace(payload, "+", " ") + ">",
		"https://sudokupad.app/fpuzzles" + payload + "?setting-nogrid=1",
		"https://sudokupad.app/fpuz" + url.QueryEscape(url.QueryEscape(payload)),
		"https://app.crackingthecryptic.com/sudoku/?puzzleid=fpuzzles" + payload,
		"fpuzzles" + payload, payload, document, "[\n" + document + "\n]", "Saturday\n" + document,
	} {
		Expect(t, input, input, want)
	}
	Expect(t, "JSON lines", Lines(document, `{"grid":3}`, document), want,
		"in:2: in the f-puzzles data, grid cannot hold a JSON number", want)
	Expect(t, "Sudoku Exchange", "https://sudokuexchange.com/play/?s="+Replace(Classic, ".", "0"), Classic)
}

func TestGridInAnyLink(t *testing.T) {
	Expect(t, "one", "https://example.org/?p="+Classic, Classic)
	Expect(t, "two", "https://example.org/?r="+BentBoxes+"&p="+Classic, "in:1: the link holds several grids")
}

func TestPayloadBehindAnyHost(t *testing.T) {
	payload := lzstring.Compress(FPuzzlesJSON("{}", ""))
	for _, before := range []string{"https://example.org/a/b/fpuzzles", "example.org/fpuz",
		"http://example.org:8080/#", "https://example.org/?a=1&data=", ""} {
		Expect(t, before, before+payload, "...............4")
		if !format.Recognises(before + payload) {
			t.Errorf("%s would be taken for the name of a file", before)
		}
	}
}

func TestSudokuPadLinkHasTheSolutionAndNoEntries(t *testing.T) {
	const solved = "1234341221434321"
	g := ReadOne(t, "house: r1c4 r3c1\ngrid: 123434..2...4..1\nentries: ......12.143.32.").Game
	link, warnings, err := format.SudokuPadLink(g, ReadOne(t, "grid: "+solved).Game.Puzzle.Givens)
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "leaves out the player's entries") {
		t.Fatalf("got %q, %v; want one warning that the entries are left out", warnings, err)
	}
	payload, _ := url.QueryUnescape(strings.TrimSpace(strings.TrimPrefix(link, "https://sudokupad.app/fpuzzles")))
	document, _ := lzstring.Decompress(payload, parsed.MaxUnpacked)
	var keys setter.Object
	if err := json.Unmarshal([]byte(document), &keys); err != nil || keys["extraregion"] != nil ||
		string(keys["killercage"]) != `[{"cells":["R1C4","R3C1"]}]` ||
		Replace(string(keys["solution"]), ",", "") != "["+solved+"]" {
		t.Errorf("got %s; want the house as a cage with no sum, and the solution", document)
	}
	if back := ReadOne(t, link).Game; back.Started() || !back.Puzzle.Equal(g.Puzzle) || g.Entries.Filled() != 7 {
		t.Errorf("%+v came back as %+v; want the puzzle without the entries", g, back)
	}
	if _, _, err := format.SudokuPadLink(g, g.Entries); err == nil {
		t.Error("a part of a grid went out as the solution")
	}
}

func TestFPuzzlesStopsAtSixteen(t *testing.T) {
	for size, want := range map[int]int{16: 0, 18: 1} {
		if p, _ := puzzles.New(size); len(format.Warnings(p, format.FPuzzles)) != want ||
			len(format.Warnings(p, format.SudokuPad)) != 0 {
			t.Errorf("at %d, got %q; want %d warnings, and none for SudokuPad", size,
				format.Warnings(p, format.FPuzzles), want)
		}
	}
}

func FuzzLink(f *testing.F) {
	payload := lzstring.Compress(FPuzzlesJSON("{}", ""))
	Fuzz(f, "https://f-puzzles.com/?load="+payload, "sudokupad.app/fpuz"+payload+"%3D?a=b",
		"https://sudokuexchange.com/?s="+Classic)
}
