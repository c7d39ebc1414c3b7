package editor

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/part"
)

func figures() []string     { return strings.Split("123456789", "") }
func shiftArrows() []string { return []string{"shift+up", "shift+down", "shift+left", "shift+right"} }

// anyKey suits a function to several keys that all do the same.
func anyKey(run func()) func(string) { return func(string) { run() } }

// Commands implements [part.Part].
func (e *Editor) Commands() []part.Command {
	return slices.Concat(e.boardCommands(), e.playCommands(), e.player.commands(), e.setUpCommands(), e.toolCommands())
}

func (e *Editor) boardCommands() []part.Command {
	const board = part.TheBoard
	even := func() { e.mark(puzzles.Even) }
	odd := func() { e.mark(puzzles.Odd) }
	return []part.Command{
		board.Keys(part.AnyMode, "arrows hjkl", "move, or click a cell", e.move, "up", "down", "left", "right", "h", "j", "k", "l"),
		board.Keys(part.SetUp, "", "", e.move, shiftArrows()...), // AZERTY holds Shift for digits
		board.Keys(part.NoTool, "1-9", "put a digit; above 9×9, type both figures, or one and `enter`", e.startNumber, figures()...).
			Briefly("digit"),
		board.Key(part.NoTool, "e", "mark the cell even, [ ], or take the mark off: a clue in set-up, your guess in play", even, "E").
			Briefly("even").Named("mark the cell even").FoundBy("parity square"),
		board.Key(part.NoTool, "o", "mark the cell odd, ( ), in the same way", odd, "O").
			Briefly("odd").Named("mark the cell odd").FoundBy("parity circle"),
	}
}

func (e *Editor) playCommands() []part.Command {
	const play = part.InPlay
	extend := func(key string) { e.player.selection.extend(e.neighbour(key)) }
	takePencil := func() { e.player.take(centreMarks) }
	takeNotes := func() { e.player.take(cornerNotes) }
	return []part.Command{
		play.Keys(part.Play, "0 delete", "clear the cell; so do `.`, `space` and `backspace`", anyKey(e.player.erase),
			"0", ".", ",", "space", "delete", "backspace"),
		play.Keys(part.Play, "shift+arrows", "select several cells; so does a drag, or a click with `ctrl`", extend, shiftArrows()...),
		play.Key(part.Play, "p", "pick up or put down the pencil: digits become small marks in the centre", takePencil).
			Briefly("pencil").Named("pencil marks on or off").FoundBy("candidates notes").Ranked(part.Everyday),
		play.Key(part.Play, "P", "corner notes on or off: digits become notes, which hints never read", takeNotes).
			Named("corner notes on or off").FoundBy("snyder"),
		play.Key(part.Play, "f", "pencil the candidates into each cell that has no marks", e.fillPencil).
			Named("fill in all pencil marks").FoundBy("auto candidates notes").Ranked(part.Everyday),
		play.Key(part.Play, "F", "rub out all pencil marks", e.erasePencil).
			Named("rub out all pencil marks").FoundBy("clear erase remove candidates"),
		play.Key(part.NoTool, "C", "clear all your entries and reset the timer; the clues stay", e.restart).
			Named("restart this puzzle").FoundBy("reset clear start again over afresh retry").Ranked(part.Everyday),
	}
}

func (e *Editor) setUpCommands() []part.Command {
	const setUp = part.InSetUp
	return []part.Command{
		setUp.Keys(part.SetUp, ". space", "step over the cell, and leave it as it is", anyKey(e.stepOver), ".", ",", "space").Briefly("skip"),
		setUp.Key(part.SetUp, "0", "clear the cell and move on", e.typeZero),
		setUp.Key(part.SetUp, "delete", "clear the cell", e.clearClue),
		setUp.Key(part.SetUp, "backspace", "take back the cell just typed; after a move, clear this one", e.backspace),
		setUp.Key(part.SetUp, "enter", "go to the start of the next row", e.endRow),
		setUp.Key(part.SetUp|part.Regions, "home", "go to r1c1, for a second pass", func() { e.screen.MoveCursor(puzzles.Cell{}) }),
		setUp.Key(part.SetUp, "i", "insert a cell here, to mend a skipped key", e.insertCell, "insert").
			Named("insert a skipped cell").FoundBy("shift"),
		setUp.Key(part.SetUp, "d", "delete this cell, to mend a doubled key", e.deleteCell).
			Named("delete a doubled cell").FoundBy("shift"),
		setUp.Key(part.Building, "r", "search the rules and their tools; `r` `enter` takes the last tool again", e.showRules).
			Briefly("rules").Named("add a rule, or draw its clues").FoundBy("variant constraint dot line " + ruleWords()).
			When(func() bool { return e.screen.Board().SetUp }),
		setUp.Key(part.Building, "T", "give the puzzle a title and an author", e.askTitle).
			Named("title and author").FoundBy("rename name"),
	}
}

// UsefulKeys names the keys for the help line, most useful first. In a tool that
// is the way out, which no window is then too narrow for.
func (e *Editor) UsefulKeys() []string {
	switch {
	case e.tool != nil:
		return slices.Concat([]string{"esc"}, e.tool.usefulKeys(), []string{"u"})
	case e.screen.Board().SetUp:
		return []string{"e", "o", "H", "v", "S", "r", "tab", "u", "q", "1", "."}
	default:
		return []string{"H", "v", "S", "p", "u", "tab", "q", "1"}
	}
}
