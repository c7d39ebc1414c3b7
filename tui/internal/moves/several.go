package moves

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
)

// ToggleAll gives some cells a value or, if all have it, takes it off.
func ToggleAll[T comparable](g puzzles.Grid[T], value T, cells ...puzzles.Cell) {
	if allHave(g, value, cells) {
		var none T
		value = none
	}
	for _, c := range cells {
		g.Set(c, value)
	}
}

func allHave[T comparable](g puzzles.Grid[T], value T, cells []puzzles.Cell) bool {
	return !slices.ContainsFunc(cells, func(c puzzles.Cell) bool { return g.At(c) != value })
}

// takeOff empties some cells of a grid, and reports whether any had a value.
func takeOff[T comparable](g puzzles.Grid[T], cells []puzzles.Cell) bool {
	var none T
	found := !allHave(g, none, cells)
	ToggleAll(g, none, cells...)
	return found
}

// EnterAll enters a digit in some cells or, if there are several and all have it, takes it back.
func EnterAll(s *history.State, d puzzles.Digit, cells ...puzzles.Cell) {
	if len(cells) > 1 && allHave(s.Entries, d, cells) {
		takeOff(s.Entries, cells)
	} else {
		enter(s, d, cells...)
	}
}

// Paint colours some cells or, if all have that colour, takes it off.
func Paint(s *history.State, colour puzzles.Colour, cells ...puzzles.Cell) {
	ToggleAll(s.Colours, colour, cells...)
}

// Unpaint takes the colours off some cells, and reports whether there were any.
func Unpaint(s *history.State, cells ...puzzles.Cell) bool { return takeOff(s.Colours, cells) }

// Erase takes back the entries in some cells. If there are none it takes the
// player's marks, and failing those the colours.
func Erase(s *history.State, cells ...puzzles.Cell) {
	if takeOff(s.Entries, cells) {
		return
	}
	if allHave(s.Pencil, 0, cells) && allHave(s.Corners, 0, cells) && allHave(s.EntryMarks, puzzles.Unmarked, cells) {
		Unpaint(s, cells...)
	}
	for _, c := range cells {
		wipeMarks(s, c)
	}
}
