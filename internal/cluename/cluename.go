// Package cluename names the clues of a conflict, for the commands and the screen alike.
package cluename

import (
	"fmt"

	"oddoku/solver"
)

// Of returns a clue's own words. A cell has several edges, so for a bare edge it adds
// which one is meant, as in "no dot between r1c1 and r1c2".
func Of(clue solver.Clue) string {
	if !clue.IsBareEdge() {
		return clue.String()
	}
	cells := clue.Cells()
	return fmt.Sprintf("%s between %s and %s", clue, cells[0], cells[1])
}
