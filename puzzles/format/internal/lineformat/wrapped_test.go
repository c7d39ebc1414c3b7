package lineformat_test

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles/format"
)

const wrappedCells = "..3.2.6..9..3.5..1..18.64....81.29..7.......8..67.82....26.95..8..2.3..9..5.1.3.."

func inRows(text string, width int) string {
	var rows strings.Builder
	for row := range slices.Chunk([]byte(text), width) {
		rows.WriteString(string(row) + " \r\n")
	}
	return rows.String()
}

// linesRead gives each item of a text as its line of cells, or as "error".
func linesRead(input string) (got []string) {
	for item, err := range format.Read(strings.NewReader(input), "") {
		line := "error"
		if err == nil {
			line, _ = format.Text(item.Game, format.Line)
		}
		got = append(got, strings.TrimSpace(line))
	}
	return got
}

func TestALinkInRowsIsJoined(t *testing.T) {
	game, err := format.Parse(wrappedCells)
	if err != nil {
		t.Fatal(err)
	}
	link, err := format.Text(game, format.SudokuPad)
	if err != nil {
		t.Fatal(err)
	}
	link = strings.TrimSpace(link)
	want := slices.Repeat([]string{wrappedCells}, 3)
	for width := 24; width <= 160; width++ {
		if got := linesRead(inRows(link, width) + inRows(link, width) + wrappedCells); !slices.Equal(got, want) {
			t.Errorf("at a width of %d: got %q; want %q", width, got, want)
		}
	}
	wiki := "https://www.sudokuwiki.org/sudoku.htm?bd=" + strings.ReplaceAll(wrappedCells, ".", "0")
	if got := linesRead(link[:50] + "\n" + inRows(link[50:], 80) + inRows(wiki, 80) + link); !slices.Equal(got,
		want) {
		t.Errorf("after a prompt, and with plain digits: got %q; want %q", got, want)
	}

	for _, bad := range []string{link[:81], link[:60], "https://sudokupad.app/abc"} {
		for _, next := range []string{wrappedCells, inRows(wrappedCells, 9), link, wiki} {
			if got := linesRead(bad + "\n" + next); !slices.Equal(got, []string{"error", wrappedCells}) {
				t.Errorf("%s before %.20s: got %q; want an error and then the puzzle", bad, next, got)
			}
		}
	}
}
