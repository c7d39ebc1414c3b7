// Package warn words the warnings that the commands and the screen both give.
package warn

import (
	"fmt"

	"oddoku/puzzles"
)

// mostNamed bounds the warnings of one kind about one puzzle.
const mostNamed = 5

// Vacuous returns a warning for each clue of a valid puzzle that says nothing.
// Each starts in lower case.
func Vacuous(p puzzles.Puzzle) []string {
	var warnings []string
	clues := p.VacuousClues()
	for i, clue := range clues {
		if i == mostNamed-1 && len(clues) > mostNamed {
			return append(warnings, fmt.Sprintf("%d more clues say nothing", len(clues)-i))
		}
		warnings = append(warnings, clue.Name()+" says nothing: every grid meets it, so it may be incomplete")
	}
	return warnings
}
