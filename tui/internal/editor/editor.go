// Package editor is the part of the screen that turns keys and the mouse into moves. At any time one of
// three receivers has the input, and the [Editor] passes it on to that one:
//
//	the tool in hand   if there is one: regions, or the clues of a rule    package tool, with package pen
//	the setter         in set-up: givens and parity marks                  setter.go
//	the player         in play: entries, marks, notes and colours          package play
//
// The screen asks the editor for its [Editor.Mode], and runs only the commands of that mode. So most keys
// reach their receiver directly, and only those that all three share are sorted here, in commands.go and
// mouse.go. No receiver changes the board itself: each asks the screen to play a move.
//
// Package typing holds what is half typed, package nav reads keys as steps, and package rulemenu is the
// menu that picks up the tools.
package editor

import (
	"cmp"
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/play"
	"oddoku/tui/internal/editor/tool"
	"oddoku/tui/internal/editor/typing"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Editor is the [part.Part] that edits the board.
type Editor struct {
	screen part.Host
	number *typing.Number
	run    *typing.Run

	tools  *tool.Box
	setter setter
	player *play.Player
}

// New returns the part, with no tool in hand.
func New(screen part.Screen) *Editor {
	host := part.Host{Screen: screen}
	e := &Editor{screen: host, run: typing.NewRun(host), player: play.New(host)}
	e.number = typing.NewNumber(host, e.putDigit)
	e.tools = tool.NewBox(host, e.run, e.number)
	e.setter = setter{screen: host, run: e.run}
	return e
}

// Mode says what the keys mean, on a board that is in set-up or in play.
func (e *Editor) Mode(setUp bool) part.Mode {
	switch inHand := e.tools.InHand(); {
	case inHand != nil:
		return inHand.Mode()
	case setUp:
		return part.SetUp
	default:
		return part.Play
	}
}

// Intercept implements [part.Part]. A number that waits for its second figure has the first claim on a key.
func (e *Editor) Intercept(key string) bool {
	switch inHand := e.tools.InHand(); {
	case e.number.IsWaiting():
		return e.number.Continue(key)
	case inHand != nil:
		return inHand.Intercept(key)
	default:
		return false
	}
}

// FinishNumber ends a number that is waiting for its second figure.
func (e *Editor) FinishNumber() { e.number.Finish() }

// Update implements [part.Part].
func (e *Editor) Update(msg part.Msg) {
	e.player.Update(msg)
	e.run.Update(msg)
	e.tools.Update(msg)
}

// Dismiss implements [part.Part]. One Esc drops a tool's unfinished work, and the next puts the tool down.
func (e *Editor) Dismiss() bool {
	switch inHand := e.tools.InHand(); {
	case inHand == nil:
		return e.player.Dismiss()
	case inHand.Unfinished():
		inHand.Discard()
	default:
		e.tools.PutDown()
	}
	return true
}

// Story implements [part.Part].
func (e *Editor) Story(t *theme.Theme, _ int) prose.Section {
	if inHand := e.tools.InHand(); inHand != nil {
		return inHand.Story(t)
	}
	return nil
}

// Light implements [part.Part].
func (e *Editor) Light(s *grid.Scene) {
	s.Typed = e.number.Text()
	if inHand := e.tools.InHand(); inHand != nil {
		inHand.Light(s)
	} else if b := e.screen.Board(); !b.Finished && !b.Hinting {
		lightPeers(s, b)
		lightDigit(s, cmp.Or(e.player.LitDigit(), moves.DigitAt(s.Game, b.Cursor)))
	}
	e.player.Selection.Light(s)
}

// lightPeers lights the houses that the cursor is in.
func lightPeers(s *grid.Scene, b part.Board) {
	for _, house := range b.Houses {
		if slices.Contains(house.Cells, b.Cursor) {
			s.Light(grid.Peer, house.Cells...)
		}
	}
}

// lightDigit lights a digit wherever it stands, as an entry, a given or a mark. For 0 it lights nothing.
func lightDigit(s *grid.Scene, d puzzles.Digit) {
	s.LitDigit = d
	if d == 0 {
		return
	}
	for c := range s.Game.Puzzle.Cells() {
		if moves.DigitAt(s.Game, c) == d {
			s.Light(grid.Same, c)
		}
	}
}
