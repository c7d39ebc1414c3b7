package parsed

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/rules"
)

// InterpretCandidates decides what the candidates in another program's file are.
// If the file has nothing else, as in a Sukaku, they are the clues. Otherwise they
// stay pencil marks, and [Item.HasCandidates] leaves the choice to the user.
func (item *Item) InterpretCandidates() {
	g := &item.Game
	item.HasCandidates = g.Pencil.Filled() > 0
	if !item.HasCandidates {
		return
	}
	hasDigits := g.Puzzle.Givens.Filled()+g.Entries.Filled() > 0
	if !hasDigits && !slices.ContainsFunc(g.Puzzle.AllClues(), hasCells) {
		item.Game = PencilAsClues(*g)
		item.HasCandidates = false
	}
}

func hasCells(c puzzles.Clue) bool { return len(c.Cells) > 0 }

// PencilAsClues returns a game in which the pencil marks of g have become given candidates.
func PencilAsClues(g puzzles.Game) puzzles.Game {
	if g.Pencil.Filled() == 0 {
		return g
	}
	g = g.Clone()
	n := g.Puzzle.Size()
	for c, digits := range g.Pencil.All() {
		if digits != 0 && digits != puzzles.AllDigits(n) && g.Puzzle.Givens.At(c) == 0 {
			clue := rules.Candidates.At(n, c)
			clue.Digits = slices.Collect(digits.All())
			g.Puzzle.Add(clue)
		}
	}
	clear(g.Pencil.Values())
	return g
}
