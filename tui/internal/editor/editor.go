// Package editor is the part of the screen that turns keys and the mouse into
// moves: digits and marks in play, and clues and rules in set-up.
//
//	editor.go                       its state, commands and lights
//	cursor.go, number.go, cells.go  moving, and typing in cells
//	player.go, selection.go         what a key writes in play, and in which cells
//	offer.go                        notes that a hint would take for a full list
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
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Editor is the part.
type Editor struct {
	screen part.Link

	typed   int // the start of a number
	arrived arrival

	player *player
	offer  *notesOffer

	tool    tool // in hand, or nil
	regions *regionTool
	clues   *clueTool
}

// New returns the part, with no tool in hand.
func New(screen part.Screen) *Editor {
	link := part.Link{Screen: screen}
	e := &Editor{screen: link, clues: &clueTool{screen: link}}
	e.regions = &regionTool{editor: e, screen: link}
	e.player = &player{screen: link, selection: selection{screen: link}}
	e.offer = &notesOffer{screen: link, player: e.player}
	return e
}

func figures() []string     { return strings.Split("123456789", "") }
func shiftArrows() []string { return []string{"shift+up", "shift+down", "shift+left", "shift+right"} }

// Commands implements [part.Part].
func (e *Editor) Commands() []part.Command {
	const board, play, setUp = part.TheBoard, part.InPlay, part.InSetUp
	commands := []part.Command{
		board.Keys(part.AnyMode, "arrows hjkl", "move, or click a cell", e.move, "up", "down", "left", "right", "h", "j", "k", "l"),
		board.Keys(part.SetUp, "", "", e.move, shiftArrows()...), // AZERTY holds Shift for digits
		board.Keys(part.NoTool, "1-9", "put a digit (set-up then moves on); above 9×9, type both figures, or one and enter", e.startNumber, figures()...).Briefly("digit"),
		board.Keys(part.NoTool, "0 . space", "clear the cell; so does delete", func(string) { e.blank() }, "0", ".", ",", "space", "delete"),
		board.Key(part.NoTool, "e", "mark the cell even, [ ], or take the mark off", func() { e.mark(puzzles.Even) }, "E").Briefly("even"),
		board.Key(part.NoTool, "o", "mark the cell odd, ( ), or take the mark off", func() { e.mark(puzzles.Odd) }, "O").Briefly("odd"),
		board.Key(part.NoTool, "backspace", "clear the cell; in set-up, step back first", e.backspace),

		play.Keys(part.Play, "shift+arrows", "select several cells; so does a drag, or a click with ctrl", func(key string) { e.player.selection.extend(e.neighbour(key)) }, shiftArrows()...),
		play.Key(part.Play, "p", "pick up or put down the pencil: digits become centre marks, a cell's full list", func() { e.player.take(centreMarks) }).Briefly("pencil"),
		play.Key(part.Play, "P", "corner notes on or off: hints never take them as a full list", func() { e.player.take(cornerNotes) }),
		play.Key(part.Play, "f", "pencil the candidates into each cell that has no marks", e.fillPencil),
		play.Key(part.Play, "F", "rub out all pencil marks", e.erasePencil),
		play.Key(part.NoTool, "C", "clear all entries and start again", e.restart),

		setUp.Key(part.SetUp, "enter", "go to the start of the next row", e.endRow),
		setUp.Key(part.SetUp, "i", "insert a cell here, to mend a skipped key", e.insertCell, "insert"),
		setUp.Key(part.SetUp, "d", "delete this cell, to mend a doubled key", e.deleteCell),
		setUp.Key(part.Building, "r", "search the rules and their tools; r enter takes the last tool again", e.showRules).Briefly("rules"),
		setUp.Key(part.Building, "T", "title and author", e.askTitle),
	}
	return slices.Concat(commands, e.player.commands(), e.toolCommands())
}

// UsefulKeys names the keys for the help line, most useful first. In a tool that
// is the way out, which no window is then too narrow for.
func (e *Editor) UsefulKeys() []string {
	switch {
	case e.tool != nil:
		return slices.Concat([]string{"esc"}, e.tool.usefulKeys(), []string{"u"})
	case e.screen.Board().SetUp:
		return []string{"1", "e", "o", "H", "S", "u", "tab", "r", "q"}
	default:
		return []string{"1", "H", "S", "p", "u", "tab", "q"}
	}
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
	e.offer.update(msg)
	switch msg := msg.(type) {
	case part.MoveCursor:
		e.arrived = arrival{}
	case part.Changed:
		if e.arrived = (arrival{}); msg.Cause == part.Opened {
			e.putDown()
		} else if e.tool == e.regions && !e.screen.Puzzle().IsJigsaw() {
			e.putDown()
		}
	case part.SwitchMode:
		if e.arrival().pastEnd {
			e.screen.MoveCursor(puzzles.Cell{})
		}
		e.arrived = arrival{}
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
	if s.LitDigit = cmp.Or(picked, moves.DigitAt(s.Game, b.Cursor)); s.LitDigit != 0 {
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
