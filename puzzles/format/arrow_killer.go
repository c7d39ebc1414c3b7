package format

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
)

const (
	arrowSums    = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghij" // from 0 to 45
	killerArrows = "`^'< >,v."                                      // as they point from the middle of a 3×3 square
)

// isArrowKiller goes by the straight arrows, since the diagonal ones are common marks.
func isArrowKiller(line string) bool {
	return len(line) > classicCells/2 && len(line) < classicCells*3/2 && strings.ContainsAny(line, "<^") &&
		!strings.ContainsAny(line, " /") && countOf(line, "<>^v") >= 8 && countOf(line, arrowSums+killerArrows) >= len(line)-3
}

// readArrowKiller reads a character for each cell: a cage's sum, or an arrow
// towards the cell that has it.
func readArrowKiller(line string) (Item, error) {
	chars := []rune(line)
	if len(chars) != classicCells {
		return Item{}, wrongCount(len(chars), classicCells)
	}
	g := classicGame()
	symbols := puzzles.NewGrid[rune](classicSize)
	copy(symbols.Values(), chars)
	heads := puzzles.NewGrid[puzzles.Cell](classicSize)
	for c := range symbols.All() {
		head, err := followArrows(symbols, c)
		if err != nil {
			return Item{}, err
		}
		heads.Set(c, head)
	}
	for _, cells := range cellsByLabel(heads.Values(), classicSize) {
		if sum := strings.IndexRune(arrowSums, symbols.At(heads.At(cells[0]))); sum > 0 || len(cells) > 1 {
			if err := addClues(&g.Puzzle, groupOf(cells, sum)); err != nil {
				return Item{}, err
			}
		}
	}
	return finished(g)
}

func followArrows(symbols puzzles.Grid[rune], start puzzles.Cell) (puzzles.Cell, error) {
	c := start
	for range classicCells {
		if strings.ContainsRune(arrowSums, symbols.At(c)) {
			return c, nil
		}
		way := strings.IndexRune(killerArrows, symbols.At(c))
		if way < 0 {
			return c, badCell(c, string(symbols.At(c)), "an arrow, or a sum from 0-9A-Za-j")
		}
		next := puzzles.Cell{Row: c.Row + way/3 - 1, Col: c.Col + way%3 - 1}
		if !next.Within(classicSize) {
			return c, fmt.Errorf("the arrow at %s points out of the grid", c)
		}
		c = next
	}
	return c, fmt.Errorf("the arrows from %s go round in a circle, and reach no sum", start)
}
