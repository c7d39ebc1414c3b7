package format

import (
	"slices"

	"oddoku/puzzles"
)

// TakeCandidates makes clues of the item's pencil marks, so that they limit their cells.
func (item *Item) TakeCandidates() {
	item.HasCandidates = false
	if item.Game.Pencil.Filled() == 0 {
		return
	}
	g := item.Game.Clone()
	n := g.Puzzle.Size()
	for c, digits := range item.Game.Pencil.All() {
		if digits != 0 && digits != puzzles.AllDigits(n) && g.Puzzle.Givens.At(c) == 0 {
			clue := candidatesRule.At(n, c)
			clue.Digits = slices.Collect(digits.All())
			g.Puzzle.Add(clue)
		}
	}
	clear(g.Pencil.Values())
	item.Game = g
}

// weighCandidates decides what the candidates in another program's file are.
// Where it has nothing else, they are the clues.
func (item *Item) weighCandidates() {
	g := item.Game
	item.HasCandidates = g.Pencil.Filled() > 0
	if !item.HasCandidates {
		return
	}
	if g.Puzzle.Givens.Filled()+g.Entries.Filled() == 0 && !slices.ContainsFunc(g.Puzzle.AllClues(), isPlaced) {
		item.TakeCandidates()
	}
}

func isPlaced(c puzzles.Clue) bool { return len(c.Cells) > 0 }

// doubtLetterO warns where the only marks are capital Os, as a scan or a slip makes of zeros.
func (item *Item) doubtLetterO(count int) {
	if count == 0 {
		return
	}
	marks := item.Game.Puzzle.Marks
	if odd := marks.Filled(); odd > 0 && count >= odd && !slices.Contains(marks.Values(), puzzles.Even) {
		item.Warnings = append(item.Warnings, `the letter O was read as an odd mark: if it is meant as 0, an empty cell, write 0 or "."`)
	}
}
