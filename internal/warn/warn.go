// Package warn words the warnings that the commands and the screen both give.
package warn

import (
	"fmt"

	"oddoku/puzzles"
)

// mostWarnings bounds the warnings of one kind about one puzzle.
const mostWarnings = 5

// Vacuous returns a warning for each clue of a valid puzzle that says nothing. If there are
// too many, the last warning counts the rest. None is capitalised, so that a caller can put
// words before it.
func Vacuous(p puzzles.Puzzle) []string {
	clues := p.VacuousClues()
	named := clues
	if len(clues) > mostWarnings {
		named = clues[:mostWarnings-1]
	}
	var warnings []string
	for _, clue := range named {
		warnings = append(warnings, clue.Name()+" says nothing: every grid meets it, so it may be incomplete")
	}
	if rest := len(clues) - len(named); rest > 0 {
		warnings = append(warnings, fmt.Sprintf("%d more clues say nothing", rest))
	}
	return warnings
}
