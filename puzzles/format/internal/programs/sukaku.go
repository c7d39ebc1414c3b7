package programs

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/internal/text"
)

const sukakuLength = build.ClassicCells * build.ClassicSize

// IsSukaku recognises a line of about 729 candidates. It leaves alone the longest grid on one line, a 25×25.
func IsSukaku(line string) bool {
	const longestGrid = puzzles.MaxSize * puzzles.MaxSize
	if len(line) <= longestGrid {
		return false
	}
	cells := firstColumn(line)
	if len(cells) <= longestGrid+build.ClassicSize || len(cells) >= sukakuLength+build.ClassicCells {
		return false
	}
	mistyped := len(cells) - text.CountOf(cells, text.Figures+".-_")
	return mistyped <= build.ClassicSize
}

// ReadSukaku reads nine characters for each cell: each digit in its place,
// or a blank. The candidates are the clues, and a lone one is a given.
func ReadSukaku(line string) (parsed.Item, error) {
	const n = build.ClassicSize
	chars := []rune(firstColumn(line))
	if len(chars) != sukakuLength {
		return parsed.Item{}, fmt.Errorf("it has %d characters, expected %d", len(chars), sukakuLength)
	}
	g := build.ClassicGame()
	for i := range build.ClassicCells {
		c := build.NthCell(i, n)
		digits, err := sukakuCell(c, chars[i*n:(i+1)*n])
		if err != nil {
			return parsed.Item{}, err
		}
		if len(digits) == 1 {
			g.Puzzle.Givens.Set(c, digits[0])
		} else if len(digits) < n {
			clue := rules.Candidates.At(n, c)
			clue.Digits = digits
			g.Puzzle.Add(clue)
		}
	}
	return parsed.Validated(g)
}

func sukakuCell(c puzzles.Cell, places []rune) (digits []puzzles.Digit, err error) {
	for k, char := range places {
		if char == '1'+rune(k) {
			digits = append(digits, puzzles.Digit(k+1))
		} else if !strings.ContainsRune(".0-_", char) {
			return nil, build.BadCell(c, string(places), `each candidate in its place, as in "1.3...7.."`)
		}
	}
	if len(digits) == 0 {
		return nil, fmt.Errorf("%s has no candidate", c)
	}
	return digits, nil
}
