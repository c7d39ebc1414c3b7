package format_test

import (
	"os"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

// The files that these tests read were written by released versions of oddoku. Never rewrite them.

func TestVersionOneStaysReadable(t *testing.T) {
	saved, err := os.ReadFile("testdata/version1.odk")
	if err != nil {
		t.Fatal(err)
	}
	p, _ := puzzles.New(4)
	p.Title = "Saved\tgame"
	p.Author = "oddoku"
	p.Notes = "First line.\n\nThird line."
	p.Rules = puzzles.Diagonal
	p.Houses = [][]puzzles.Cell{{At(1, 2), At(2, 4), At(4, 3)}}
	p.Cages = []puzzles.Cage{{Sum: 7, Cells: []puzzles.Cell{At(3, 1), At(3, 2)}}}
	p.Regions = puzzles.NewGrid[puzzles.Region](4)
	copy(p.Regions.Values(), []puzzles.Region{2, 2, 2, 1, 2, 1, 1, 1, 3, 3, 4, 4, 3, 3, 4, 0})
	copy(p.Givens.Values(), []puzzles.Digit{0: 1, 15: 4})
	copy(p.Marks.Values(), []puzzles.Parity{0: puzzles.Even, 3: puzzles.Odd, 9: puzzles.Even})
	want := puzzles.NewGame(p)
	copy(want.Entries.Values(), []puzzles.Digit{0: 3, 1: 2, 6: 4})
	copy(want.EntryMarks.Values(), []puzzles.Parity{5: puzzles.Odd, 6: puzzles.Even})
	copy(want.Pencil.Values(),
		[]puzzles.Digits{2: puzzles.DigitsOf(3, 4), 8: puzzles.AllDigits(4), 13: puzzles.DigitsOf(2)})
	if got := ReadOne(t, string(saved)).Game; !got.Equal(want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestVersionTwoStaysReadable(t *testing.T) {
	saved, err := os.ReadFile("testdata/version2.odk")
	if err != nil {
		t.Fatal(err)
	}
	p, _ := puzzles.New(4)
	p.Title = "Knights and thermometers"
	p.Rules = puzzles.Diagonal | puzzles.AntiKnight
	p.Cages = []puzzles.Cage{{Sum: 7, Cells: []puzzles.Cell{At(3, 1), At(3, 2)}}}
	type cells = []puzzles.Cell
	p.Clues = []puzzles.Clue{
		{Rule: "clone", Cells: cells{At(1, 1), At(1, 2), At(3, 3), At(3, 4)}, Head: 2},
		{Rule: "candidates", Cells: cells{At(1, 1)}, Digits: []puzzles.Digit{1, 4}},
		{Rule: "maximum", Cells: cells{At(1, 1)}},
		{Rule: "maximum", Cells: cells{At(3, 3)}},
		{Rule: "difference", Cells: cells{At(1, 1), At(1, 2)}, Value: 1},
		{Rule: "xv", Cells: cells{At(2, 1), At(3, 1)}, Value: 5},
		{Rule: "quadruple", Cells: cells{At(1, 2), At(1, 3), At(2, 2), At(2, 3)}, Digits: []puzzles.Digit{2, 2, 4}},
		{Rule: "thermometer", Cells: cells{At(1, 1), At(1, 2), At(2, 3)}},
		{Rule: "thermometer", Cells: cells{At(4, 4), At(4, 3)}},
		{Rule: "whispers", Cells: cells{At(2, 1), At(2, 2)}, Value: 3},
		{Rule: "arrow", Cells: cells{At(1, 1), At(2, 1), At(3, 1)}, Head: 1},
		{Rule: "arrow", Cells: cells{At(1, 1), At(1, 2), At(2, 3), At(3, 3)}, Head: 2},
		{Rule: "sandwich", Cells: cells{At(4, 3), At(3, 3), At(2, 3), At(1, 3)}},
		{Rule: "little-killer", Cells: cells{At(1, 2), At(2, 1)}, Value: 5},
	}
	p.Marks.Set(At(1, 4), puzzles.Odd)
	p.Givens.Set(At(4, 3), 3)
	got := ReadOne(t, string(saved)).Game
	if written, _ := format.Text(got, format.ODK); !got.Puzzle.Equal(p) || written != string(saved) {
		t.Errorf("got %+v, written as\n%s\nwant %+v, written as the file has it", got.Puzzle, written, p)
	}
}

func cellsNamed(t *testing.T, names string) []puzzles.Cell {
	t.Helper()
	var cells []puzzles.Cell
	for name := range strings.FieldsSeq(names) {
		c, err := puzzles.ParseCell(name)
		if err != nil {
			t.Fatal(err)
		}
		cells = append(cells, c)
	}
	return cells
}

// wantKeptFile also wants the game written back as version 2, which that release can open.
func wantKeptFile(t *testing.T, name string, want puzzles.Game) {
	t.Helper()
	saved, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	got := ReadOne(t, string(saved)).Game
	if !got.Equal(want) {
		t.Errorf("%s opens as\n%+v\nwant\n%+v", name, got, want)
	}
	written, err := format.Text(got, format.ODK)
	if err != nil || !strings.HasPrefix(written, "version: 2\n") {
		t.Fatalf("%s is written back as %.12q with the error %v, want version 2", name, written, err)
	}
	if again := ReadOne(t, written).Game; !again.Equal(want) {
		t.Errorf("%s loses something when it is written back as\n%s", name, written)
	}
}

func TestEveryRuleOfAReleasedFileOpens(t *testing.T) {
	const red, yellow, green, blue, pink, slate = 1, 2, 3, 4, 5, 6
	on := func(names string) []puzzles.Cell { return cellsNamed(t, names) }
	p, _ := puzzles.New(9)
	p.Title = "Every rule"
	p.Author = "oddoku"
	p.Notes = "It has no solution.\nIt shows how each key is written."
	p.Rules = puzzles.Diagonal | puzzles.Position | puzzles.FourSquare | puzzles.FourPyramids | puzzles.ThreeMagic |
		puzzles.AntiKnight | puzzles.AntiKing | puzzles.DisjointGroups |
		puzzles.NonConsecutive | puzzles.NegativeRatio | puzzles.NegativeXV
	p.Houses = [][]puzzles.Cell{on("r1c1 r2c4 r4c3")}
	p.Cages = []puzzles.Cage{{Sum: 15, Cells: on("r9c1 r9c2")}}
	p.Magic = []puzzles.MagicSquare{{Corner: At(3, 2), Diagonals: true}, {Corner: At(6, 6)}}
	p.Clues = []puzzles.Clue{
		{Rule: "clone", Cells: on("r1c8 r1c9 r6c3 r6c4"), Head: 2},
		{Rule: "candidates", Cells: on("r1c3"), Digits: []puzzles.Digit{1, 4, 9}},
		{Rule: "minimum", Cells: on("r5c5")},
		{Rule: "minimum", Cells: on("r8c8")},
		{Rule: "maximum", Cells: on("r2c7")},
		{Rule: "row-indexer", Cells: on("r1c4")},
		{Rule: "column-indexer", Cells: on("r2c5")},
		{Rule: "box-indexer", Cells: on("r3c6")},
		{Rule: "difference", Cells: on("r1c1 r1c2"), Value: 1},
		{Rule: "difference", Cells: on("r2c1 r3c1"), Value: 3},
		{Rule: "ratio", Cells: on("r4c1 r4c2"), Value: 2},
		{Rule: "ratio", Cells: on("r5c1 r6c1"), Value: 3},
		{Rule: "xv", Cells: on("r7c1 r7c2"), Value: 10},
		{Rule: "xv", Cells: on("r8c1 r8c2"), Value: 5},
		{Rule: "quadruple", Cells: on("r4c4 r4c5 r5c4 r5c5"), Digits: []puzzles.Digit{2, 2, 7}},
		{Rule: "thermometer", Cells: on("r3c3 r2c2 r2c3")},
		{Rule: "thermometer", Cells: on("r3c3 r3c4")},
		{Rule: "slow-thermometer", Cells: on("r9c9 r9c8 r8c7")},
		{Rule: "palindrome", Cells: on("r4c7 r5c8 r6c9")},
		{Rule: "between", Cells: on("r7c4 r7c5 r7c6")},
		{Rule: "lockout", Cells: on("r8c4 r8c5 r8c6"), Value: 4},
		{Rule: "lockout", Cells: on("r9c4 r9c5 r9c6"), Value: 6},
		{Rule: "renban", Cells: on("r1c5 r1c6 r1c7")},
		{Rule: "nabner", Cells: on("r2c8 r2c9 r3c9")},
		{Rule: "whispers", Cells: on("r5c2 r5c3 r6c2 r5c2"), Value: 5},
		{Rule: "whispers", Cells: on("r4c8 r4c9"), Value: 4},
		{Rule: "entropic", Cells: on("r6c5 r6c6 r6c7")},
		{Rule: "modular", Cells: on("r7c7 r7c8 r7c9")},
		{Rule: "parity-line", Cells: on("r3c7 r3c8")},
		{Rule: "arrow", Cells: on("r9c3 r8c3 r7c3"), Head: 1},
		{Rule: "arrow", Cells: on("r1c1 r1c2 r2c3 r3c3"), Head: 2},
		{Rule: "double-arrow", Cells: on("r5c4 r5c5 r5c6 r5c7")},
		{Rule: "region-sum", Cells: on("r8c2 r8c3 r8c4")},
		{Rule: "zipper", Cells: on("r4c4 r4c5 r4c6")},
		{Rule: "sandwich", Cells: on("r9c3 r8c3 r7c3 r6c3 r5c3 r4c3 r3c3 r2c3 r1c3")},
		{Rule: "sandwich", Cells: on("r1c3 r2c3 r3c3 r4c3 r5c3 r6c3 r7c3 r8c3 r9c3"), Value: 12},
		{Rule: "little-killer", Cells: on("r1c2 r2c1"), Value: 5},
		{Rule: "little-killer", Cells: on("r1c7 r2c8 r3c9"), Value: 9},
		{Rule: "little-killer", Cells: on("r9c2 r8c1"), Value: 11},
		{Rule: "little-killer", Cells: on("r9c7 r8c8 r7c9"), Value: 13},
		{Rule: "x-sum", Cells: on("r3c1 r3c2 r3c3 r3c4 r3c5 r3c6 r3c7 r3c8 r3c9"), Value: 20},
		{Rule: "skyscraper", Cells: on("r4c9 r4c8 r4c7 r4c6 r4c5 r4c4 r4c3 r4c2 r4c1"), Value: 3},
	}
	p.Givens.Set(At(1, 1), 4)
	p.Givens.Set(At(9, 9), 7)
	p.Marks.Set(At(1, 1), puzzles.Even)
	p.Marks.Set(At(1, 9), puzzles.Odd)
	p.Marks.Set(At(9, 1), puzzles.Even)

	g := puzzles.NewGame(p)
	g.Entries.Set(At(1, 2), 3)
	g.Entries.Set(At(2, 2), 6)
	g.EntryMarks.Set(At(1, 3), puzzles.Odd)
	g.EntryMarks.Set(At(2, 2), puzzles.Even)
	g.Pencil.Set(At(1, 3), puzzles.DigitsOf(1, 9))
	g.Pencil.Set(At(3, 1), puzzles.AllDigits(9))
	g.Pencil.Set(At(9, 8), puzzles.DigitsOf(5))
	g.Corners.Set(At(1, 3), puzzles.DigitsOf(4))
	g.Corners.Set(At(4, 4), puzzles.DigitsOf(2, 7, 8))
	for c, colour := range map[puzzles.Cell]puzzles.Colour{
		At(1, 1): red, At(5, 5): red, At(1, 2): yellow, At(2, 1): green, At(3, 9): blue, At(9, 1): pink, At(9, 9): slate,
	} {
		g.Colours.Set(c, colour)
	}
	wantKeptFile(t, "version2-every-rule.odk", g)
}

// Above 9×9, digits are written otherwise and the usual numbers of lines differ.
func TestALargeReleasedJigsawOpens(t *testing.T) {
	const size, blue = 12, 4
	on := func(names string) []puzzles.Cell { return cellsNamed(t, names) }
	p, _ := puzzles.New(size)
	p.Title = "Twelve"
	p.Boxes = puzzles.Shape{Rows: 4, Cols: 3}
	regions := puzzles.NewGrid[puzzles.Region](size)
	for c := range p.Cells() {
		regions.Set(c, p.RegionOf(c))
	}
	regions.Set(At(1, 4), 1)
	regions.Set(At(4, 3), 2)
	p.Regions = regions
	var lastColumnUpwards []puzzles.Cell
	for row := size; row >= 1; row-- {
		lastColumnUpwards = append(lastColumnUpwards, At(row, size))
	}
	p.Clues = []puzzles.Clue{
		{Rule: "candidates", Cells: on("r2c2"), Digits: []puzzles.Digit{1, 12}},
		{Rule: "quadruple", Cells: on("r11c11 r11c12 r12c11 r12c12"), Digits: []puzzles.Digit{1, 11, 12}},
		{Rule: "lockout", Cells: on("r5c10 r5c11 r5c12"), Value: 6},
		{Rule: "whispers", Cells: on("r10c1 r11c2"), Value: 6},
		{Rule: "x-sum", Cells: lastColumnUpwards, Value: 78},
	}
	p.Givens.Set(At(1, 1), 12)
	p.Givens.Set(At(12, 10), 11)
	p.Marks.Set(At(1, 1), puzzles.Even)

	g := puzzles.NewGame(p)
	g.Entries.Set(At(1, 2), 10)
	g.Entries.Set(At(1, 3), 11)
	g.EntryMarks.Set(At(1, 3), puzzles.Odd)
	g.Pencil.Set(At(2, 1), puzzles.DigitsOf(1, 2))
	g.Pencil.Set(At(2, 3), puzzles.DigitsOf(12))
	g.Corners.Set(At(3, 1), puzzles.DigitsOf(11))
	g.Corners.Set(At(3, 2), puzzles.DigitsOf(1, 10))
	g.Colours.Set(At(12, 12), blue)
	wantKeptFile(t, "version2-large.odk", g)
}

func FuzzODK(f *testing.F) {
	for _, name := range []string{"version1", "version2"} {
		saved, err := os.ReadFile("testdata/" + name + ".odk")
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(saved))
	}
	Fuzz(f, "magic: r1c1 diagonals\nboxes: 3x3\ngrid: "+EvenOdd+"\n===\ngrid:\n1...\n===\n....\n....\n....")
}
