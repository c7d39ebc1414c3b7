package format

import (
	"bytes"
	"compress/zlib"
	"encoding/base32"
	"encoding/json"
	"net/url"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/lzstring"
)

var (
	exchangeLink = "https://sudokuexchange.com/play/?s=5D" + strings.Repeat("o", 13) + "&d=1"
	wikiLink     = "https://www.sudokuwiki.org/sudoku.htm?bd=S9B050c0r" + strings.Repeat("00", 78)
)

const coachJSON = `{"gridSize":4,"givenDigits":"1000000000000004","userDigits":"1200000000000000","meta":{"puzzleName":"Small"},` +
	`"userCellCandidates":"0-0-24-0-0-0-0-0-0-0-0-0-0-0-0-0","regions":[1,1,1,2,1,2,2,2,3,3,4,4,3,3,4,4]}`

func coachLink(document string) string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_, _ = w.Write([]byte(document))
	_ = w.Close()
	return "SCv7_32_" + strings.ToLower(base32.HexEncoding.WithPadding(base32.NoPadding).EncodeToString(packed.Bytes()))
}

func TestExchangeShortForm(t *testing.T) {
	expect(t, "short", exchangeLink, "53"+strings.Repeat(".", 79))
	refusals(t, "a Sudoku Exchange link", map[string]string{
		"ends after 64 of 81": "https://sudokuexchange.com/play/?s=" + with(classic, ".", "0")[:64],
		`r1c2 holds "!"`:      with(exchangeLink, "5D", "5!"),
	})
}

func TestSudokuWiki(t *testing.T) {
	expect(t, "digits", "sudokuwiki.org/sudoku.htm?bd="+with(classic, ".", "0"), classic)
	g := readOne(t, wikiLink).Game
	if g.Puzzle.Givens.At(at(1, 1)) != 5 || g.Entries.At(at(1, 2)) != 3 || g.Pencil.At(at(1, 3)) != puzzles.DigitsOf(1, 4) {
		t.Errorf("got %+v", g)
	}
	refusals(t, "a SudokuWiki link", map[string]string{
		`its page "jigsaw.htm"`: "https://www.sudokuwiki.org/jigsaw.htm?map=" + bentBoxes + "&bd=" + classic,
		`r1c3 holds "zz"`:       with(wikiLink, "0r", "zz"),
		`starts with "X9B`:      with(wikiLink, "S9B", "X9B"),
	})
}

func TestSudokuCoach(t *testing.T) {
	for _, before := range []string{"", "https://sudoku.coach/en/play/", "sudoku.coach/en/solver/"} {
		becomes(t, before+coachLink(coachJSON), "title: Small\ngrid: 1..............4\nregions:\naaab\nabbb\nccdd\nccdd\n"+
			"entries: .2..............\npencil:\n. . 34 .\n. . . .\n. . . .\n. . . .")
	}
	expect(t, "digits", "https://sudoku.coach/en/play/"+with(classic, ".", "0"), classic)
	refusals(t, "a sudoku.coach link", map[string]string{
		`givenConstraints "antiKnight"`:  coachLink(`{"givenConstraints":[{"type":"antiKnight"}]}`),
		"it has toroidal, which may be":  coachLink(`{"toroidal":true}`),
		`in givenDigits, r4c4 holds "5"`: coachLink(with(coachJSON, "04", "05")),
		"damaged or cut short":           coachLink(coachJSON)[:60],
		"more than the limit":            coachLink(strings.Repeat(" ", maxUnpacked+1)),
	})
}

func TestGridInAnyLink(t *testing.T) {
	expect(t, "one", "https://example.org/?p="+classic, classic)
	expect(t, "two", "https://example.org/?r="+bentBoxes+"&p="+classic, "in:1: the link holds several grids")
}

func TestPayloadBehindAnyHost(t *testing.T) {
	payload := lzstring.Compress(fourByFour("{}", ""))
	for _, before := range []string{"https://example.org/a/b/fpuzzles", "example.org/fpuz", "http://example.org:8080/#", "https://example.org/?a=1&data=", ""} {
		expect(t, before, before+payload, "...............4")
		if !Recognises(before + payload) {
			t.Errorf("%s would be taken for the name of a file", before)
		}
	}
}

func TestSudokuPadLink(t *testing.T) {
	const solved = "1234341221434321"
	g := readOne(t, "house: r1c4 r3c1\ngrid: 123434..2...4..1\nentries: ......12.143.32.").Game
	link, warnings, err := SudokuPadLink(g, readOne(t, "grid: "+solved).Game.Puzzle.Givens)
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "leaves out the player's entries") {
		t.Fatalf("got %q, %v", warnings, err)
	}
	payload, _ := url.QueryUnescape(strings.TrimSpace(strings.TrimPrefix(link, "https://sudokupad.app/fpuzzles")))
	document, _ := lzstring.Decompress(payload, maxUnpacked)
	var keys fpKeys
	if err := json.Unmarshal([]byte(document), &keys); err != nil || keys["extraregion"] != nil ||
		string(keys["killercage"]) != `[{"cells":["R1C4","R3C1"]}]` || with(string(keys["solution"]), ",", "") != "["+solved+"]" {
		t.Errorf("got %s", document)
	}
	if back := readOne(t, link).Game; back.Started() || !back.Puzzle.Equal(g.Puzzle) || g.Entries.Filled() != 7 {
		t.Errorf("%+v came back as %+v", g, back)
	}
	if _, _, err := SudokuPadLink(g, g.Entries); err == nil {
		t.Error("a part of a grid went out as the solution")
	}
}

func TestFPuzzlesStopsAtSixteen(t *testing.T) {
	for size, want := range map[int]int{16: 0, 18: 1} {
		if p, _ := puzzles.New(size); len(Warnings(p, FPuzzles)) != want || len(Warnings(p, SudokuPad)) != 0 {
			t.Errorf("at %d, got %q", size, Warnings(p, FPuzzles))
		}
	}
}

func FuzzExchange(f *testing.F)   { fuzzFrom(f, exchangeLink) }
func FuzzSudokuWiki(f *testing.F) { fuzzFrom(f, wikiLink, "sudokuwiki.org/sudoku.htm?bd="+classic) }

// FuzzCoach packs its input as well, since no changed code gets past the checksum.
func FuzzCoach(f *testing.F) {
	f.Add(coachJSON)
	f.Add(coachLink(coachJSON))
	f.Fuzz(func(t *testing.T, input string) {
		checkRead(t, input)
		checkRead(t, coachLink(input))
	})
}
