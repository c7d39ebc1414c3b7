package editor

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/editor/play"
	"oddoku/tui/internal/editor/rulemenu"
	"oddoku/tui/internal/editor/typing"
	"oddoku/tui/internal/part"
)

// Commands implements [part.Part]. Their order is that of the help.
func (e *Editor) Commands() []part.Command {
	return slices.Concat(
		e.sharedCommands(),
		e.player.Commands(),
		e.setter.commands(),
		e.dialogCommands(),
		e.tools.Commands(),
	)
}

// sharedCommands are the keys that have a meaning both in play and in set-up.
func (e *Editor) sharedCommands() []part.Command {
	const topic = part.TheBoard
	markEven := func() { e.markParity(puzzles.Even) }
	markOdd := func() { e.markParity(puzzles.Odd) }
	return []part.Command{
		topic.Keys(part.AnyMode, "arrows hjkl", "move, or click a cell",
			e.move, "up", "down", "left", "right", "h", "j", "k", "l"),
		// On an AZERTY keyboard Shift is held for digits, and so is often still down for the arrows.
		topic.Keys(part.SetUp, "", "", e.move, nav.ShiftArrowKeys()...),
		topic.Keys(part.NoTool, "1-9", "put a digit; above 9×9, type both figures, or one and `enter`",
			e.typeFigure, nav.FigureKeys()...).
			Briefly("digit"),
		topic.Key(part.NoTool, "e",
			"mark the cell even, [ ], or take the mark off: a clue in set-up, your guess in play",
			markEven, "E").
			Briefly("even").
			Named("mark the cell even").
			FoundBy("parity square"),
		topic.Key(part.NoTool, "o", "mark the cell odd, ( ), in the same way", markOdd, "O").
			Briefly("odd").
			Named("mark the cell odd").
			FoundBy("parity circle"),
	}
}

// dialogCommands open the dialogs of set-up, with or without a tool in hand.
func (e *Editor) dialogCommands() []part.Command {
	const topic, mode = part.InSetUp, part.Building
	showRules := func() { rulemenu.Show(e.screen, e.tools) }
	inSetUp := func() bool { return e.screen.Board().SetUp }
	return []part.Command{
		topic.Key(mode, "r", "search the rules and their tools; `r` `enter` takes the last tool again",
			showRules).
			Briefly("rules").
			Named("add a rule, or draw its clues").
			FoundBy("variant constraint dot line " + rulemenu.Words()).
			When(inSetUp),
		topic.Key(mode, "T", "give the puzzle a title and an author", func() { askTitle(e.screen) }).
			Named("title and author").
			FoundBy("rename name"),
	}
}

func (e *Editor) move(key string) {
	step := nav.StepOf(key)
	switch inHand := e.tools.InHand(); {
	case inHand != nil:
		inHand.Move(step)
	case e.screen.Board().SetUp:
		e.run.Move(step)
	default:
		e.screen.MoveCursor(nav.AddWrapping(e.screen.Cursor(), step, e.screen.Size()))
	}
}

// typeFigure takes a key from 1 to 9, which is a colour or the start of a digit.
func (e *Editor) typeFigure(key string) {
	if e.player.WantsColour() {
		figure, _ := typing.Figure(key)
		e.player.Paint(puzzles.Colour(figure))
		return
	}
	e.number.Start(key)
}

// putDigit takes a digit once all its figures are typed.
func (e *Editor) putDigit(d puzzles.Digit) {
	switch {
	case e.tools.HoldsRegions():
		e.tools.TypeRegion(puzzles.Region(d))
	case e.screen.Board().SetUp:
		e.setter.typeGiven(d)
	default:
		e.player.Write(d)
	}
}

func (e *Editor) markParity(parity puzzles.Parity) {
	if e.screen.Board().SetUp {
		e.setter.typeParity(parity)
	} else {
		e.player.Guess(parity)
	}
}

// TogglePencil goes from entries to pencil marks, or from any other input mode back to entries.
func (e *Editor) TogglePencil() {
	if e.Pencil() {
		e.player.Toggle(e.player.Mode())
	} else {
		e.player.Toggle(play.CentreMarks)
	}
}

// RefuseClueChange answers a key that would change a clue in play.
func (e *Editor) RefuseClueChange() { play.RefuseClueChange(e.screen) }
