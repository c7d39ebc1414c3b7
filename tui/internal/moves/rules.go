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

// SamePlace reports whether two clues stand on the same cell, edge, corner,
// place in the margin, group or line.
func SamePlace(a, b puzzles.Clue) bool {
	inMargin := func(c puzzles.Clue) bool {
		return c.Rule.Shape() == puzzles.OnSide || c.Rule.Shape() == puzzles.OnSlant
	}
	switch shape := a.Rule.Shape(); {
	case inMargin(a) && inMargin(b):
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
		return !slices.ContainsFunc(a.Cells, func(c puzzles.Cell) bool { return !slices.Contains(b.Cells, c) })
	}
}

// Replaces reports whether a new clue leaves no room for an old one. An edge or a place in
// the margin shows one clue of any rule, and a cell the number of only one group.
func Replaces(clue, old puzzles.Clue) bool {
	switch shape := clue.Rule.Shape(); {
	case shape == puzzles.OnEdge || shape == puzzles.OnSide || shape == puzzles.OnSlant:
		return SamePlace(clue, old)
	case clue.Rule != old.Rule:
		return false
	case shape == puzzles.OnGroup && clue.Rule.NumberNoun() != "":
		return slices.ContainsFunc(old.Cells, func(c puzzles.Cell) bool { return slices.Contains(clue.Cells, c) })
	default:
		return SamePlace(clue, old)
	}
}

// AddClue adds a clue in the place of those that it replaces, unless it is there already.
func AddClue(p *puzzles.Puzzle, clue puzzles.Clue) {
	if !slices.ContainsFunc(p.AllClues(), clue.Equal) {
		p.Remove(func(old puzzles.Clue) bool { return Replaces(clue, old) })
		p.Add(clue)
	}
}
