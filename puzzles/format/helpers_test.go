package format

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// Mip Wise's even-odd puzzle, and the same without its marks.
const (
	evenOdd  = ".o...46.9e.o.5eee..e.1e..e7..4o...e8.2o...e9.1o...o3..9o..o8.o..ooo6.e.e8.57...o."
	classic  = ".....46.9....5.......1....7..4.....8.2.....9.1.....3..9....8.......6....8.57....."
	solution = "352874619417956283689123547564391728723685491198247365976438152231569874845712936"
)

// gap is classic with an empty fifth row.
var gap = classic[:36] + "........." + classic[45:]

// rows lays cells out in rows of n, with text between the cells and around each row.
func rows(cells string, n int, before, between, after string) string {
	var out strings.Builder
	for row := range slices.Chunk(strings.Split(cells, ""), n) {
		out.WriteString(before + strings.Join(row, between) + after)
	}
	return out.String()
}

func plain(cells string) string { return rows(cells, 9, "", "", "\n") }

// banded puts a line between the bands of a grid of nine lines.
func banded(grid, line string) string {
	lines := strings.SplitAfter(grid, "\n")
	return strings.Join(slices.Concat(lines[:3], []string{line + "\n"}, lines[3:6], []string{line + "\n"}, lines[6:]), "")
}

func with(s string, oldNew ...string) string { return strings.NewReplacer(oldNew...).Replace(s) }

func clues(p puzzles.Puzzle) string {
	var tokens []string
	for c, given := range p.Givens.All() {
		tokens = append(tokens, cellToken(given, p.Marks.At(c)))
	}
	if p.Size() > 9 {
		return strings.Join(tokens, " ")
	}
	return strings.Join(tokens, "")
}

// outcomes reads an input into the clues of each puzzle, or the error in its place.
func outcomes(input string) []string {
	var list []string
	for item, err := range Read(strings.NewReader(input), "in") {
		if err != nil {
			list = append(list, err.Error())
		} else {
			list = append(list, clues(item.Game.Puzzle))
		}
	}
	return list
}

// expect wants clues exactly, and errors by how they start.
func expect(t *testing.T, name, input string, want ...string) {
	t.Helper()
	same := func(got, want string) bool {
		return got == want || strings.HasPrefix(want, "in:") && strings.HasPrefix(got, want)
	}
	if got := outcomes(input); !slices.EqualFunc(got, want, same) {
		t.Errorf("%s:\n got %.200q\nwant %.200q", name, got, want)
	}
}

func readOne(t *testing.T, input string) Item {
	t.Helper()
	var items []Item
	for item, err := range Read(strings.NewReader(input), "in") {
		if err != nil {
			t.Fatal(err)
		}
		items = append(items, item)
	}
	if len(items) != 1 {
		t.Fatalf("got %d puzzles, want 1", len(items))
	}
	return items[0]
}

func at(row, col int) puzzles.Cell { return puzzles.Cell{Row: row - 1, Col: col - 1} }
