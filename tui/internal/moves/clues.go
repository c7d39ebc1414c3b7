package moves

import (
	"slices"

	"oddoku/puzzles"
)

// StartJigsaw turns the boxes into regions that can be repainted.
func StartJigsaw(p *puzzles.Puzzle) {
	regions := puzzles.NewGrid[puzzles.Region](p.Size())
	for c := range p.Cells() {
		regions.Set(c, p.RegionOf(c))
	}
	p.Regions = regions
}

// ClueAt returns the newest clue of a rule that has the cell.
func ClueAt(p puzzles.Puzzle, rule puzzles.Rule, c puzzles.Cell) (puzzles.Clue, bool) {
	for _, clue := range slices.Backward(p.AllClues()) {
		if clue.Rule == rule && slices.Contains(clue.Cells, c) {
			return clue, true
		}
	}
	return puzzles.Clue{}, false
}

// SamePlace reports whether two clues stand on the same cell, edge, corner, place in the margin, group or
// line. A line is in the same place whichever way it runs.
func SamePlace(a, b puzzles.Clue) bool {
	shape := a.Rule.Shape()
	switch {
	case isInMargin(a) && isInMargin(b):
		return a.Margin() == b.Margin()
	case shape != b.Rule.Shape() || len(a.Cells) != len(b.Cells):
		return false
	case shape == puzzles.OnLine:
		backwards := slices.Clone(b.Cells)
		slices.Reverse(backwards)
		return slices.Equal(a.Cells, b.Cells) || slices.Equal(a.Cells, backwards)
	case shape == puzzles.OnArrow || shape == puzzles.OnTwins:
		return slices.Equal(a.Cells, b.Cells)
	default:
		return sharedCells(a, b) == len(a.Cells)
	}
}

// Replaces reports whether a new clue leaves no room for an old one. An edge or a place in the margin shows
// one clue of any rule, and a cell can be in only one numbered group of a rule. Other clues replace only
// those of their own rule in the same place.
func Replaces(clue, old puzzles.Clue) bool {
	shape := clue.Rule.Shape()
	switch {
	case shape == puzzles.OnEdge || isInMargin(clue):
		return SamePlace(clue, old)
	case clue.Rule != old.Rule:
		return false
	case shape == puzzles.OnGroup && clue.Rule.NumberNoun() != "":
		return sharedCells(clue, old) > 0
	default:
		return SamePlace(clue, old)
	}
}

func isInMargin(c puzzles.Clue) bool {
	return c.Rule.Shape() == puzzles.OnSide || c.Rule.Shape() == puzzles.OnSlant
}

// sharedCells counts the cells of one clue that the other has too.
func sharedCells(a, b puzzles.Clue) int {
	count := 0
	for _, c := range a.Cells {
		if slices.Contains(b.Cells, c) {
			count++
		}
	}
	return count
}

// AddClue adds a clue in the place of those that it replaces, unless it is there already.
func AddClue(p *puzzles.Puzzle, clue puzzles.Clue) {
	if slices.ContainsFunc(p.AllClues(), clue.Equal) {
		return
	}
	p.Remove(func(old puzzles.Clue) bool { return Replaces(clue, old) })
	p.Add(clue)
}
