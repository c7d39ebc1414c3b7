package rules

import (
	"strings"

	"oddoku/puzzles"
)

// Direction is the way in which a clue in the margin looks into the grid.
type Direction struct {
	Word  string // as in .odk
	Short string // as in f-puzzles
	step  puzzles.Cell
}

// directions say which way a clue in the margin looks.
var directions = []Direction{
	{Word: "down", Short: "D", step: puzzles.Cell{Row: 1}},
	{Word: "up", Short: "U", step: puzzles.Cell{Row: -1}},
	{Word: "right", Short: "R", step: puzzles.Cell{Col: 1}},
	{Word: "left", Short: "L", step: puzzles.Cell{Col: -1}},
	{Word: "down-right", Short: "DR", step: puzzles.Cell{Row: 1, Col: 1}},
	{Word: "down-left", Short: "DL", step: puzzles.Cell{Row: 1, Col: -1}},
	{Word: "up-right", Short: "UR", step: puzzles.Cell{Row: -1, Col: 1}},
	{Word: "up-left", Short: "UL", step: puzzles.Cell{Row: -1, Col: -1}},
}

// DirectionOf returns the direction of a clue in the margin.
func DirectionOf(c puzzles.Clue) Direction {
	for _, d := range directions {
		if d.step == c.Step() {
			return d
		}
	}
	return Direction{}
}

// ParseDirection reads either spelling, in any case, and returns the step from one cell to the next.
func ParseDirection(written string) (step puzzles.Cell, ok bool) {
	for _, d := range directions {
		if strings.EqualFold(written, d.Word) || strings.EqualFold(written, d.Short) {
			return d.step, true
		}
	}
	return step, false
}
