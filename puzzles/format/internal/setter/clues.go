package setter

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
)

// AddClue checks a clue from an editor and adds it to p. Unlike [build.AddClues], it passes
// over a group with no cells, and refuses a parity mark on a cell that has the other one.
func AddClue(p *puzzles.Puzzle, c puzzles.Clue) error {
	switch {
	case len(c.Cells) == 0 && c.Rule.Shape() == puzzles.OnGroup && c.Value == 0:
		return nil
	case c.Rule.Shape() == puzzles.OnCell && !c.First().Within(p.Size()):
		return fmt.Errorf("the %s mark at %s is outside the grid", c.Rule, c.First())
	}
	if err := p.CheckClue(c); err != nil {
		return err
	}
	before := p.Marks.At(c.First())
	p.Add(c)
	if before != puzzles.Unmarked && p.Marks.At(c.First()) != before {
		return fmt.Errorf("%s is marked both even and odd", c.First())
	}
	return nil
}

// IsLine reports whether a stroke has the two cells that a line needs. A click with
// no drag leaves a stroke of one cell.
func IsLine[Place string | int](line []Place) bool { return len(line) > 1 }

// CellNames names cells as f-puzzles does: "R4C3".
func CellNames(cells ...puzzles.Cell) []string {
	names := make([]string, len(cells))
	for i, cell := range cells {
		names[i] = strings.ToUpper(cell.String())
	}
	return names
}

// OnLines returns a copy of c on each of some lines of named cells. For an arrow, each
// line starts in the bulb, whereas oddoku lists the whole bulb and then the rest of the line.
func OnLines(c puzzles.Clue, bulbNames []string, lines [][]string) (clues []puzzles.Clue, err error) {
	bulb, err := build.ParseCells(bulbNames)
	if err != nil {
		return nil, err
	}
	for _, names := range lines {
		if !IsLine(names) {
			continue
		}
		c.Cells, err = build.ParseCells(names)
		if err != nil {
			return nil, err
		}
		if c.Rule.Shape() == puzzles.OnArrow {
			if !slices.Contains(bulb, c.Cells[0]) {
				return nil, fmt.Errorf("the line of an arrow starts at %s, which is not in its bulb", c.Cells[0])
			}
			c.Cells = slices.Concat(bulb, c.Cells[1:])
			c.Head = len(bulb)
		}
		clues = append(clues, c)
	}
	return clues, nil
}
