package programs

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

const (
	// arrowSums has the character for each sum from 0 to 45.
	arrowSums = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghij"

	// killerArrows is a 3×3 square, in which each arrow stands where it points from the middle.
	killerArrows = "`^'" +
		"< >" +
		",v."
)

// IsArrowKiller recognises a killer in arrows by the straight ones, since the diagonal ones are common marks.
func IsArrowKiller(line string) bool {
	const fewestArrows = 8
	if len(line) <= build.ClassicCells/2 || len(line) >= build.ClassicCells*3/2 {
		return false
	}
	if !strings.ContainsAny(line, "<^") || strings.ContainsAny(line, " /") {
		return false
	}
	return text.CountOf(line, "<>^v") >= fewestArrows && isMostly(line, arrowSums+killerArrows)
}

// ReadArrowKiller reads a character for each cell: a cage's sum, or an arrow
// towards the cell that has it.
func ReadArrowKiller(line string) (parsed.Item, error) {
	chars := []rune(line)
	if len(chars) != build.ClassicCells {
		return parsed.Item{}, build.WrongCount(len(chars), build.ClassicCells)
	}
	symbols := puzzles.NewGrid[rune](build.ClassicSize)
	copy(symbols.Values(), chars)
	heads := puzzles.NewGrid[puzzles.Cell](build.ClassicSize) // for each cell, the one with its cage's sum
	for c := range symbols.All() {
		head, err := followArrows(symbols, c)
		if err != nil {
			return parsed.Item{}, err
		}
		heads.Set(c, head)
	}
	g := build.ClassicGame()
	for _, cells := range build.CellsByLabel(heads.Values(), build.ClassicSize) {
		sum := strings.IndexRune(arrowSums, symbols.At(heads.At(cells[0])))
		if sum == 0 && len(cells) == 1 {
			continue // The cell is in no cage.
		}
		if err := build.AddClues(&g.Puzzle, build.CageOrHouse(cells, sum)); err != nil {
			return parsed.Item{}, err
		}
	}
	return parsed.Validated(g)
}

// followArrows returns the cell with a sum to which the arrows lead from start.
func followArrows(symbols puzzles.Grid[rune], start puzzles.Cell) (puzzles.Cell, error) {
	c := start
	for range build.ClassicCells {
		if strings.ContainsRune(arrowSums, symbols.At(c)) {
			return c, nil
		}
		way := strings.IndexRune(killerArrows, symbols.At(c))
		if way < 0 {
			return c, build.BadCell(c, string(symbols.At(c)), "an arrow, or a sum from 0-9A-Za-j")
		}
		next := puzzles.Cell{Row: c.Row + way/3 - 1, Col: c.Col + way%3 - 1}
		if !next.Within(build.ClassicSize) {
			return c, fmt.Errorf("the arrow at %s points out of the grid", c)
		}
		c = next
	}
	return c, fmt.Errorf("the arrows from %s go round in a circle, and reach no sum", start)
}
