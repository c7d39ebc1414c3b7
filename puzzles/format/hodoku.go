package format

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// parseTestCase reads a line of HoDoKu's library format:
//
//	:technique:digits:cells:deleted candidates:…
//
// A + before a cell makes it an entry. A deleted candidate is a digit, a row
// and a column.
func parseTestCase(line text.Line) (item Item, is bool, err error) {
	if !strings.HasPrefix(line.Text, ":") {
		return item, false, nil
	}
	parts := strings.SplitN(line.Text, ":", 6)
	if len(parts) < 6 || len(parts[3]) < 9*9 {
		return item, false, nil
	}
	item.Line = line.Number
	g, err := parseCells(strings.ReplaceAll(parts[3], "+", ""), line.Number)
	if err != nil {
		return item, true, err
	}
	givens, cell := g.Puzzle.Givens.Values(), 0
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
			return item, true, fmt.Errorf("%.20q is not a deleted candidate: write a digit, a row and a column", code)
		}
		c := puzzles.Cell{Row: int(code[1] - '1'), Col: int(code[2] - '1')}
		g.Pencil.Set(c, g.Pencil.At(c)&^puzzles.DigitsOf(puzzles.Digit(code[0]-'0')))
	}
	return item, true, nil
}
