package build

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/rules"
)

// ParseCells reads names such as "r4c3".
func ParseCells(names []string) ([]puzzles.Cell, error) {
	cells := make([]puzzles.Cell, len(names))
	for i, name := range names {
		var err error
		cells[i], err = puzzles.ParseCell(name)
		if err != nil {
			return nil, err
		}
	}
	return cells, nil
}

// CageOrHouse returns a cage, or a house if the sum is 0.
func CageOrHouse(cells []puzzles.Cell, sum int) puzzles.Clue {
	if sum == 0 {
		return puzzles.Clue{Rule: rules.House, Cells: cells}
	}
	return puzzles.Clue{Rule: rules.Cage, Cells: cells, Value: sum}
}

// AddClues checks and adds one clue at a time, so that an error is about that clue alone.
func AddClues(p *puzzles.Puzzle, clues ...puzzles.Clue) error {
	for _, c := range clues {
		if err := p.CheckClue(c); err != nil {
			return err
		}
		p.Add(c)
	}
	return nil
}

// CluesAt is lenient with a clue's cells as people and programs list them. If the
// rule is for one cell, each cell gets a clue of its own. A corner may be given
// as its top left cell, or as all four cells in any order.
func CluesAt(c puzzles.Clue, size int) (clues []puzzles.Clue) {
	switch shape := c.Rule.Shape(); {
	case shape == puzzles.OnCorner:
		c.Cells = c.Rule.At(size, slices.SortedFunc(slices.Values(c.Cells), puzzles.Cell.Compare)...).Cells
	case shape == puzzles.OnCell && len(c.Cells) > 1:
		for _, cell := range c.Cells {
			one := c
			one.Cells = []puzzles.Cell{cell}
			clues = append(clues, one.Clone())
		}
		return clues
	}
	return []puzzles.Clue{c}
}

// LongDiagonals returns the two diagonals of a grid as houses, each from the top row down.
func LongDiagonals(size int) (falling, rising puzzles.Clue) {
	falling.Rule = rules.House
	rising.Rule = rules.House
	for row := range size {
		falling.Cells = append(falling.Cells, puzzles.Cell{Row: row, Col: row})
		rising.Cells = append(rising.Cells, puzzles.Cell{Row: row, Col: size - 1 - row})
	}
	return falling, rising
}
