// Package tool holds the setter's tools, which take over the keys and the mouse in set-up. A [Box] has at
// most one [Tool] in hand, and there are two: one paints the regions of a jigsaw, and the other makes the
// clues of any rule.
//
//	box.go      picking up a tool, and putting it down
//	regions.go  the tool for regions
//	clues.go    the tool for clues: its keys, and what it shows
//	maker.go    how that tool makes, replaces and removes a clue
//	label.go    what can be typed as a clue's number, digits or word
//
// Where a clue stands is chosen by a pen, of which package pen has one for each shape.
package tool

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Tool is a way of drawing on the grid. Most of its keys reach it as commands, by way of its mode.
type Tool interface {
	// Mode says which commands are in force.
	Mode() part.Mode
	// Intercept is offered each key before the commands are, and reports whether it used it up.
	Intercept(key string) bool
	// Move takes an arrow key.
	Move(step puzzles.Cell)

	Click(at nav.Place)
	RightClick(at nav.Place)
	// Drag takes the mouse from the cursor's cell to another.
	Drag(to puzzles.Cell)
	Release()

	// Unfinished reports whether the tool holds work that is not on the board.
	Unfinished() bool
	// Discard drops any such work, and says so.
	Discard()

	// Name is the tool's word on the tab.
	Name() string
	// UsefulKeys names its keys for the help line, most useful first.
	UsefulKeys() []string
	Light(*grid.Scene)
	Story(*theme.Theme) prose.Section
}
