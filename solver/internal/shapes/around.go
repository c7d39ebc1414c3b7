package shapes

import "oddoku/puzzles"

// Avoid keeps new clues off the places of some that stand already.
func (l *Layout) Avoid(clues []puzzles.Clue) {
	for _, c := range clues {
		for _, s := range spots(c) {
			l.taken[s] = true
		}
	}
}
