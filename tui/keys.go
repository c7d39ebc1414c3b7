package tui

import (
	"slices"
	"strings"

	"charm.land/bubbles/v2/key"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
)

// command is a key, its help and what it does. The help line and the help view
// are both made from the list of commands.
type command struct {
	key.Binding
	topic string
	brief string // its word on the help line
	modes mode
	run   func(m *model, key string)
}

func commands() []command {
	var list []command
	var topic string
	withKey := func(modes mode, name, brief, help string, run func(*model, string), keys ...string) {
		list = append(list, command{dialog.Bind(name, help, keys...), topic, brief, modes, run})
	}
	// add binds the key that is named, and any others.
	add := func(modes mode, name, brief, help string, run func(*model), others ...string) {
		if len(others) > 0 {
			help += " (also " + strings.Join(others, " or ") + ")"
		}
		withKey(modes, name, brief, help, func(m *model, _ string) { run(m) }, append(others, name)...)
	}
	digits := []string{"1", "2", "3", "4", "5", "6", "7", "8", "9"}
	const grid = play | setUp

	topic = "The board"
	withKey(anyMode, "arrows hjkl", "move", "move, or click a cell", (*model).move, "up", "down", "left", "right", "h", "j", "k", "l")
	withKey(grid, "", "", "", (*model).move, "shift+up", "shift+down", "shift+left", "shift+right") // AZERTY holds Shift for digits
	withKey(grid, "1-9", "digit", "put a digit (set-up then moves on); above 9×9, type both figures, or one and enter", (*model).startNumber, digits...)
	withKey(grid, "0 . space", "clear", "clear the cell; so does delete", func(m *model, _ string) { m.blank() }, "0", ".", ",", "space", "delete")
	add(grid, "e", "even", "mark the cell even, [ ], or take the mark off", func(m *model) { m.mark(puzzles.Even) }, "E")
	add(grid, "o", "odd", "mark the cell odd, ( ), or take the mark off", func(m *model) { m.mark(puzzles.Odd) }, "O")
	add(grid, "backspace", "", "clear the cell; in set-up, step back first", (*model).backspace)
	add(anyMode, "tab", "mode", "switch between set-up and play", (*model).switchMode)
	add(anyMode, "u", "undo", "undo", (*model).undo, "ctrl+z")
	add(anyMode, "ctrl+r", "", "redo", (*model).redo, "U", "ctrl+shift+z")
	add(anyMode, "esc", "done", "cancel what runs, or dismiss what is open", (*model).escape)
	add(anyMode, "?", "help", "this help", (*model).showHelp, "f1")
	add(anyMode, "q", "quit", "quit; the board is saved as you go", (*model).quit, "ctrl+c")

	topic = "Asking"
	add(anyMode, "H", "hint", "hint: where to look, again for why, again to make the move", (*model).askHint)
	add(anyMode, "w", "", "hint for the cell under the cursor", (*model).askHintHere)
	add(anyMode, "S", "solve", "solve", (*model).solve)
	add(anyMode, "s", "", "the same, but it asks first once you have entered something", (*model).askToSolve)
	add(grid, "v", "check", "count wrong entries, then mark them; or show a cell's true candidates", (*model).askVerdict)
	add(setUp, "a", "", "apply the repair or the clue on offer (set-up)", (*model).applyRepair)
	withKey(grid, "[ ]", "", "the previous or next repair, or step of a hint", (*model).leaf, "[", "]")
	add(anyMode, "m", "model", "the model; there x exports LP, X exports MPS, and h and l change cell", (*model).showModel)
	add(anyMode, "ctrl+e", "", "switch engine: built-in, HiGHS, CBC", (*model).switchEngine)

	topic = "In play"
	add(play, "p", "pencil", "pick up or put down the pencil: digits become marks", (*model).togglePencil)
	add(play, "f", "", "pencil the candidates into each cell that has no marks", (*model).fillPencil)
	add(play, "F", "", "rub out all pencil marks", (*model).erasePencil)
	add(grid, "C", "", "clear all entries and start again", (*model).restart)
	add(anyMode, "t", "", "hide or show the timer", (*model).toggleTimer)

	topic = "In set-up"
	add(setUp, "enter", "", "go to the start of the next row", (*model).endRow)
	add(setUp, "i", "", "insert a cell here, to mend a skipped key", (*model).insertCell, "insert")
	add(setUp, "d", "", "delete this cell, to mend a doubled key", (*model).deleteCell)
	add(building, "r", "rules", "rules: X, position, windows, pyramids, magic squares, jigsaw", (*model).showRules)
	add(building, "g", "", "paint the regions of a jigsaw", func(m *model) { m.pickTool(regions) })
	add(building, "c", "", "make killer cages", func(m *model) { m.pickTool(cages) })
	add(building, "x", "", "make extra houses", func(m *model) { m.pickTool(houses) })
	add(building, "T", "", "title and author", (*model).askTitle)

	topic = "Painting regions"
	withKey(regions, "1-9", "region", "put the cell in that region and move on", (*model).startNumber, digits...)
	add(regions, "space", "paint", "the same, with the region last typed", func(m *model) { m.paint(m.brush) })
	withKey(regions, "0 .", "erase", "take the cell out of its region", func(m *model, _ string) { m.paint(0) }, "0", ".", ",", "delete")
	add(regions, "backspace", "", "step back and do the same", (*model).backspace)
	add(regions, "enter", "", "finish painting", func(m *model) { m.tool = 0 })
	withKey(tools, "shift+arrows", "drag", "spread this cell's region, or select while moving; so does dragging the mouse", (*model).drag,
		"shift+up", "shift+down", "shift+left", "shift+right")

	topic = "Making cages and houses"
	add(cages|houses, "space", "select", "select the cell, or let it go", (*model).toggleSelected)
	withKey(cages, "0-9", "sum", "type the sum", (*model).typeSum, append(digits, "0")...)
	add(cages|houses, "enter", "make", "make the cage or house; with no selection, set the sum of this cage", (*model).makeGroup)
	add(cages|houses, "delete", "remove", "remove the cage or house under the cursor", (*model).removeGroup, "backspace", ".")

	topic = "Puzzles and files"
	add(anyMode, "n", "", "new empty grid, of any size and rules", (*model).showNewGrid)
	add(anyMode, "N", "", "generate a new puzzle", (*model).showGenerator)
	add(anyMode, "b", "", "browse the built-in puzzles", (*model).showCollection)
	add(anyMode, "R", "", "recent boards", (*model).showRecent)
	add(anyMode, "ctrl+o", "", "open a file, a link or a built-in puzzle; pasting one works too", (*model).showPicker)
	add(anyMode, "L", "", "list the puzzles of the file last opened", (*model).showFileList)
	add(anyMode, "ctrl+s", "", "save", (*model).save)
	add(anyMode, "W", "", "save as", (*model).saveAs)
	add(anyMode, "y", "", "copy as text, or as an f-puzzles or SudokuPad link", (*model).showCopy)
	add(anyMode, "X", "", "export: PDF, SVG, links, other formats", (*model).showExport)

	topic = "The window"
	add(anyMode, "I", "", "about this puzzle: its rules, notes and warnings", (*model).showAbout)
	add(anyMode, "+", "", "larger cells", func(m *model) { m.zoom++ }, "=")
	add(anyMode, "-", "", "smaller cells", (*model).zoomOut)
	withKey(anyMode, "pgup pgdown", "", "scroll a long hint or message", (*model).scrollStory, "pgup", "pgdown")
	return list
}

// helpKeys returns the bindings for the help line, most useful first. In a tool
// that is the way out, which no window is then too narrow for.
func (m *model) helpKeys() []key.Binding {
	var keys []string
	switch m.mode() {
	case play:
		keys = []string{"1", "H", "S", "p", "u", "tab", "q"}
	case setUp:
		keys = []string{"1", "e", "o", "H", "S", "u", "tab", "r", "q"}
	case regions:
		keys = []string{"esc", "1", "space", "shift+up", "0", "u"}
	case cages:
		keys = []string{"esc", "space", "1", "enter", "delete", "u"}
	default:
		keys = []string{"esc", "space", "enter", "delete", "u"}
	}
	var bindings []key.Binding
	for _, name := range append(keys, "?") {
		for _, c := range m.commands {
			if c.modes&m.mode() != 0 && slices.Contains(c.Keys(), name) {
				bindings = append(bindings, dialog.Bind(c.Help().Key, c.brief))
			}
		}
	}
	return bindings
}
