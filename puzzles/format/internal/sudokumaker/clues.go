package sudokumaker

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
)

func (c constraint) addTo(p *puzzles.Puzzle) error {
	if c.Type == regionsType {
		return c.addRegions(p)
	}
	clues, err := c.clues(*p)
	if err != nil {
		return err
	}
	for _, one := range clues {
		if err := setter.AddClue(p, one); err != nil {
			return err
		}
	}
	return nil
}

func (c constraint) addRegions(p *puzzles.Puzzle) error {
	n := p.Size()
	if len(c.Regions) != n*n {
		return fmt.Errorf("its regions have %d cells, expected %d", len(c.Regions), n*n)
	}
	if slices.Max(c.Regions) < 0 {
		build.SetNoRegions(p)
		return nil
	}
	if outside := slices.Index(c.Regions, -1); outside >= 0 {
		return fmt.Errorf("%s is in no region, though other cells are", build.NthCell(outside, n))
	}
	return build.SetLabelledRegions(p, c.Regions)
}

// clues returns all the clues of a constraint. It reads every field in turn, of which the
// type uses only a few. Cells outside the grid are left to [puzzles.Puzzle.CheckClue].
func (c constraint) clues(p puzzles.Puzzle) ([]puzzles.Clue, error) {
	if c.Type == numberedRoomsType {
		return nil, nil // No room has a number, or the puzzle would have been refused.
	}
	n := p.Size()
	rule := c.rule(n)
	lines, err := c.lineClues(p)
	if err != nil {
		return nil, err
	}
	clues := append(c.simpleClues(p), lines...)
	for _, cage := range c.Cages {
		clues = append(clues, build.CageOrHouse(cellsAt(cage.Cells, n), cage.valueOr(0)))
	}
	for _, a := range c.BulbsWithArrows {
		arrows, err := a.clues(rule, n)
		if err != nil {
			return nil, err
		}
		clues = append(clues, arrows...)
	}
	for _, written := range c.Clues {
		if written.saysNothing(rule) {
			continue
		}
		placed, err := written.placed(rule, n)
		if err != nil {
			return nil, err
		}
		clues = append(clues, written.numbered(placed))
	}
	return clues, nil
}

// simpleClues returns the clues that need no more than a list of cells: rules of the
// whole grid, diagonals, marked cells and houses.
func (c constraint) simpleClues(p puzzles.Puzzle) []puzzles.Clue {
	n := p.Size()
	rule := c.rule(n)
	falling, rising := build.LongDiagonals(n)
	switch {
	case c.Type == fallingType:
		return []puzzles.Clue{falling}
	case c.Type == risingType:
		return []puzzles.Clue{rising}
	case c.Type == disjointType && !p.IsJigsaw() && rules.Position.Fits(p) == nil:
		return []puzzles.Clue{{Rule: rules.Position}} // On boxes the two rules say the same.
	case rule.Shape() == puzzles.OnGrid:
		return []puzzles.Clue{{Rule: rule}}
	case len(c.Cells) > 0:
		return build.CluesAt(rule.At(n, cellsAt(c.Cells, n)...), n)
	case len(c.Negative) > 0:
		return []puzzles.Clue{{Rule: c.negativeRule()}}
	default:
		return nil
	}
}

// cellsAt returns the cells with some indexes in reading order.
func cellsAt(indexes []int, size int) (cells []puzzles.Cell) {
	for _, i := range indexes {
		cells = append(cells, build.NthCell(i, size))
	}
	return cells
}

// clues returns a clue for each line of the arrow.
func (a arrow) clues(rule puzzles.Rule, size int) ([]puzzles.Clue, error) {
	var lines [][]string
	for _, line := range a.Arrows {
		lines = append(lines, setter.CellNames(cellsAt(line, size)...))
	}
	bulb := setter.CellNames(cellsAt(a.BulbCells, size)...)
	return setter.OnLines(rule.At(size), bulb, lines)
}

// numbered returns c with the number or the digits that s shows.
func (s clue) numbered(c puzzles.Clue) puzzles.Clue {
	if !c.Rule.ListsDigits() {
		c.Value = s.valueOr(c.Value)
		return c
	}
	for _, digit := range s.Digits {
		// A huge number must stay too large, and not wrap around to a digit.
		c.Digits = append(c.Digits, puzzles.Digit(min(digit, puzzles.MaxSize+1)))
	}
	return c
}

// placed returns a clue of the rule where s is. The corners are numbered in reading order
// as the cells of a grid of n+1 would be, and the margin as the rim of a grid of n+2.
func (s clue) placed(rule puzzles.Rule, n int) (puzzles.Clue, error) {
	switch rule.Shape() {
	case puzzles.OnEdge:
		return rule.At(n, cellsBesideEdge(s.Edge, n)...), nil
	case puzzles.OnCorner:
		return rule.At(n, upLeft(build.NthCell(s.Corner, n+1))), nil
	}
	margin := upLeft(build.NthCell(s.OuterCell, n+2))
	for _, step := range stepsAlong[s.Diagonal] {
		first := puzzles.Cell{Row: margin.Row + step.Row, Col: margin.Col + step.Col}
		if first.Within(n) && !margin.Within(n) {
			return rule.At(n, margin, first), nil
		}
	}
	return puzzles.Clue{}, fmt.Errorf("the %s at %s does not look into the grid from its margin",
		rule.Noun(), margin)
}

func upLeft(c puzzles.Cell) puzzles.Cell { return puzzles.Cell{Row: c.Row - 1, Col: c.Col - 1} }

// stepsAlong has the ways in which a clue in the margin may look, by its field Diagonal.
var stepsAlong = map[int][]puzzles.Cell{
	0:  {{Row: 1}, {Row: -1}, {Col: 1}, {Col: -1}},
	1:  {{Row: 1, Col: -1}, {Row: -1, Col: 1}},
	-1: {{Row: 1, Col: 1}, {Row: -1, Col: -1}},
}

// cellsBesideEdge returns the two cells of an edge. Each row has 2n numbers for edges:
// first the left sides of its cells, and then their lower sides.
func cellsBesideEdge(edge, n int) []puzzles.Cell {
	c := build.NthCell(edge, 2*n)
	if c.Col < n {
		return []puzzles.Cell{{Row: c.Row, Col: c.Col - 1}, c}
	}
	return []puzzles.Cell{{Row: c.Row, Col: c.Col - n}, {Row: c.Row + 1, Col: c.Col - n}}
}
