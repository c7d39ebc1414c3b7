package palette

import (
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// The basics are the keys that most people need, in shorter words than their
// commands have. Their two columns fill the first screen of the help at 80×24.

// Basic is a row of the first screen of the help.
type Basic struct {
	Keys string // parted by spaces
	Does string
}

// BasicGroup is some rows under a heading.
type BasicGroup struct {
	Heading string
	Mode    part.Mode // where the keys do what the rows say
	Rows    []Basic
}

// Basics returns the groups of the first screen of the help: the two of the left
// column, and then the two of the right. A test holds them against the commands.
func Basics() []BasicGroup {
	return []BasicGroup{
		{Heading: "Play", Mode: part.Play, Rows: []Basic{
			{"arrows", "move, or click a cell"},
			{"1-9", "put a digit"},
			{"0", "clear the cell"},
			{"p", "pencil marks on or off"},
			{"f", "fill in all pencil marks"},
			{"u", "undo"},
			{"C", "restart the puzzle"},
		}},
		{Heading: "Get help", Mode: part.Play, Rows: []Basic{
			{"H", "hint; again for more"},
			{"v", "check for mistakes"},
			{"S", "show the solution"},
			{"I", "read the puzzle's rules"},
			{":", "search every command"},
		}},
		{Heading: "Type in a puzzle", Mode: part.SetUp, Rows: []Basic{
			{"n", "start an empty grid"},
			{"1-9 .", "a given; skip a cell"},
			{"e o", "mark a cell even; odd"},
			{"backspace", "take back a cell"},
			{"r", "add dots, cages, lines"},
			{"a", "apply the offered repair"},
			{"tab", "go to play, or back"},
		}},
		{Heading: "Puzzles", Mode: part.Play, Rows: []Basic{
			{"N", "new game, at any level"},
			{"b", "built-in puzzles"},
			{"ctrl+o", "open a file, or paste"},
			{"X", "print or export"},
			{"q", "quit; the board is saved"},
		}},
	}
}

// basicsPage sets the basics in two columns, or in one if the width is too small for that.
func basicsPage(t *theme.Theme, width int) prose.Section {
	const columnWidth, gap = 36, 2
	groups := Basics()
	left := basicsColumn(t, groups[:len(groups)/2])
	right := basicsColumn(t, groups[len(groups)/2:])
	if width < 2*columnWidth+gap {
		return prose.Join(left, right)
	}
	return dialog.SideBySide(t, left, gap, right)
}

func basicsColumn(t *theme.Theme, groups []BasicGroup) prose.Section {
	const indent = 12
	var column prose.Section
	for _, group := range groups {
		section := prose.Section{t.Strong.Line(group.Heading)}
		for _, row := range group.Rows {
			section = append(section, keyRow(t, row.Keys, indent, row.Does))
		}
		column = prose.Join(column, section)
	}
	return column
}
