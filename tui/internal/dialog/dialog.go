// Package dialog holds the small screens that open over the board. They know
// nothing of Sudoku, and report what the user chose through the functions that
// they are given.
//
// A [Dialog] is like a Bubble Tea model, with two differences. It draws on a
// canvas, so that it can lie over the board. And it returns no commands, since
// only the part that opened it knows what is to be done.
//
// Each dialog has a file of its own:
//
//	[Form]        options to set, or a short menu
//	[Prompt]      a line of text to type
//	[Menu]        commands to search, the best match first
//	[List]        up to a million things to filter, with a preview
//	[Pager]       a text to scroll
//	[Picker]      a file to open; folder.go reads the disk for it
//	[Selectable]  a link to select with the mouse
//	[Pause]       a cover for the board
//
// They are built from these pieces, with the library that does the work:
//
//	frame.go     the box around a dialog     Lip Gloss
//	table.go     text in columns             Lip Gloss
//	helpline.go  the line of keys            Bubbles' help
//	keys.go      bindings                    Bubbles' key
//	field.go     a line being typed          Bubbles' textinput
//	rows.go      rows of which one is current
//	search.go    a field that filters rows
package dialog

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Dialog is a screen over the board. It never sees Esc, which always closes it.
type Dialog interface {
	// Update handles a key, a click, the wheel or a paste, and reports whether
	// the dialog is finished.
	Update(msg tea.Msg) (done bool)
	// Draw draws the dialog in the middle of the window.
	Draw(window canvas.Canvas, t *theme.Theme)
}

// Is reports whether a dialog is of one type.
func Is[T Dialog](d Dialog) bool {
	_, is := d.(T)
	return is
}

// Stack holds the open dialogs. Only the last is drawn, and it gets all input.
type Stack []Dialog

// Top returns the dialog that was opened last, or nil if none is open.
func (s Stack) Top() Dialog {
	if len(s) == 0 {
		return nil
	}
	return s[len(s)-1]
}

// Has reports whether any open dialog passes a test, such as [Is].
func (s Stack) Has(test func(Dialog) bool) bool { return slices.ContainsFunc(s, test) }

// Close closes the dialogs that pass a test, wherever they lie in the stack.
func (s *Stack) Close(test func(Dialog) bool) { *s = slices.DeleteFunc(*s, test) }
