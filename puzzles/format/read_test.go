package format_test

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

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
		Classic + "\n", EvenOdd + "\r", "\n" + Classic[1:] + "\n", "oops\n", "1..4..1..1..4..1\n",
		"1...2...3...4...\n",
		"grid:\n" + NineRows(Classic) + "===\n", Classic + " 1.2\n",
	}}
	count := 0
	for _, err := range format.Read(pipe, "") {
		// Words wait for the next line, since they may be its title.
		count++
		if pipe.given != count && count != 4 {
			t.Errorf("puzzle %d (%v) waited for piece %d", count, err, pipe.given)
		}
	}
	if count != len(pipe.pieces) {
		t.Errorf("got %d puzzles; want %d", count, len(pipe.pieces))
	}
}

func TestReadStopsWhenAsked(t *testing.T) {
	for _, input := range []string{Lines("a", "b", Classic[1:], Classic), NineRows(Classic) + NineRows(EvenOdd),
		`["` + Classic + `","` + Classic + `"]`} {
		calls := 0
		format.Read(strings.NewReader(input), "")(func(format.Item, error) bool { calls++; return false })
		if calls != 1 {
			t.Errorf("yield was called %d times; want once", calls)
		}
	}
}

func TestFailedReadIsNotTheEnd(t *testing.T) {
	broken := errors.New("the disk broke")
	for _, start := range []string{"", "grid:\n" + NineRows(Classic), NineRows(Classic)[:50], "[[1,"} {
		count := 0
		for _, err := range format.Read(io.MultiReader(strings.NewReader(start), iotest.ErrReader(broken)), "") {
			count++
			if !errors.Is(err, broken) || count > 1 {
				t.Errorf("after %q: result %d is %v; want only the reader's error", start, count, err)
			}
		}
		if count == 0 {
			t.Errorf("after %q: no error", start)
		}
	}
}

func TestErrorsAreSafeToShow(t *testing.T) {
	for _, err := range format.Read(strings.NewReader(`{"grid":[],"\u001b[2J\nx":1}`), "a\x1b]0;x\a\nb") {
		if want := "a b:1: the puzzle uses  x, which oddoku lacks"; err == nil || err.Error() != want {
			t.Errorf("got %q, want %q", err, want)
		}
	}
}

func TestParseWantsOnePuzzle(t *testing.T) {
	for _, input := range []string{"", Lines(Classic, Classic), Lines(Classic, "oops")} {
		if _, err := format.Parse(input); err == nil {
			t.Errorf("%q was accepted", input)
		}
	}
}

func TestInputAboveALimitIsRefused(t *testing.T) {
	Expect(t, "odk", "grid:\n"+NineRows(Classic)+strings.Repeat("notes: words\n", 90_000)+"===\n"+Classic,
		"in:1: the puzzle is above the limit of 1 MiB", Classic)
	Expect(t, "rows", strings.Repeat("1234567 .\n", 110_000)+"\n"+Classic,
		"in:1: the puzzle is above the limit of 1 MiB", Classic)
	Expect(t, "JSON puzzle", `{"ruleset":"`+strings.Repeat("a", 1<<20)+`"}`,
		"in:1: the puzzle is above the limit of 1 MiB")
	Expect(t, "long JSON line", `["`+Classic+`",`+strings.Repeat(" ", 2<<20)+`"`+EvenOdd+`"]`, Classic, EvenOdd)
	for _, start := range []string{"{", "<opensudoku>"} {
		Expect(t, "document", start+strings.Repeat(" ", 64<<20), "in:1: the document is above the limit of 64 MiB")
	}
}

func BenchmarkRead(b *testing.B) {
	const copies = 1000
	odk := "title: Even-odd\ngrid:\n" + Rows(EvenOdd, 9, "", " ", "\n")
	for name, puzzle := range map[string]string{
		"line":    Classic + "\n",
		"columns": Classic + "," + Solution + "\n",
		"odk":     odk + "===\n",
		"jigsaw":  odk + "regions:\n" + Rows(Solution, 9, "", " ", "\n") + "===\n",
		"grid":    NineRows(Classic) + "\n",
	} {
		input := strings.Repeat(puzzle, copies)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for _, err := range format.Read(strings.NewReader(input), "") {
					if err != nil {
						b.Fatal(err)
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*copies), "ns/puzzle")
		})
	}
}
