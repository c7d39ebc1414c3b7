package format

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
)

func isTestCase(line string) bool {
	if !strings.HasPrefix(line, ":") {
		return false
	}
	parts := strings.SplitN(line, ":", 6)
	return len(parts) == 6 && len(parts[3]) >= 9*9
}

// readTestCase reads a line of HoDoKu's library format:
//
//	:technique:digits:cells:deleted candidates:…
//
// A + before a cell makes it an entry. A deleted candidate is a digit, a row
// and a column.
func readTestCase(line string) (item Item, err error) {
	parts := strings.SplitN(line, ":", 6)
	g, err := parseCells(strings.ReplaceAll(parts[3], "+", ""), 0)
	if err != nil {
		return item, err
	}
	givens := g.Puzzle.Givens.Values()
	cell := 0
	for _, b := range []byte(parts[3]) {
		if b != '+' {
			cell++
		} else if cell < len(givens) && givens[cell] != 0 {
			g.Entries.Values()[cell], givens[cell] = givens[cell], 0
		}
	}
	item.Game = g
	deleted := strings.Fields(parts[4])
	if len(deleted) > 0 {
		g.FillPencil()
	}
	for _, code := range deleted {
		if len(code) != 3 || strings.Trim(code, "123456789") != "" || g.Puzzle.Size() != 9 {
			return item, fmt.Errorf("%.20q is not a deleted candidate: write a digit, a row and a column", code)
		}
		c := puzzles.Cell{Row: int(code[1] - '1'), Col: int(code[2] - '1')}
		g.Pencil.Set(c, g.Pencil.At(c)&^puzzles.DigitsOf(puzzles.Digit(code[0]-'0')))
	}
	return item, nil
}
