// Package editor is the part of the screen that turns keys and the mouse into
// moves: digits and marks in play, and clues and rules in set-up.
//
//	editor.go, commands.go          its state and lights, and its keys
//	cursor.go, typing.go            moving, and typing in reading order
//	number.go, cells.go             what a key does to a cell
//	player.go, selection.go         what a key writes in play, and in which cells
//	guess.go                        even and odd in play
//	mouse.go                        clicks and drags
//	tool.go                         picking up a tool, and putting it down
//	regions.go                      the tool for regions
//	cluetool.go, label.go           the tool for the clues of every rule
//	pen.go                          what it needs of a shape, and the simplest pen
//	edges.go, margin.go, groups.go, lines.go  the other pens
//	rules.go, title.go              the menu of rules, and the title
package editor

import (
	"cmp"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Editor is the part.
type Editor struct {
	screen part.Host

	typed int // the start of a number
	run   typing

	player *player

	tool    tool // in hand, or nil
	regions *regionTool
	clues   *clueTool
}

// New returns the part, with no tool in hand.
func New(screen part.Screen) *Editor {
	host := part.Host{Screen: screen}
	e := &Editor{screen: host, clues: &clueTool{screen: host}}
	e.regions = &regionTool{editor: e, screen: host}
	e.player = &player{screen: host, selection: selection{screen: host}}
	return e
}

// Mode says what the keys mean, on a board that is in set-up or in play.
func (e *Editor) Mode(setUp bool) part.Mode {
	switch {
	case e.tool != nil:
		return e.tool.mode()
	case setUp:
		return part.SetUp
	default:
		return part.Play
	}
}

// Pencil reports whether digits become marks, notes or colours.
func (e *Editor) Pencil() bool { return e.player.nib != entries }

// Colouring reports whether digits become colours.
func (e *Editor) Colouring() bool { return e.player.nib == colouring }

// NibName names what digits write in play, or is "" for entries.
func (e *Editor) NibName() string {
	return [...]string{centreMarks: "pencil", cornerNotes: "notes", colouring: "colour"}[e.player.nib]
}

// TogglePencil picks up the pencil, or puts down whichever is in hand.
func (e *Editor) TogglePencil() { e.player.take(cmp.Or(e.player.nib, centreMarks)) }

// NeedsRoom reports whether there are small digits in the cells, or are about to be.
func (e *Editor) NeedsRoom() bool {
	g := e.screen.Game()
	return e.player.nib == centreMarks || e.player.nib == cornerNotes || g.Pencil.Filled()+g.Corners.Filled() > 0
}

// Reminder is what to say of play when a key has no answer of its own.
func (e *Editor) Reminder() part.Notice { return e.player.reminder() }

// Update implements [part.Part].
func (e *Editor) Update(msg part.Msg) {
	e.player.update(msg)
	switch msg := msg.(type) {
	case part.MoveCursor:
		e.run = typing{}
	case part.Changed:
		e.run = typing{}
		if msg.Cause == part.Opened {
			e.putDown()
		} else if e.tool == e.regions && !e.screen.Puzzle().IsJigsaw() {
			e.putDown()
		}
	case part.SwitchMode:
		if e.typing().pastEnd {
			e.screen.MoveCursor(puzzles.Cell{})
		}
		e.run = typing{}
		e.putDown()
	case part.PaintRegions:
		e.pickRegions()
	}
}

// Dismiss implements [part.Part]: it drops a tool's unfinished work, and then the tool.
func (e *Editor) Dismiss() bool {
	if e.tool == nil {
		return e.player.dismiss()
	}
	if !e.tool.dismiss() {
		e.putDown()
	}
	return true
}

// Story implements [part.Part].
func (e *Editor) Story(t *theme.Theme, _ int) prose.Section {
	if e.tool == nil {
		return nil
	}
	return e.tool.story(t)
}

// Light implements [part.Part].
func (e *Editor) Light(s *grid.Scene) {
	s.Typed = typedText(e.typed)
	if b := e.screen.Board(); e.tool != nil {
		e.tool.light(s)
	} else if !b.Finished && !b.Hinting {
		lightAroundCursor(s, b, e.player.lit)
	}
	if e.player.selection.several() {
		s.Light(grid.Selected, e.player.selection.cells()...)
	}
}

// lightAroundCursor lights its houses, and the digit that was picked or else its own.
func lightAroundCursor(s *grid.Scene, b part.Board, picked puzzles.Digit) {
	for _, house := range b.Houses {
		if slices.Contains(house.Cells, b.Cursor) {
			s.Light(grid.Peer, house.Cells...)
		}
	}
	s.LitDigit = cmp.Or(picked, moves.DigitAt(s.Game, b.Cursor))
	if s.LitDigit != 0 {
		for c := range s.Game.Puzzle.Cells() {
			if moves.DigitAt(s.Game, c) == s.LitDigit {
				s.Light(grid.Same, c)
			}
		}
	}
}

func typedText(number int) string {
	if number == 0 {
		return ""
	}
	return strconv.Itoa(number)
}
