package tui

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"oddoku/puzzles/format"
)

// The Mip Wise puzzle and its solution.
const (
	mipWise   = ".o...46.9e.o.5eee..e.1e..e7..4o...e8.2o...e9.1o...o3..9o..o8.o..ooo6.e.e8.57...o."
	mipSolved = "352874619417956283689123547564391728723685491198247365976438152231569874845712936"
)

// small is a 4×4 with three solutions.
const small = "123434..2...4..."

// twoLeft is finished by 3 in r1c1 and 5 in r1c2.
var twoLeft = ".." + mipSolved[2:]

// mistyped has r9c3 = 3 for 5, which several different repairs mend.
func mistyped() string { return strings.Replace(mipWise, "8.57", "8.37", 1) }

func emptyLine(size int) string { return strings.Repeat(".", size*size) }

// padded fills up the start of a one-line puzzle with empty cells.
func padded(start string, size int) string { return start + emptyLine(size)[len(start):] }

// pattern returns an easy puzzle with square boxes of this side.
func pattern(side int) string {
	text := []string{"grid:"}
	n := side * side
	for row := range n {
		cells := make([]string, n)
		for col := range cells {
			digit := (row*side+row/side+col)%n + 1
			cells[col] = fmt.Sprint(digit)
			if (row*3+col)%7 == 0 {
				cells[col] = hidden(digit, row)
			}
		}
		text = append(text, strings.Join(cells, " "))
	}
	return strings.Join(text, "\n")
}

// hidden is what [pattern] has in place of a digit: a blank in every other row, and else its parity.
func hidden(digit, row int) string {
	switch {
	case row%2 == 1:
		return "."
	case digit%2 == 1:
		return "o"
	default:
		return "e"
	}
}

func items(t testing.TB, texts ...string) (list []format.Item) {
	t.Helper()
	for i, text := range texts {
		g, err := format.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		list = append(list, format.Item{Game: g, Line: i + 1})
	}
	return list
}

func fixture(t testing.TB, name string) string {
	t.Helper()
	return readFile(t, filepath.Join("testdata", name+".odk"))
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeFile(t testing.TB, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

// withClues is an empty grid with a line, a dot and a clue in each margin.
var withClues = `version: 2
rules: anti-knight
thermometer: r1c1 r1c2 r2c3
ratio: r1c1 r2c1
x-sum: 20 r4c1 right
x-sum: 21 r5c9 left
sandwich: 12 r1c6 down
skyscraper: 3 r9c5 up
grid:
` + strings.Repeat(". . . . . . . . .\n", 9)
