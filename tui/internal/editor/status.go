package editor

import (
	"slices"

	"oddoku/tui/internal/editor/play"
	"oddoku/tui/internal/part"
)

// The screen asks these questions for its tabs, its status and help lines, and the size of its cells.

// ToolName names the tool in hand, or is "".
func (e *Editor) ToolName() string {
	if inHand := e.tools.InHand(); inHand != nil {
		return inHand.Name()
	}
	return ""
}

// Unfinished reports whether a clue is half made.
func (e *Editor) Unfinished() bool {
	inHand := e.tools.InHand()
	return inHand != nil && inHand.Unfinished()
}

// InputModeName names the input mode of play, which is what digits write. It is "" for entries.
func (e *Editor) InputModeName() string {
	switch e.player.Mode() {
	case play.CentreMarks:
		return "pencil"
	case play.CornerNotes:
		return "notes"
	case play.Colours:
		return "colour"
	default:
		return ""
	}
}

// Pencil reports whether digits become marks, notes or colours.
func (e *Editor) Pencil() bool { return e.player.Mode() != play.Entries }

// Colouring reports whether digits become colours.
func (e *Editor) Colouring() bool { return e.player.Mode() == play.Colours }

// NeedsRoom reports whether there are small digits in the cells, or are about to be.
func (e *Editor) NeedsRoom() bool {
	if mode := e.player.Mode(); mode == play.CentreMarks || mode == play.CornerNotes {
		return true
	}
	g := e.screen.Game()
	return g.Pencil.Filled() > 0 || g.Corners.Filled() > 0
}

// Reminder is what to say of play when a key has no answer of its own.
func (e *Editor) Reminder() part.Notice { return e.player.Reminder() }

// UsefulKeys names the keys for the help line, most useful first. In a tool the first is the way out, which
// no window is then too narrow for.
func (e *Editor) UsefulKeys() []string {
	switch inHand := e.tools.InHand(); {
	case inHand != nil:
		return slices.Concat([]string{"esc"}, inHand.UsefulKeys(), []string{"u"})
	case e.screen.Board().SetUp:
		return []string{"e", "o", "H", "v", "S", "r", "tab", "u", "q", "1", "."}
	default:
		return []string{"H", "v", "S", "p", "u", "tab", "q", "1"}
	}
}
