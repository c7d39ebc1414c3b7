package layout_test

import (
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

func TestLargeGridsInLetters(t *testing.T) {
	for _, test := range []struct{ name, firstRow, empty, want string }{
		{"0-F", "0123456789ABCDEF", ".", ""},
		{"1-G", "123456789ABCDEFG", ".", ""},
		{"1-G with 0 for empty", "123456789abcdefg", "0", ""},
		{"A-P", "ABCDEFGHIJKLMNOP", "-", ""},
		{"A-Y", "ABCDEFGHIJKLMNOPQRSTUVWXY", ".", ""},
		{"1-P", "123456789ABCDEFGHIJKLMNOP", "x", ""},
		{"no 0 and no G", ".123456789ABCDEF", ".", "in:1: the digits could be 1–G or 0–F"},
		{"only E", "19E.............", ".", "in:1: the digits could be 1–G or 0–F"},
		{"both 0 and G", "0123456789ABCDEG", ".", `in:1: r1c16 holds "G", but the other cells use 0–F`},
	} {
		n := len(test.firstRow)
		if test.want == "" {
			p, _ := puzzles.New(n)
			for i := range n {
				p.Givens.Values()[i] = puzzles.Digit(i + 1)
			}
			test.want = CellsOf(p)
		}
		cells := test.firstRow + strings.Repeat(test.empty, n*n-n)
		Expect(t, test.name, Rows(cells, n, "", "", "\n"), test.want)
		Expect(t, test.name+", spaced", Rows(cells, n, "", " ", "\n"), test.want)
		Expect(t, test.name+", on one line", cells, test.want)
	}
}

func TestNumbersOfTwoDigitsAreNotPulledApart(t *testing.T) {
	grid := Rows(strings.Repeat(".", 15*16), 16, "", " ", "\n")
	Expect(t, "counted from 0", "0 15"+strings.Repeat(" .", 14)+"\n"+grid,
		`in:1: r1c1 holds "0", which may be a digit`)
	Expect(t, "a missing cell", "12"+strings.Repeat(" .", 14)+"\n"+grid, "in:1: row 1 has 15 cells, expected 16")
}

func TestLinesShowTheBoxes(t *testing.T) {
	for want, input := range map[string]string{
		"3x2": strings.Repeat("1.|..|..\n", 6),
		"2x3": strings.Repeat("1.....\n", 6),
		"4x2": strings.Repeat(strings.Repeat("1.......\n", 4)+"--+--\n", 2),
	} {
		if got := ReadOne(t, input).Game.Puzzle.Boxes.String(); got != want {
			t.Errorf("got boxes of %s, want %s", got, want)
		}
	}
	Expect(t, "at odds", strings.Repeat(strings.Repeat("...|...\n", 3)+"---+---\n", 2),
		"in:1: the lines mark out boxes of 3x3")
}

func TestRowLabelsMayStandInsideTheFrame(t *testing.T) {
	Expect(t, "labelled", `
   1 2 3 4
|A|1:.|.:4|
|B|.:.|.:.|
+-+---+---+
|C|.:.|.:.|
|D|.:.|.:1|`, "1..4...........1")
}

func TestGridCopiedFromTheScreen(t *testing.T) {
	Expect(t, "screen", `
     1   2   3   4
   ┏━━━┯━━━┳━━━┯━━━┓  One solution
 1 ┃ 1 │( )┃   │ 4 ┃  4 givens
   ┠───┼───╂───┼───┨
 2 ┃   │   ┃   │   ┃  r2c1 could be 2
   ┣━━━┿━━━╋━━━┿━━━┫
 3 ┃[2]│   ┃   │   ┃
   ┠───┼───╂───┼───┨
 4 ┃   │   ┃ 3 │[ ]┃
   ┗━━━┷━━━┻━━━┷━━━┛`, "1o.4....2e.....3e")
}

func FuzzGrid(f *testing.F) {
	g, err := format.Parse("grid: 1..4.e1..1o.4..1\nregions:\naaab\nabbb\nccdd\nccdd")
	if err != nil {
		f.Fatal(err)
	}
	Fuzz(f, format.Draw(g.Puzzle, g.Puzzle.Givens, false), format.Draw(g.Puzzle, g.Puzzle.Givens, true),
		"Title\n1.|.4\n--|1-\n----\n\n....\n4..1\n", "1,,,4,\n,,,,\n,1,,,\n4,,,1,\n",
		"1...\n....\n....\n....\n\n1 23 23 4\nu2 4 1 23\n23 1 4 23\n4 23 *23 1\n",
		Rows("123456789A"+strings.Repeat(".", 90), 10, "", "", "\n"))
}
