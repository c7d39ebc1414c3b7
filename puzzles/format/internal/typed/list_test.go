package typed_test

import (
	"strings"
	"testing"

	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

func TestBadLineIsReportedInPlace(t *testing.T) {
	Expect(t, "list",
		Lines(Classic[1:], Classic, "oops", "again", EvenOdd, Classic+"1", "", "123", "# remark", Classic,
			Replace(Classic, "2", "z"), "the end"),
		"in:1: the line has 80 cells", Classic, `in:3: "oops" is not`, `in:4: "again" is not`, EvenOdd,
		"in:6: the line has 82 cells", "in:8: the line has 3 cells", Classic, `in:11: r5c2 holds "z"`,
		`in:12: "the end" is not`)
	Expect(t, "short ones together", Lines(Classic, Classic[:40], Classic[:64], Classic[:20], Classic[:9], Classic),
		Classic, "in:2: the line has 40", "in:3:", "in:4: the line has 20", "in:5: the line has 9", Classic)
	Expect(t, "titled", Lines("Puzzle 1", Classic, "Puzzle 2", EvenOdd, "oops", Classic), Classic, EvenOdd,
		"in:5:", Classic)
	Expect(t, "overlong", Lines(Classic, strings.Repeat("1", 3<<20), EvenOdd), Classic,
		"in:2: the line is above the limit of 1 MiB", EvenOdd)
}

func TestThePuzzleIsFoundAmongColumns(t *testing.T) {
	zeros := Replace(Classic, ".", "0")
	Expect(t, "CSV", Lines("id,puzzle,solution", "1,"+zeros+","+Solution, `2,"`+Solution+`","`+Classic+`"`),
		Classic, Classic)
	Expect(t, "hash and rating", Lines(strings.Repeat("0a", 16)+" "+zeros+"  1.2", Classic+" # a remark"),
		Classic, Classic)
	Expect(t, "damaged puzzle beside its solution",
		Lines(Classic+","+Solution, Classic[1:]+","+Solution, ","+Solution, "4.6E+75,"+Solution),
		Classic, "in:2: the line has 80 cells", "in:3: the line has a solution but no puzzle",
		"in:4: the line has a solution")
	Expect(t, "rating after a short puzzle", Classic[1:]+" 3", "in:1: the line has 80 cells")
	Expect(t, "regions in a second column", Classic+" "+strings.Repeat("111222333", 9),
		"in:1: the line holds several grids")
	if got := ReadOne(t, Classic+";"+Solution).Solution; got.At(At(1, 1)) != 3 {
		t.Errorf("the solution starts with %d, want 3", got.At(At(1, 1)))
	}
}

func TestLinesOfSixteenAreToldFromRows(t *testing.T) {
	const repeats, sparse = "1..4..1..1..4..1", "1...2...3...4..."
	many := func(n int) (list []string) {
		for range n {
			list = append(list, sparse)
		}
		return list
	}
	for _, n := range []int{1, 2, 15, 17, 40} {
		Expect(t, "a list", Lines(many(n)...), many(n)...)
		Expect(t, "a list with gaps", strings.Repeat(sparse+"\n\n", n), many(n)...)
	}
	Expect(t, "sixteen", Lines(many(16)...), "in:1: these 16 lines could be one 16×16 grid or 16 puzzles of 4×4")
	Expect(t, "sixteen, separated", strings.Repeat(sparse+"\n===\n", 16), many(16)...)
	Expect(t, "sixteen, one repeating", Lines(append(many(15), repeats)...), append(many(15), repeats)...)
	Expect(t, "a damaged one", Lines(sparse, sparse[1:], sparse), sparse, "in:2: the line has 15 cells", sparse)
	Expect(t, "before a 9×9", Lines(sparse, Classic), sparse, Classic)
	for _, input := range []string{Lines(append(many(15), "G...............")...), "grid:\n" + Lines(many(16)...)} {
		if p := ReadOne(t, input).Game.Puzzle; p.Size() != 16 || p.Givens.At(At(15, 13)) != 4 {
			t.Errorf("got a grid of size %d; want a 16×16 with 4 at r15c13", p.Size())
		}
	}
}

func TestLinesThatAreCutShort(t *testing.T) {
	const six = ".53.61216...3.4.2.13.631.4..6.415.23"
	low := Replace(Classic, "9", ".", "8", ".", "7", ".")
	for _, length := range []int{36, 49, 64} {
		for _, cut := range []string{low[:length], Classic[:length]} {
			Expect(t, "last", Lines(Classic, cut), Classic, "in:2: the line is cut short")
			Expect(t, "first", Lines(cut, Classic), "in:1: the line is cut short", Classic)
		}
		Expect(t, "alone", low[:length], low[:length])
	}
	Expect(t, "a small puzzle", Lines(Classic, six, Classic), Classic, six, Classic)
}

func TestCapitalOGivesAWarning(t *testing.T) {
	for input, want := range map[string]int{
		Replace(Classic, ".", "O"): 1, NineRows(Replace(Classic, ".", "O")): 1, strings.ToUpper(EvenOdd): 0, Replace(EvenOdd, "e", "."): 0,
	} {
		if got := ReadOne(t, input).Warnings; len(got) != want {
			t.Errorf("%s: got the warnings %q; want %d", input, got, want)
		}
	}
}

func FuzzOneLine(f *testing.F) {
	Fuzz(f, Lines("Title", EvenOdd, "1...2...3...4...", "1..4..1..1..4..1"), Lines("a,b", Classic+","+Solution),
		":0100:5:+3"+Classic[1:]+":512:::", "\xff\xfe1\x00.\x00")
}
