// Package cluename names clues in the same words for the commands and the screen alike.
package cluename

import (
	"fmt"

	"oddoku/puzzles"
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

// Given names a given within a sentence, as in "the 5 in r1c1".
func Given(c puzzles.Cell, digit puzzles.Digit) string { return fmt.Sprintf("the %s in %s", digit, c) }

// Mark names a parity mark within a sentence, as in "the even mark on r1c1".
func Mark(c puzzles.Cell, mark puzzles.Parity) string {
	return fmt.Sprintf("the %s mark on %s", mark, c)
}
