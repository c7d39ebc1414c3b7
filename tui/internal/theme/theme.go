// Package theme says how everything on the screen looks, on a given terminal.
//
// A view never names a colour. It asks the [Theme] for the style of a role, such
// as a given, a warning or the cursor. The theme is made in two steps: a palette
// picks the colours that suit the terminal's background and number of colours,
// and then each role is declared as a Lip Gloss style in terms of that palette.
//
// Nothing is told by colour alone. Where there are too few colours, a role falls
// back on an attribute such as reverse, or the view adds a sign; see [Theme.Tinted].
//
//	theme.go    the roles
//	styles.go   the style of each role
//	palette.go  the colours for each kind of terminal
//	pens.go     the styles of clues, which come in the hues that setters use
//	keys.go     the names of keys, drawn as keycaps
package theme

import (
	"image/color"

	"charm.land/bubbles/v2/help"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/colorprofile"

	"oddoku/tui/internal/canvas"
)

// Terminal is what is known of the display.
type Terminal struct {
	Profile    colorprofile.Profile
	Background color.Color
	Charset    canvas.Charset
}

// Ground is what a cell is, as far as its shading goes.
type Ground uint8

// The grounds. A player's own parity mark is shaded more lightly than a clue.
const (
	Bare Ground = iota
	Even
	Odd
	OwnEven
	OwnOdd
	House
	groundCount
)

// Wash is a highlight over a whole house, through which each cell's ground still shows.
type Wash uint8

// The washes.
const (
	Unlit  Wash = iota
	Peer        // the cell shares a house with the cursor
	Hinted      // the cell is in a house that a hint speaks of
	washCount
)

// Theme holds a style for each role on the screen.
type Theme struct {
	canvas.Charset
	// Tinted is false where there are too few colours for quiet backgrounds,
	// so that signs must say what shading would.
	Tinted bool

	// Words.
	Text, Strong, Faint, Accent canvas.Style
	Good, Warn, Bad, Hint       canvas.Style

	// Controls.
	Key      canvas.Style // a keycap
	Tab      canvas.Style // the mode in force, in the header
	Chosen   canvas.Style // the current row of a list
	Backdrop canvas.Style // the board behind a dialog

	// What Lip Gloss and Bubbles lay out.
	Frame lipgloss.Style // the box around a dialog
	Help  help.Styles    // the line of keys

	// The lines of the grid.
	HeavyLine, ThinLine, CageLine, HouseLine, CageSum canvas.Style

	// What a cell holds.
	Given, Entry, EvenMark, OddMark canvas.Style
	Solved                          canvas.Style // a digit that the solver entered
	Pencil, Note                    canvas.Style // a pencil mark, and a corner note
	LitMark                         canvas.Style // either, when its digit is highlighted

	// Highlights on a cell.
	Cursor, BadCursor, SameDigit, Selected canvas.Style
	Clash                                  canvas.Style // it breaks a rule
	Cause, Target                          canvas.Style // what a hint rests on, and what it changes
	Open                                   canvas.Style // it differs between solutions

	// What a hint says of a candidate. Each has an attribute as well as a colour.
	Supposed, Follows, Forced, RuledOut, Pattern canvas.Style

	Shades  [groundCount][washCount]canvas.Style
	Regions []canvas.Style // to be used in turn

	hues hues
}

// New returns the theme for a terminal.
func New(term Terminal) *Theme {
	p := paletteFor(term)
	t := &Theme{Charset: term.Charset, Tinted: p.tinted, hues: p.hues}
	t.declareWords(p)
	t.declareControls(p)
	t.declareGrid(p)
	t.declareHighlights(p)
	t.declareShading(p)
	return t
}
