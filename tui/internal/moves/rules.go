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

// AddClue adds a clue, unless it is there already. A group with a number takes
// the place of those of its rule that it overlaps, as each cell can show only one.
func AddClue(p *puzzles.Puzzle, clue puzzles.Clue) {
	if slices.ContainsFunc(p.AllClues(), clue.Equal) {
		return
	}
	if clue.Rule.Shape() == puzzles.OnGroup && clue.Rule.NumberNoun() != "" {
		p.Remove(func(old puzzles.Clue) bool {
			return old.Rule == clue.Rule && slices.ContainsFunc(old.Cells, func(c puzzles.Cell) bool { return slices.Contains(clue.Cells, c) })
		})
	}
	p.Add(clue)
}
