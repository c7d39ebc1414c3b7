package format

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"oddoku/puzzles"
)

func lines(each ...string) string { return strings.Join(each, "\n") + "\n" }

func TestBadLineIsReportedInPlace(t *testing.T) {
	expect(t, "list",
		lines(classic[1:], classic, "oops", "again", evenOdd, classic+"1", "", "123", "# remark", classic, with(classic, "2", "z"), "the end"),
		"in:1: the line has 80 cells", classic, `in:3: "oops" is not`, `in:4: "again" is not`, evenOdd,
		"in:6: the line has 82 cells", "in:8: the line has 3 cells", classic, `in:11: r5c2 holds "z"`, `in:12: "the end" is not`)
	expect(t, "short ones together", lines(classic, classic[:40], classic[:64], classic[:20], classic[:9], classic),
		classic, "in:2: the line has 40", "in:3:", "in:4: the line has 20", "in:5: the line has 9", classic)
	expect(t, "titled", lines("Puzzle 1", classic, "Puzzle 2", evenOdd, "oops", classic), classic, evenOdd, "in:5:", classic)
	expect(t, "overlong", lines(classic, strings.Repeat("1", 3<<20), evenOdd), classic, "in:2: the line is above the limit of 1 MiB", evenOdd)
}

func TestColumns(t *testing.T) {
	zeros := with(classic, ".", "0")
	expect(t, "CSV", lines("id,puzzle,solution", "1,"+zeros+","+solution, `2,"`+solution+`","`+classic+`"`), classic, classic)
	expect(t, "hash and rating", lines(strings.Repeat("0a", 16)+" "+zeros+"  1.2", classic+" # a remark"), classic, classic)
	expect(t, "damaged puzzle beside its solution",
		lines(classic+","+solution, classic[1:]+","+solution, ","+solution, "4.6E+75,"+solution),
		classic, "in:2: the line has 80 cells", "in:3: the line has a solution but no puzzle", "in:4: the line has a solution")
	expect(t, "rating after a short puzzle", classic[1:]+" 3", "in:1: the line has 80 cells")
	expect(t, "regions in a second column", classic+" "+strings.Repeat("111222333", 9), "in:1: the line holds several grids")
	if got := readOne(t, classic+";"+solution).Solution; got.At(at(1, 1)) != 3 {
		t.Errorf("the solution starts with %d, want 3", got.At(at(1, 1)))
	}
}

func TestSixteenCharacters(t *testing.T) {
	const repeats, sparse = "1..4..1..1..4..1", "1...2...3...4..."
	many := func(n int) (list []string) {
		for range n {
			list = append(list, sparse)
		}
		return list
	}
	for _, n := range []int{1, 2, 15, 17, 40} {
		expect(t, "a list", lines(many(n)...), many(n)...)
		expect(t, "a list with gaps", strings.Repeat(sparse+"\n\n", n), many(n)...)
	}
	expect(t, "sixteen", lines(many(16)...), "in:1: these 16 lines could be one 16×16 grid or 16 puzzles of 4×4")
	expect(t, "sixteen, separated", strings.Repeat(sparse+"\n===\n", 16), many(16)...)
	expect(t, "sixteen, one repeating", lines(append(many(15), repeats)...), append(many(15), repeats)...)
	expect(t, "a damaged one", lines(sparse, sparse[1:], sparse), sparse, "in:2: the line has 15 cells", sparse)
	expect(t, "before a 9×9", lines(sparse, classic), sparse, classic)
	for _, input := range []string{lines(append(many(15), "G...............")...), "grid:\n" + lines(many(16)...)} {
		if p := readOne(t, input).Game.Puzzle; p.Size() != 16 || p.Givens.At(at(15, 13)) != 4 {
			t.Errorf("got a grid of size %d", p.Size())
		}
	}
}

// piecemeal gives one piece to each Read, as a pipe does, and counts them.
type piecemeal struct {
	pieces []string
	given  int
}

func (p *piecemeal) Read(b []byte) (int, error) {
	if p.given == len(p.pieces) {
		return 0, io.EOF
	}
	n := copy(b, p.pieces[p.given])
	p.pieces[p.given] = p.pieces[p.given][n:]
	if p.pieces[p.given] == "" {
		p.given++
	}
	return n, nil
}

func TestPuzzlesAreYieldedAsTheyArrive(t *testing.T) {
	pipe := &piecemeal{pieces: []string{
		classic + "\n", evenOdd + "\r", "\n" + classic[1:] + "\n", "oops\n", "1..4..1..1..4..1\n", "1...2...3...4...\n",
		"grid:\n" + plain(classic) + "===\n", classic + " 1.2\n",
	}}
	count := 0
	for _, err := range Read(pipe, "") {
		// Words wait for the next line, since they may be its title.
		count++
		if pipe.given != count && count != 4 {
			t.Errorf("puzzle %d (%v) waited for piece %d", count, err, pipe.given)
		}
	}
	if count != len(pipe.pieces) {
		t.Errorf("got %d puzzles", count)
	}
}

func TestReadStopsWhenAsked(t *testing.T) {
	for _, input := range []string{lines("a", "b", classic[1:], classic), plain(classic) + plain(evenOdd), `["` + classic + `","` + classic + `"]`} {
		calls := 0
		Read(strings.NewReader(input), "")(func(Item, error) bool { calls++; return false })
		if calls != 1 {
			t.Errorf("yield was called %d times", calls)
		}
	}
}

func TestFailedReadIsNotTheEnd(t *testing.T) {
	broken := errors.New("the disk broke")
	for _, start := range []string{"", "grid:\n" + plain(classic), plain(classic)[:50], "[[1,"} {
		count := 0
		for _, err := range Read(io.MultiReader(strings.NewReader(start), iotest.ErrReader(broken)), "") {
			count++
			if !errors.Is(err, broken) || count > 1 {
				t.Errorf("after %q: result %d is %v", start, count, err)
			}
		}
		if count == 0 {
			t.Errorf("after %q: no error", start)
		}
	}
}

func TestErrorsAreSafeToShow(t *testing.T) {
	for _, err := range Read(strings.NewReader(`{"grid":[],"\u001b[2J\nx":1}`), "a\x1b]0;x\a\nb") {
		if want := "a b:1: the puzzle uses  x, which oddoku lacks"; err == nil || err.Error() != want {
			t.Errorf("got %q, want %q", err, want)
		}
	}
}

func TestParseWantsOnePuzzle(t *testing.T) {
	for _, input := range []string{"", lines(classic, classic), lines(classic, "oops")} {
		if _, err := Parse(input); err == nil {
			t.Errorf("%q was accepted", input)
		}
	}
}

func TestSDK(t *testing.T) {
	g := readOne(t, "#AMip Wise\n#D Number 12\n#B03-08-2006\n[Puzzle]\n"+plain(classic)+"[State]\n"+plain("3"+classic[1:])+
		"[PencilMarks]\n,15,,,,,,,\n"+strings.Repeat(",,,,,,,,\n", 8)+"[Colours]\n"+plain(solution)).Game
	if p := g.Puzzle; clues(p) != classic || p.Author != "Mip Wise" || p.Title != "Number 12" ||
		g.Entries.Filled() != 1 || g.Entries.At(at(1, 1)) != 3 || g.Pencil.At(at(1, 2)) != puzzles.DigitsOf(1, 5) {
		t.Errorf("got %+v", g)
	}
	expect(t, "other givens", "[Puzzle]\n"+plain(classic)+"[State]\n"+plain(gap), "in:11: the state does not keep")
	expect(t, "unknown section", "[Puzzle]\n"+plain(classic)+"[Cages]\n", `in:11: oddoku does not know the section "cages"`)
}

func TestHoDoKuLibrary(t *testing.T) {
	g := readOne(t, ":0100:5:+3"+classic[1:]+":512:::").Game
	if clues(g.Puzzle) != classic || g.Entries.At(at(1, 1)) != 3 || g.Pencil.At(at(1, 2)) != puzzles.DigitsOf(1, 7, 8) {
		t.Errorf("got %+v", g)
	}
}

func TestOpenSudoku(t *testing.T) {
	game := `<game data="` + with(classic, ".", "0") + `"/>`
	const head = "<?xml version=\"1.0\" encoding=\"windows-1252\"?>\n<opensudoku><name>Caf\xe9</name>\n"
	if got := readOne(t, head+game+"</opensudoku>"); got.Game.Puzzle.Title != "Café 1" || got.Line != 3 {
		t.Errorf("got %q on line %d", got.Game.Puzzle.Title, got.Line)
	}
	expect(t, "a bad game", head+lines(game, `<game data="123"/>`, game, "</opensudoku>"), classic, "in:4: the line has 3 cells", classic)
	expect(t, "cut short", head+game, classic, "in:3: the document ends before")
	expect(t, "other XML", `<?xml version="1.0"?><svg/>`, "in:1: the only XML")
}

func TestLimits(t *testing.T) {
	expect(t, "odk", "grid:\n"+plain(classic)+strings.Repeat("notes: words\n", 90_000)+"===\n"+classic,
		"in:1: the puzzle is above the limit of 1 MiB", classic)
	expect(t, "rows", strings.Repeat("1234567 .\n", 110_000)+"\n"+classic, "in:1: the puzzle is above the limit of 1 MiB", classic)
	expect(t, "JSON puzzle", `{"ruleset":"`+strings.Repeat("a", 1<<20)+`"}`, "in:1: the puzzle is above the limit of 1 MiB")
	expect(t, "long JSON line", `["`+classic+`",`+strings.Repeat(" ", 2<<20)+`"`+evenOdd+`"]`, classic, evenOdd)
	for _, start := range []string{"{", "<opensudoku>"} {
		expect(t, "document", start+strings.Repeat(" ", 64<<20), "in:1: the document is above the limit of 64 MiB")
	}
}

func BenchmarkRead(b *testing.B) {
	const copies = 1000
	odk := "title: Even-odd\ngrid:\n" + rows(evenOdd, 9, "", " ", "\n")
	for name, puzzle := range map[string]string{
		"line":    classic + "\n",
		"columns": classic + "," + solution + "\n",
		"odk":     odk + "===\n",
		"jigsaw":  odk + "regions:\n" + rows(solution, 9, "", " ", "\n") + "===\n",
		"grid":    plain(classic) + "\n",
	} {
		input := strings.Repeat(puzzle, copies)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for _, err := range Read(strings.NewReader(input), "") {
					if err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*copies), "ns/puzzle")
		})
	}
}
