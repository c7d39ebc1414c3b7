package format

import (
	"fmt"
	"slices"

	"oddoku/puzzles"
)

func (c smConstraint) addTo(p *puzzles.Puzzle) error {
	if c.Type == smRegions {
		return c.addRegions(p)
	}
	clues, err := c.clues(*p)
	if err != nil {
		return err
	}
	for _, clue := range clues {
		if err := addFPClue(p, clue); err != nil {
			return err
		}
	}
	return nil
}

func (c smConstraint) addRegions(p *puzzles.Puzzle) error {
	n := p.Size()
	switch outside := slices.Index(c.Regions, -1); {
	case len(c.Regions) != n*n:
		return fmt.Errorf("its regions have %d cells, expected %d", len(c.Regions), n*n)
	case slices.Max(c.Regions) < 0:
		p.Boxes = puzzles.Shape{Rows: 1, Cols: n}
		return nil
	case outside >= 0:
		return fmt.Errorf("%s is in no region, though other cells are", nthCell(outside, n))
	default:
		return setLabelledRegions(p, c.Regions)
	}
}

// clues leaves it to [puzzles.Puzzle.CheckClue] to find cells outside the grid.
func (c smConstraint) clues(p puzzles.Puzzle) (clues []puzzles.Clue, err error) {
	n := p.Size()
	rule := c.rule(n)
	switch falling, rising := longDiagonals(p); {
	case c.Type == smFalling:
		clues = append(clues, falling)
	case c.Type == smRising:
		clues = append(clues, rising)
	case c.Type == smNumberedRooms: // none has a number, or it would have been refused
		return nil, nil
	case c.Type == smDisjoint && !p.IsJigsaw() && positionRule.Fits(p) == nil: // on boxes the two say the same
		clues = append(clues, puzzles.Clue{Rule: positionRule})
	case rule.Shape() == puzzles.OnGrid:
		clues = append(clues, puzzles.Clue{Rule: rule})
	case len(c.Cells) > 0:
		clues = cluesAt(rule.At(n, nthCells(c.Cells, n)...), n)
	case len(c.Negative) > 0:
		clues = append(clues, puzzles.Clue{Rule: c.negativeRule()})
	}
	lines, err := c.lineClues(p)
	if err != nil {
		return nil, err
	}
	clues = append(clues, lines...)
	for _, cage := range c.Cages {
		clues = append(clues, cage.numbered(groupOf(nthCells(cage.Cells, n), 0)))
	}
	for _, arrow := range c.BulbsWithArrows {
		k, _ := fpKeyOf(rule)
		shafts, err := k.placedOnLines(rule.At(n), arrow.entry(n))
		if err != nil {
			return nil, err
		}
		clues = append(clues, shafts...)
	}
	for _, written := range c.Clues {
		if written.saysNothing(rule) {
			continue
		}
		clue, err := written.placed(rule, n)
		if err != nil {
			return nil, err
		}
		clues = append(clues, written.numbered(clue))
	}
	return clues, nil
}

func nthCells(places []int, size int) (cells []puzzles.Cell) {
	for _, i := range places {
		cells = append(cells, nthCell(i, size))
	}
	return cells
}

// entry is the arrow as f-puzzles has it, where too each line starts in the bulb.
func (a smArrow) entry(size int) fpEntry {
	entry := fpEntry{Cells: fpNames(nthCells(a.BulbCells, size)...)}
	for _, line := range a.Arrows {
		entry.Lines = append(entry.Lines, fpNames(nthCells(line, size)...))
	}
	return entry
}

func (s smClue) saysNothing(rule puzzles.Rule) bool {
	if rule.ListsDigits() {
		return len(s.Digits) == 0
	}
	return s.Value == nil && isInMargin(rule)
}

func (s smClue) numbered(c puzzles.Clue) puzzles.Clue {
	switch {
	case c.Rule.ListsDigits():
		for _, digit := range s.Digits {
			c.Digits = append(c.Digits, puzzles.Digit(min(digit, puzzles.MaxSize+1)))
		}
	case s.Value == nil:
	case c.Rule == houseRule:
		return groupOf(c.Cells, int(*s.Value))
	default:
		c.Value = int(*s.Value)
	}
	return c
}

// cellsBesideEdge counts a row's n left sides, then its n lower sides.
func cellsBesideEdge(edge, n int) []puzzles.Cell {
	c := nthCell(edge, 2*n)
	if c.Col < n {
		return []puzzles.Cell{{Row: c.Row, Col: c.Col - 1}, c}
	}
	return []puzzles.Cell{{Row: c.Row, Col: c.Col - n}, {Row: c.Row + 1, Col: c.Col - n}}
}

// placed finds a clue's cells. Edges, corners and the margin are each numbered in reading order.
func (s smClue) placed(rule puzzles.Rule, n int) (puzzles.Clue, error) {
	switch rule.Shape() {
	case puzzles.OnEdge:
		return rule.At(n, cellsBesideEdge(s.Edge, n)...), nil
	case puzzles.OnCorner:
		c := nthCell(s.Corner, n+1)
		return rule.At(n, puzzles.Cell{Row: c.Row - 1, Col: c.Col - 1}), nil
	}
	outer := nthCell(s.OuterCell, n+2)
	margin := puzzles.Cell{Row: outer.Row - 1, Col: outer.Col - 1}
	steps := map[int][]puzzles.Cell{
		0:  {{Row: 1}, {Row: -1}, {Col: 1}, {Col: -1}},
		1:  {{Row: 1, Col: -1}, {Row: -1, Col: 1}},
		-1: {{Row: 1, Col: 1}, {Row: -1, Col: -1}},
	}
	for _, step := range steps[s.Diagonal] {
		if first := (puzzles.Cell{Row: margin.Row + step.Row, Col: margin.Col + step.Col}); first.Within(n) && !margin.Within(n) {
			return rule.At(n, margin, first), nil
		}
	}
	return puzzles.Clue{}, fmt.Errorf("the %s at %s does not look into the grid from its margin", rule.Noun(), margin)
}
