package format

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
)

const sukakuLength = classicCells * classicSize

// firstColumn leaves out what follows a puzzle on its line, such as a rating.
func firstColumn(line string) string {
	if end := strings.IndexAny(line, " \t,;"); end >= 0 {
		return line[:end]
	}
	return line
}

// isSukakuLine leaves alone the longest grid on one line, which is 25×25.
func isSukakuLine(line string) bool {
	const longestGrid = puzzles.MaxSize * puzzles.MaxSize
	if len(line) <= longestGrid {
		return false
	}
	cells := firstColumn(line)
	return len(cells) > longestGrid+classicSize && len(cells) < sukakuLength+classicCells && countOf(cells, "0123456789.-_") >= len(cells)-classicSize
}

// readSukakuLine reads nine characters for each cell: each digit in its place,
// or a blank. The candidates are the clues, and a lone one is a given.
func readSukakuLine(line string) (Item, error) {
	chars := []rune(firstColumn(line))
	if len(chars) != sukakuLength {
		return Item{}, fmt.Errorf("it has %d characters, expected %d", len(chars), sukakuLength)
	}
	g := classicGame()
	for i, places := range slices.Collect(slices.Chunk(chars, classicSize)) {
		clue := candidatesRule.At(classicSize, nthCell(i, classicSize))
		for k, char := range places {
			if char == '1'+rune(k) {
				clue.Digits = append(clue.Digits, puzzles.Digit(k+1))
			} else if !strings.ContainsRune(".0-_", char) {
				return Item{}, badCell(clue.First(), string(places), `each candidate in its place, as in "1.3...7.."`)
			}
		}
		switch len(clue.Digits) {
		case 0:
			return Item{}, fmt.Errorf("%s has no candidate", clue.First())
		case 1:
			g.Puzzle.Givens.Set(clue.First(), clue.Digits[0])
		case classicSize:
		default:
			g.Puzzle.Add(clue)
		}
	}
	return finished(g)
}
