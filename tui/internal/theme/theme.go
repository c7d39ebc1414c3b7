// Package theme chooses the screen's styles for a terminal: its background,
// how many colours it has, and whether it is limited to ASCII.
package theme

import (
	"image/color"

	"github.com/charmbracelet/colorprofile"

	"oddoku/puzzles"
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
	grounds
)

// Wash is light that falls on a whole house, and lets its grounds show through.
type Wash uint8

// The washes.
const (
	Unlit Wash = iota
	Peer
	Hinted
	washes
)

// Theme holds a style for each part that something plays on the screen.
type Theme struct {
	canvas.Charset
	// Tinted is false where there are too few colours for quiet backgrounds,
	// so that signs must say what shading would.
	Tinted bool

	Text, Strong, Faint, Accent, Key canvas.Style
	Good, Warn, Bad, Hint            canvas.Style
	Tab, Chosen, Backdrop            canvas.Style

	HeavyLine, ThinLine, CageLine, HouseLine, CageSum canvas.Style

	Given, Entry, Solved, Pencil, EvenMark, OddMark canvas.Style
	Note, LitMark                                   canvas.Style
	Cursor, BadCursor, SameDigit, Selected          canvas.Style
	Clash, Cause, Target, Open                      canvas.Style

	// What a hint says of a candidate. Each has a shape as well as a colour.
	Supposed, Follows, Forced, RuledOut, Pattern canvas.Style

	Shades  [grounds][washes]canvas.Style
	Regions []canvas.Style // to be used in turn

	hues hues
}

// New returns the theme for a terminal.
func New(term Terminal) *Theme {
	var t *Theme
	switch term.Profile {
	case colorprofile.TrueColor:
		t = tinted(truePalette(term.Background))
	case colorprofile.ANSI256:
		t = tinted(indexedPalette(term.Background))
	case colorprofile.ANSI:
		t = sixteenColours(term.Background)
	default:
		t = colourless()
	}
	t.Charset = term.Charset
	shaped := func(s canvas.Style, a canvas.Attr) canvas.Style { return s.Over(canvas.Style{Attr: a}) }
	t.Supposed, t.Follows, t.Forced = shaped(t.Warn, canvas.Italic), shaped(t.Good, canvas.Italic), shaped(t.Good, canvas.Underline)
	t.Note, t.LitMark = t.Entry, shaped(t.SameDigit, canvas.Bold|canvas.Underline)
	t.RuledOut, t.Pattern = shaped(t.Bad, canvas.Struck), shaped(t.Accent, canvas.Reverse)
	if t.Tinted {
		t.Pattern.Bg = t.Cursor.Fg // reversed, a cell's tint would be too pale an ink
	}
	return t
}

func colourless() *Theme {
	with := func(a canvas.Attr) canvas.Style { return canvas.Style{Attr: a} }
	bold := with(canvas.Bold)
	faint := with(canvas.Faint)
	reverse := with(canvas.Reverse)
	return &Theme{
		Strong: bold, Faint: faint, Accent: bold, Key: with(canvas.Reverse | canvas.Faint),
		Good: bold, Warn: bold, Bad: bold, Hint: bold,
		Tab: reverse, Chosen: reverse, Backdrop: faint,
		ThinLine: faint, CageSum: bold,
		Given: bold, Solved: with(canvas.Italic), Pencil: faint,
		Cursor: reverse, BadCursor: reverse, SameDigit: with(canvas.Underline),
		Regions: []canvas.Style{{}},
	}
}

// sixteenColours does without yellow and cyan on a light terminal, where they fade.
func sixteenColours(background color.Color) *Theme {
	choose := chooser(background)
	pick := func(light, dark string) canvas.Color { return canvas.ColorOf(choose(light, dark)) }
	red, green, magenta := paint("1"), paint("2"), paint("5")
	warm, blue, cool := pick("5", "3"), pick("4", "12"), pick("12", "6")
	t := colourless()
	t.Accent.Fg, t.Tab.Fg = blue, blue
	t.Key = canvas.Style{Fg: blue, Attr: canvas.Reverse}
	t.Good.Fg = green
	t.Warn.Fg = warm
	t.Bad.Fg = red
	t.Hint.Fg = magenta
	t.HouseLine.Fg, t.CageSum.Fg = green, warm
	t.Entry.Fg = cool
	t.Solved.Fg = green
	t.EvenMark.Fg = blue
	t.OddMark.Fg = warm
	t.BadCursor.Fg, t.Clash.Fg, t.Open.Fg = red, red, warm
	t.Cause.Fg, t.Target.Fg, t.Selected.Fg = magenta, magenta, magenta
	t.hues = hues{
		puzzles.Red: {ink: red}, puzzles.Orange: {ink: pick("1", "3")}, puzzles.Yellow: {ink: pick("5", "11")}, puzzles.Green: {ink: green},
		puzzles.Teal: {ink: cool}, puzzles.Blue: {ink: blue}, puzzles.Purple: {ink: magenta}, puzzles.Pink: {ink: paint("13")},
	}
	t.Regions = []canvas.Style{{Fg: red}, {Fg: green}, {Fg: warm}, {Fg: blue}, {Fg: magenta}, {Fg: cool}, {}}
	return t
}

func tinted(p palette) *Theme {
	fg := func(c canvas.Color) canvas.Style { return canvas.Style{Fg: c} }
	bold := func(c canvas.Color) canvas.Style { return canvas.Style{Fg: c, Attr: canvas.Bold} }
	on := func(fg, bg canvas.Color) canvas.Style { return canvas.Style{Fg: fg, Bg: bg} }
	t := &Theme{
		Tinted: true, hues: p.hues,
		Strong: bold(0), Faint: fg(p.grey), Accent: bold(p.blue), Key: bold(p.blue).Over(on(0, p.keycap)),
		Good: bold(p.green), Warn: bold(p.amber), Bad: bold(p.red), Hint: bold(p.violet),
		Tab: bold(p.paper).Over(on(0, p.blue)), Chosen: on(p.ink, p.blueTint), Backdrop: fg(p.rule),
		HeavyLine: fg(p.grey), ThinLine: fg(p.rule), CageLine: fg(p.cage), HouseLine: fg(p.house), CageSum: fg(p.amber),
		Given: bold(0), Entry: fg(p.blue), Solved: canvas.Style{Fg: p.green, Attr: canvas.Italic},
		Pencil: fg(p.pencil), EvenMark: fg(p.evenMark), OddMark: fg(p.oddMark),
		Cursor: on(p.paper, p.ink), BadCursor: on(p.paper, p.red),
		SameDigit: on(p.ink, p.greyTint), Selected: on(p.ink, p.violetTint),
		Clash: on(p.red, p.redTint), Cause: on(p.ink, p.violetTint), Target: on(p.paper, p.violet), Open: fg(p.amber),
	}
	// Shading brings its own ink, in case the terminal kept its background secret.
	for ground, shades := range p.shades {
		for wash, shade := range shades {
			if shade != 0 {
				t.Shades[ground][wash] = on(p.ink, shade)
			}
		}
	}
	for _, shade := range p.regions {
		t.Regions = append(t.Regions, on(p.ink, shade))
	}
	return t
}
