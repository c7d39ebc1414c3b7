package format

import (
	"strings"

	"oddoku/puzzles"
)

const exchangeAlphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

// readExchange reads what Sudoku Exchange puts after "?s=". In the short form,
// the nth character of its alphabet is the digit n mod 10 and then n/10 empty cells.
func readExchange(code string) (Item, error) {
	if len(code) >= classicCells {
		game, err := parseCells(code, 0)
		return Item{Game: game}, err
	}
	var digits []puzzles.Digit
	for _, char := range strings.ReplaceAll(code, ".", "0") {
		n := strings.IndexRune(exchangeAlphabet, char)
		if n < 0 {
			return Item{}, badCell(nthCell(min(len(digits), classicCells-1), classicSize), string(char), "a figure or a letter")
		}
		digits = append(append(digits, puzzles.Digit(n%10)), make([]puzzles.Digit, n/10)...)
	}
	if len(digits) != classicCells {
		return Item{}, wrongCount(len(digits), classicCells)
	}
	g := classicGame()
	copy(g.Puzzle.Givens.Values(), digits)
	return finished(g)
}
