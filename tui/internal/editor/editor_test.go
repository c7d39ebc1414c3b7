package editor

import (
	"fmt"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
)

// The packages beneath this one are tested through it, by the keys and clicks that a user would send.

// inPlay returns a screen with an empty grid.
func inPlay(t *testing.T, size int) (*parttest.Screen, *Editor) {
	t.Helper()
	return parttest.New(t, strings.Repeat(".", size*size), New)
}

func inSetUp(t *testing.T, size int) (*parttest.Screen, *Editor) {
	t.Helper()
	s, e := inPlay(t, size)
	s.Send(part.SwitchMode{})
	return s, e
}

// clues lists the puzzle's clues: "even [r1c3]; cage 4 [r1c2 r2c2]".
func clues(s *parttest.Screen) string {
	var all []string
	for _, c := range s.Puzzle().AllClues() {
		all = append(all, fmt.Sprint(c, " ", c.Cells))
	}
	return strings.Join(all, "; ")
}

// on is the mouse in a cell, whose row and column count from 1. Row or column 0 is the margin.
func on(row, col int) Place { return Place{Cell: puzzles.Cell{Row: row - 1, Col: col - 1}} }

func TestTypingFollowsReadingOrder(t *testing.T) {
	s, _ := inSetUp(t, 4)
	s.Press("1 . e 4 2 backspace 3")
	firstSix := [6]puzzles.Digit(s.Puzzle().Givens.Values())
	parttest.Equal(t, "the givens", firstSix, [6]puzzles.Digit{1, 0, 0, 4, 3, 0})
	parttest.Equal(t, "the clues", clues(s), "even [r1c3]")
}

func TestAFigureWaitsForASecondOnALargeGrid(t *testing.T) {
	entryAfter := map[string]puzzles.Digit{
		"2":           2,
		"1":           0,
		"1 2":         12,
		"1 3":         0,
		"1 enter":     1,
		"1 right":     1,
		"1 backspace": 0,
	}
	for keys, want := range entryAfter {
		s, _ := inPlay(t, 12)
		s.Press(keys)
		parttest.Equal(t, "the entry after "+keys, s.Game().Entries.At(puzzles.Cell{}), want)
	}
}

func TestADragInPlaySelectsTheCellsThatItJumpsOver(t *testing.T) {
	s, e := inPlay(t, 6)
	e.Click(on(1, 1))
	e.Drag(on(4, 4))
	e.Release()
	e.Drag(on(4, 5))
	parttest.Equal(t, "the selection", s.Lit(grid.Selected), "r1c1 r2c2 r3c3 r4c4")
}

func TestRegionsAreTypedAndSpread(t *testing.T) {
	s, _ := inSetUp(t, 4)
	s.Press("g 3 space 0 backspace left shift+down").Tells("1:-3", "3:+3")
	firstSix := [6]puzzles.Region(s.Puzzle().Regions.Values())
	parttest.Equal(t, "the regions", firstSix, [6]puzzles.Region{3, 3, 2, 2, 1, 3})
}
