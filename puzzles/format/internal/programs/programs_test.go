package programs_test

import (
	"fmt"
	"strings"
	"testing"

	"oddoku/puzzles"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

var (
	emptyNine = "grid: " + strings.Repeat(".", 81)

	jsudokuLine = "3x3:d:k:768:768:" + strings.Repeat("2:", 78) + "2307:"
	arrowLine   = "j<<<<<<<<" + "3000000" + "9v" + "^000000`4" + strings.Repeat("0", 54)
	sukakuLine  = "1.3......" + "....5...." + strings.Repeat("123456789", 79)
	plusLine    = "+3" + Classic[1:] + ":512 712"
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
	return sumoCueLine(func(i int) string {
		return "=" + Replace(Classic[i:i+1], ".", "0") + "J" +
			BentBoxes[i:i+1]
	})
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

func TestJSudokuLinesAreRead(t *testing.T) {
	ExpectSameGame(t, jsudokuLine, "rules: diagonal\ncage: 3 r1c1 r1c2\ncage: 9 r9c9\n"+emptyNine)
	ExpectRefusals(t, "a JSudoku line", map[string]string{
		"ends after 80 of 81":           Replace(jsudokuLine, "2307:", ""),
		`r9c9 holds "x"`:                Replace(jsudokuLine, "2307", "x"),
		"r9c9 gives its cage the sum 9": Replace(jsudokuLine, "2307", "2304"),
		`its variant is "w:k"`:          Replace(jsudokuLine, ":d:", ":w:"),
	})
}

func TestSumoCueLinesAreRead(t *testing.T) {
	ExpectSameGame(t, sumoCueJigsaw(), Classic+BentBoxes)
	if cages := ReadOne(t, sumoCueKiller()).Game.Puzzle.Cages; len(cages) != 9 || cages[8].Sum != 45 ||
		cages[8].Cells[8] != At(9, 9) {
		t.Errorf("got %v; want a cage of 45 for each row", cages)
	}
	ExpectRefusals(t, "a SumoCue line", map[string]string{
		`r1c6 holds "=xJ1"`:    Replace(sumoCueJigsaw(), "=4J1", "=xJ1"),
		"ends after 10 of 81":  sumoCueJigsaw()[:49],
		"r2c2 is in no cage":   Replace(sumoCueKiller(), "+9", "+1"),
		`starts with "SumoCue`: Replace(sumoCueJigsaw(), "V1", "V2"),
	})
}

func TestKillersInArrowsAreRead(t *testing.T) {
	ExpectSameGame(t, Replace(arrowLine, "30000009v", "30000090v"),
		"cage: 45 r1c1 r1c2 r1c3 r1c4 r1c5 r1c6 r1c7 r1c8 r1c9\n"+
			"cage: 3 r2c1 r3c1\ncage: 9 r2c7 r3c8\ncage: 4 r2c9 r3c9\n"+emptyNine)
	ExpectRefusals(t, "a killer in arrows", map[string]string{
		"the arrow at r1c1 points out":  "^" + arrowLine[1:],
		"the arrows from r1c1 go round": ">" + arrowLine[1:],
		`r1c1 holds "z"`:                "z" + arrowLine[1:],
		"ends after 80 of 81":           arrowLine[:80],
	})
}

func TestLinesWithRegionsAreRead(t *testing.T) {
	for _, between := range []string{"", " ", "\t", ","} {
		ExpectSameGame(t, Classic+between+BentBoxes, "grid: "+Classic+"\nregions:\n"+NineRows(BentBoxes))
	}
	ExpectSameGame(t, "1.............2. aaababbbccddccdd",
		"grid: 1.............2.\nregions:\naaab\nabbb\nccdd\nccdd")
	ExpectSameGame(t, Classic+" "+Solution, Classic)
	ExpectRefusals(t, "a line with regions",
		map[string]string{"the region at r9c9 has a size of 1": Classic + " " + BentBoxes[:80] + "z"})
}

func TestSukakuLinesAreRead(t *testing.T) {
	for _, line := range []string{sukakuLine, Replace(sukakuLine, ".", "0") + " ED=1.2/1.2/1.2"} {
		ExpectSameGame(t, line, "candidates: 1 3 r1c1\ngrid: .5"+strings.Repeat(".", 79))
	}
	ExpectRefusals(t, "a line of Sukaku candidates", map[string]string{
		"r1c2 has no candidate":  Replace(sukakuLine, ".5.", "..."),
		`r1c2 holds "....6...."`: Replace(sukakuLine, ".5.", ".6."),
		"it has 728 characters":  sukakuLine[1:],
	})
}

func TestLinesWithEntriesAreRead(t *testing.T) {
	ExpectSameGame(t, plusLine, ":0000:x:"+plusLine+"::")
	ExpectSameGame(t, "+3"+Classic[1:], "grid: "+Classic+"\nentries: 3"+strings.Repeat(".", 80))
	ExpectRefusals(t, "a line with +entries", map[string]string{
		`r1c2 holds "+."`:     ".+" + Classic[1:],
		"ends after 80 of 81": "+3" + Classic[2:],
	})
}

func TestHoDoKuLinesKeepTheirProgress(t *testing.T) {
	g := ReadOne(t, ":0100:5:+3"+Classic[1:]+":512:::").Game
	if CellsOf(g.Puzzle) != Classic || g.Entries.At(At(1, 1)) != 3 ||
		g.Pencil.At(At(1, 2)) != puzzles.DigitsOf(1, 7, 8) {
		t.Errorf("got %+v; want the entry 3 at r1c1 and the pencil marks 178 at r1c2", g)
	}
}

func TestSoloIDsAreRead(t *testing.T) {
	const dominoes = "cage: 3 r1c1 r1c2\ncage: 7 r1c3 r1c4\ncage: 7 r2c1 r2c2\ncage: 3 r2c3 r2c4\ncage: 3 r3c1 r3c2\ncage: 7 r3c3 r3c4\ncage: 7 r4c1 r4c2\ncage: 3 r4c3 r4c4\n"
	ExpectSameGame(t, soloLine, dominoes+"grid: 1..............4")
	ExpectSameGame(t, "https://example.org/solo.html#"+soloLine, soloLine)
	ExpectSameGame(t, soloJigsaw, "rules: diagonal\ngrid: .2..............\nregions:\naaab\nabbb\nccdd\nccdd")
	ExpectSameGame(t, "3x2:1_2zh", "boxes: 3x2\ngrid: 12"+strings.Repeat(".", 34))
	ExpectRefusals(t, "a Solo game ID", map[string]string{
		"random seed":                 "3x3kdb#12345",
		`r1c2 holds "5"`:              "2x2:a5n",
		"ends after 15 of 16":         "2x2:a2m",
		"takes 3 parts":               "2x2k:p",
		"its walls tell of 23 edges":  Replace(soloLine, "_,", ","),
		"the cage at r1c1 has 2 sums": Replace(soloLine, ",3a", ",3_1_"),
	})
}

func FuzzJSudoku(f *testing.F) {
	Fuzz(f, jsudokuLine, "2x2::k:"+strings.Repeat("1:", 14)+"770:770:")
}

func FuzzSumoCue(f *testing.F) { Fuzz(f, sumoCueJigsaw(), sumoCueKiller()) }

func FuzzArrowKiller(f *testing.F) { Fuzz(f, arrowLine) }

func FuzzJigsawLine(f *testing.F) {
	Fuzz(f, Classic+BentBoxes, "1.............2. aaababbbccddccdd")
}

func FuzzSukakuLine(f *testing.F) { Fuzz(f, sukakuLine) }

func FuzzPlusLine(f *testing.F) { Fuzz(f, plusLine) }

func FuzzSoloID(f *testing.F) { Fuzz(f, soloLine, soloJigsaw, "3x2:1_2zh") }
