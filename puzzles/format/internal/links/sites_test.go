package links_test

import (
	"bytes"
	"compress/zlib"
	"encoding/base32"
	"strings"
	"testing"

	"oddoku/puzzles"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
	"oddoku/puzzles/format/internal/parsed"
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
	return "SCv7_32_" +
		strings.ToLower(base32.HexEncoding.WithPadding(base32.NoPadding).EncodeToString(packed.Bytes()))
}

func TestExchangeShortForm(t *testing.T) {
	Expect(t, "short", exchangeLink, "53"+strings.Repeat(".", 79))
	ExpectRefusals(t, "a Sudoku Exchange link", map[string]string{
		"ends after 64 of 81": "https://sudokuexchange.com/play/?s=" + Replace(Classic, ".", "0")[:64],
		`r1c2 holds "!"`:      Replace(exchangeLink, "5D", "5!"),
	})
}

func TestSudokuWikiLinksAreRead(t *testing.T) {
	Expect(t, "digits", "sudokuwiki.org/sudoku.htm?bd="+Replace(Classic, ".", "0"), Classic)
	g := ReadOne(t, wikiLink).Game
	if g.Puzzle.Givens.At(At(1, 1)) != 5 || g.Entries.At(At(1, 2)) != 3 ||
		g.Pencil.At(At(1, 3)) != puzzles.DigitsOf(1, 4) {
		t.Errorf("got %+v; want the given 5, the entry 3 and the pencil marks 14", g)
	}
	ExpectRefusals(t, "a SudokuWiki link", map[string]string{
		`its page "jigsaw.htm"`: "https://www.sudokuwiki.org/jigsaw.htm?map=" + BentBoxes + "&bd=" + Classic,
		`r1c3 holds "zz"`:       Replace(wikiLink, "0r", "zz"),
		`starts with "X9B`:      Replace(wikiLink, "S9B", "X9B"),
	})
}

func TestSudokuCoachLinksAreRead(t *testing.T) {
	for _, before := range []string{"", "https://sudoku.coach/en/play/", "sudoku.coach/en/solver/"} {
		ExpectSameGame(t, before+coachLink(coachJSON),
			"title: Small\ngrid: 1..............4\nregions:\naaab\nabbb\nccdd\nccdd\n"+
				"entries: .2..............\npencil:\n. . 34 .\n. . . .\n. . . .\n. . . .")
	}
	Expect(t, "digits", "https://sudoku.coach/en/play/"+Replace(Classic, ".", "0"), Classic)
	ExpectRefusals(t, "a sudoku.coach link", map[string]string{
		`givenConstraints "antiKnight"`:  coachLink(`{"givenConstraints":[{"type":"antiKnight"}]}`),
		"it has toroidal, which may be":  coachLink(`{"toroidal":true}`),
		`in givenDigits, r4c4 holds "5"`: coachLink(Replace(coachJSON, "04", "05")),
		"damaged or cut short":           coachLink(coachJSON)[:60],
		"more than the limit":            coachLink(strings.Repeat(" ", parsed.MaxUnpacked+1)),
	})
}

func TestSudokuCoachGridsThatMakeNoPuzzleAreRefused(t *testing.T) {
	ExpectRefusals(t, "a sudoku.coach link", map[string]string{
		"oddoku reads those up to 9": coachLink(`{"gridSize":12}`),
		"it has no regions":          coachLink(`{"gridSize":5}`),
		"it has no givenDigits":      coachLink(`{"gridSize":4}`),
		"do not cover the grid":      coachLink(`{"gridSize":4,"regions":[1]}`),
		"an empty list of regions":   coachLink(`{"regions":[]}`),
		"cannot hold a JSON string":  coachLink(`{"gridSize":"4"}`),
	})
}

func FuzzExchange(f *testing.F) { Fuzz(f, exchangeLink) }

func FuzzSudokuWiki(f *testing.F) { Fuzz(f, wikiLink, "sudokuwiki.org/sudoku.htm?bd="+Classic) }

// FuzzCoach packs its input as well, since no changed code gets past the checksum.
func FuzzCoach(f *testing.F) {
	f.Add(coachJSON)
	f.Add(coachLink(coachJSON))
	f.Fuzz(func(t *testing.T, input string) {
		CheckRead(t, input)
		CheckRead(t, coachLink(input))
	})
}
