package format

import (
	"fmt"
	"strings"
	"testing"
)

// becomes wants an input to be the game that some .odk text is.
func becomes(t *testing.T, input, odk string) {
	t.Helper()
	got, _ := Text(readOne(t, input).Game, ODK)
	if want, _ := Text(readOne(t, odk).Game, ODK); got != want {
		t.Errorf("%.60s:\n got %s\nwant %s", input, got, want)
	}
}

// refusals maps a part of each error to its input, all of one named format.
func refusals(t *testing.T, name string, inputs map[string]string) {
	t.Helper()
	for want, input := range inputs {
		if _, err := Parse(input); err == nil || !strings.Contains(err.Error(), "read as "+name+": ") || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want %s and %q", input, err, name, want)
		}
	}
}

var (
	emptyNine = "grid: " + strings.Repeat(".", 81)
	// bentBoxes is the usual boxes, with r1c4 and r3c3 exchanged.
	bentBoxes = "000011222" + "000111222" + "001111222" + strings.Repeat("333444555", 3) + strings.Repeat("666777888", 3)

	jsudokuLine = "3x3:d:k:768:768:" + strings.Repeat("2:", 78) + "2307:"
	arrowLine   = "j<<<<<<<<" + "3000000" + "9v" + "^000000`4" + strings.Repeat("0", 54)
	sukakuLine  = "1.3......" + "....5...." + strings.Repeat("123456789", 79)
	plusLine    = "+3" + classic[1:] + ":512 712"
	soloLine    = "2x2k:1n4,abbba____________,3a7a7a3a3a7a7a3a"
	soloJigsaw  = "4jx:a2n,b_cbba_a_ba"
)

func sumoCueLine(cell func(i int) string) string {
	line := "SumoCueV1"
	for i := range 81 {
		line += cell(i)
	}
	return line
}

func sumoCueJigsaw() string {
	return sumoCueLine(func(i int) string { return "=" + with(classic[i:i+1], ".", "0") + "J" + bentBoxes[i:i+1] })
}

// sumoCueKiller has a cage for each row.
func sumoCueKiller() string {
	return sumoCueLine(func(i int) string {
		if i%9 == 0 {
			return "=45"
		}
		return fmt.Sprint("+", i/9*9)
	})
}

func openSudokuExport(cells string) string {
	return `<opensudoku version="2"><game data="version: 2&#10;` + cells + strings.Repeat("0|0|1|", 78) + `"/></opensudoku>`
}

func TestJSudoku(t *testing.T) {
	becomes(t, jsudokuLine, "rules: diagonal\ncage: 3 r1c1 r1c2\ncage: 9 r9c9\n"+emptyNine)
	refusals(t, "a JSudoku line", map[string]string{
		"ends after 80 of 81":           with(jsudokuLine, "2307:", ""),
		`r9c9 holds "x"`:                with(jsudokuLine, "2307", "x"),
		"r9c9 gives its cage the sum 9": with(jsudokuLine, "2307", "2304"),
		`its variant is "w:k"`:          with(jsudokuLine, ":d:", ":w:"),
	})
}

func TestSumoCue(t *testing.T) {
	becomes(t, sumoCueJigsaw(), classic+bentBoxes)
	if cages := readOne(t, sumoCueKiller()).Game.Puzzle.Cages; len(cages) != 9 || cages[8].Sum != 45 || cages[8].Cells[8] != at(9, 9) {
		t.Errorf("got %v", cages)
	}
	refusals(t, "a SumoCue line", map[string]string{
		`r1c6 holds "=xJ1"`:    with(sumoCueJigsaw(), "=4J1", "=xJ1"),
		"ends after 10 of 81":  sumoCueJigsaw()[:49],
		"r2c2 is in no cage":   with(sumoCueKiller(), "+9", "+1"),
		`starts with "SumoCue`: with(sumoCueJigsaw(), "V1", "V2"),
	})
}

func TestArrowKiller(t *testing.T) {
	becomes(t, with(arrowLine, "30000009v", "30000090v"), "cage: 45 r1c1 r1c2 r1c3 r1c4 r1c5 r1c6 r1c7 r1c8 r1c9\n"+
		"cage: 3 r2c1 r3c1\ncage: 9 r2c7 r3c8\ncage: 4 r2c9 r3c9\n"+emptyNine)
	refusals(t, "a killer in arrows", map[string]string{
		"the arrow at r1c1 points out":  "^" + arrowLine[1:],
		"the arrows from r1c1 go round": ">" + arrowLine[1:],
		`r1c1 holds "z"`:                "z" + arrowLine[1:],
		"ends after 80 of 81":           arrowLine[:80],
	})
}

func TestJigsawLine(t *testing.T) {
	for _, between := range []string{"", " ", "\t", ","} {
		becomes(t, classic+between+bentBoxes, "grid: "+classic+"\nregions:\n"+plain(bentBoxes))
	}
	becomes(t, "1.............2. aaababbbccddccdd", "grid: 1.............2.\nregions:\naaab\nabbb\nccdd\nccdd")
	becomes(t, classic+" "+solution, classic)
	refusals(t, "a line with regions", map[string]string{"the region at r9c9 has a size of 1": classic + " " + bentBoxes[:80] + "z"})
}

func TestSukakuLine(t *testing.T) {
	for _, line := range []string{sukakuLine, with(sukakuLine, ".", "0") + " ED=1.2/1.2/1.2"} {
		becomes(t, line, "candidates: 1 3 r1c1\ngrid: .5"+strings.Repeat(".", 79))
	}
	refusals(t, "a line of Sukaku candidates", map[string]string{
		"r1c2 has no candidate":  with(sukakuLine, ".5.", "..."),
		`r1c2 holds "....6...."`: with(sukakuLine, ".5.", ".6."),
		"it has 728 characters":  sukakuLine[1:],
	})
}

func TestPlusLine(t *testing.T) {
	becomes(t, plusLine, ":0000:x:"+plusLine+"::")
	becomes(t, "+3"+classic[1:], "grid: "+classic+"\nentries: 3"+strings.Repeat(".", 80))
	refusals(t, "a line with +entries", map[string]string{
		`r1c2 holds "+."`:     ".+" + classic[1:],
		"ends after 80 of 81": "+3" + classic[2:],
	})
}

func TestSoloID(t *testing.T) {
	const dominoes = "cage: 3 r1c1 r1c2\ncage: 7 r1c3 r1c4\ncage: 7 r2c1 r2c2\ncage: 3 r2c3 r2c4\ncage: 3 r3c1 r3c2\ncage: 7 r3c3 r3c4\ncage: 7 r4c1 r4c2\ncage: 3 r4c3 r4c4\n"
	becomes(t, soloLine, dominoes+"grid: 1..............4")
	becomes(t, "https://example.org/solo.html#"+soloLine, soloLine)
	becomes(t, soloJigsaw, "rules: diagonal\ngrid: .2..............\nregions:\naaab\nabbb\nccdd\nccdd")
	becomes(t, "3x2:1_2zh", "boxes: 3x2\ngrid: 12"+strings.Repeat(".", 34))
	refusals(t, "a Solo game ID", map[string]string{
		"random seed":                 "3x3kdb#12345",
		`r1c2 holds "5"`:              "2x2:a5n",
		"ends after 15 of 16":         "2x2:a2m",
		"takes 3 parts":               "2x2k:p",
		"its walls tell of 23 edges":  with(soloLine, "_,", ","),
		"the cage at r1c1 has 2 sums": with(soloLine, ",3a", ",3_1_"),
	})
}

func TestOpenSudokuExport(t *testing.T) {
	g := readOne(t, openSudokuExport("5|0|0|3|0|1|0|9||1|")).Game
	if g.Puzzle.Givens.Filled() != 1 || g.Puzzle.Givens.At(at(1, 1)) != 5 || g.Entries.At(at(1, 2)) != 3 || g.Pencil.At(at(1, 3)) != 1<<1|1<<4 {
		t.Errorf("got %+v", g)
	}
	refusals(t, "an OpenSudoku export", map[string]string{
		`r1c2 holds "3|512|1"`: openSudokuExport("5|0|0|3|512|1|0|0|1|"),
		"it has 240 fields":    openSudokuExport("5|0|0|3|0|1|"),
		`its version is "4"`:   with(openSudokuExport(""), ": 2", ": 4"),
	})
}

func FuzzJSudoku(f *testing.F) {
	fuzzFrom(f, jsudokuLine, "2x2::k:"+strings.Repeat("1:", 14)+"770:770:")
}
func FuzzSumoCue(f *testing.F)     { fuzzFrom(f, sumoCueJigsaw(), sumoCueKiller()) }
func FuzzArrowKiller(f *testing.F) { fuzzFrom(f, arrowLine) }
func FuzzJigsawLine(f *testing.F) {
	fuzzFrom(f, classic+bentBoxes, "1.............2. aaababbbccddccdd")
}
func FuzzSukakuLine(f *testing.F) { fuzzFrom(f, sukakuLine) }
func FuzzPlusLine(f *testing.F)   { fuzzFrom(f, plusLine) }
func FuzzSoloID(f *testing.F)     { fuzzFrom(f, soloLine, soloJigsaw, "3x2:1_2zh") }

func FuzzOpenSudokuExport(f *testing.F) { fuzzFrom(f, openSudokuExport("5|0|0|3|0|1|0|9||1|")) }
