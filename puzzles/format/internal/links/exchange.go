package links

import (
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
)

const exchangeAlphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

// readExchange reads what Sudoku Exchange puts after "?s=". In the short form,
// the nth character of its alphabet is the digit n mod 10 and then n/10 empty cells.
func readExchange(code string) (parsed.Item, error) {
	if len(code) >= build.ClassicCells {
		game, err := oneline.Parse(code, 0)
		return parsed.Item{Game: game}, err
	}
	var digits []puzzles.Digit
	for _, char := range strings.ReplaceAll(code, ".", "0") {
		n := strings.IndexRune(exchangeAlphabet, char)
		if n < 0 {
			c := build.NthCell(min(len(digits), build.ClassicCells-1), build.ClassicSize)
			return parsed.Item{}, build.BadCell(c, string(char), "a figure or a letter")
		}
		digits = append(digits, puzzles.Digit(n%10))
		digits = append(digits, make([]puzzles.Digit, n/10)...)
	}
	if len(digits) != build.ClassicCells {
		return parsed.Item{}, build.WrongCount(len(digits), build.ClassicCells)
	}
	g := build.ClassicGame()
	copy(g.Puzzle.Givens.Values(), digits)
	return parsed.Validated(g)
}
