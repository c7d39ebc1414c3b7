// Package formattest has the sample puzzles and the checks that the tests of every format
// share. Those tests go through format.Read, since telling a format from the others is part
// of reading it.
package formattest

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
)

// Mip Wise's even-odd puzzle, the same without its marks, and their solution.
const (
	EvenOdd  = ".o...46.9e.o.5eee..e.1e..e7..4o...e8.2o...e9.1o...o3..9o..o8.o..ooo6.e.e8.57...o."
	Classic  = ".....46.9....5.......1....7..4.....8.2.....9.1.....3..9....8.......6....8.57....."
	Solution = "352874619417956283689123547564391728723685491198247365976438152231569874845712936"
)

// EmptyFifthRow is Classic with an empty fifth row.
var EmptyFifthRow = Classic[:36] + "........." + Classic[45:]

// BentBoxes is region labels for the usual boxes, with r1c4 and r3c3 exchanged.
var BentBoxes = "000011222" + "000111222" + "001111222" + strings.Repeat("333444555", 3) +
	strings.Repeat("666777888", 3)

// EmptyGrid is an empty 4×4 in .odk, to put after the keys of a test.
const EmptyGrid = "grid:\n....\n....\n....\n....\n"

// Rows lays cells out in rows of n, with text between the cells and around each row.
func Rows(cells string, n int, before, between, after string) string {
	var out strings.Builder
	for row := range slices.Chunk(strings.Split(cells, ""), n) {
		out.WriteString(before + strings.Join(row, between) + after)
	}
	return out.String()
}

// NineRows lays 81 cells out in rows, with nothing between them.
func NineRows(cells string) string { return Rows(cells, 9, "", "", "\n") }

// Banded puts a line between the bands of a grid of nine lines.
func Banded(grid, line string) string {
	lines := strings.SplitAfter(grid, "\n")
	return strings.Join(slices.Concat(lines[:3], []string{line + "\n"}, lines[3:6], []string{line + "\n"},
		lines[6:]), "")
}

// Replace replaces each old string with the new one that follows it.
func Replace(s string, oldNew ...string) string { return strings.NewReplacer(oldNew...).Replace(s) }

// Lines joins lines, and ends the last.
func Lines(each ...string) string { return strings.Join(each, "\n") + "\n" }

// At returns a cell, counting from 1.
func At(row, col int) puzzles.Cell { return puzzles.Cell{Row: row - 1, Col: col - 1} }

// FPuzzlesJSON is f-puzzles JSON with the given first cell and further keys.
func FPuzzlesJSON(cell, keys string) string {
	return `{"size":4,"grid":[[` + cell +
		`,{},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{"value":4,"given":true}]]` + keys + `}`
}

// AllFormats lists the formats that can be written.
func AllFormats() []format.Format {
	return []format.Format{format.ODK, format.Line, format.Grid, format.SDK, format.FPuzzles, format.SudokuPad}
}
