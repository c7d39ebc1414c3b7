package theme

import (
	"image/color"

	"charm.land/bubbles/v2/help"
	"charm.land/lipgloss/v2"

	"oddoku/tui/internal/canvas"
)

// Every style of the screen is declared here, with Lip Gloss. A colour that the
// palette lacks is nil, which leaves the terminal's own in place.

func plain() lipgloss.Style                 { return lipgloss.NewStyle() }
func bold() lipgloss.Style                  { return plain().Bold(true) }
func dim() lipgloss.Style                   { return plain().Faint(true) }
func reversed() lipgloss.Style              { return plain().Reverse(true) }
func fg(c color.Color) lipgloss.Style       { return plain().Foreground(c) }
func fgOn(c, bg color.Color) lipgloss.Style { return fg(c).Background(bg) }

// either picks the first style if the palette has tints, and else the second,
// which must do without them.
func (p palette) either(tinted, untinted lipgloss.Style) lipgloss.Style {
	if p.tinted {
		return tinted
	}
	return untinted
}

// faint is the style of the words that matter less.
func (p palette) faint() lipgloss.Style { return p.either(fg(p.grey), dim()) }

func (t *Theme) declareWords(p palette) {
	t.Text = canvas.StyleOf(plain())
	t.Strong = canvas.StyleOf(bold())
	t.Faint = canvas.StyleOf(p.faint())
	t.Accent = canvas.StyleOf(bold().Foreground(p.blue))
	t.Good = canvas.StyleOf(bold().Foreground(p.green))
	t.Warn = canvas.StyleOf(bold().Foreground(p.amber))
	t.Bad = canvas.StyleOf(bold().Foreground(p.red))
	t.Hint = canvas.StyleOf(bold().Foreground(p.violet))
}

func (t *Theme) declareControls(p palette) {
	keycap := p.either(fgOn(p.blue, p.keycap).Bold(true), reversed().Foreground(p.blue))
	if p.blue == nil {
		keycap = keycap.Faint(true) // Otherwise it would look like the cursor.
	}
	t.Key = canvas.StyleOf(keycap)
	t.Tab = canvas.StyleOf(p.either(fgOn(p.paper, p.blue).Bold(true), reversed().Foreground(p.blue)))
	t.Chosen = canvas.StyleOf(p.either(fgOn(p.ink, p.blueTint), reversed()))
	t.Backdrop = canvas.StyleOf(p.either(fg(p.rule), dim()))

	border := lipgloss.RoundedBorder()
	if t.Charset == canvas.ASCII {
		border = lipgloss.ASCIIBorder()
	}
	t.Frame = plain().Border(border).BorderForeground(p.blue).Padding(0, 1)

	// The help draws its entries inline, which ignores padding, so the spaces are
	// added to the text. Render spells that in the terminal's characters.
	spaceBefore := func(name string) string { return t.Render(canvas.Span{Text: " " + name}) }
	spaceAfter := func(words string) string { return t.Render(canvas.Span{Text: words + " "}) }
	t.Help = help.Styles{
		ShortKey:  keycap.Transform(spaceBefore),
		ShortDesc: p.faint().Transform(spaceAfter),
	}
}

func (t *Theme) declareGrid(p palette) {
	t.HeavyLine = canvas.StyleOf(fg(p.grey))
	t.ThinLine = canvas.StyleOf(p.either(fg(p.rule), dim()))
	t.CageLine = canvas.StyleOf(fg(p.cage))
	t.HouseLine = canvas.StyleOf(fg(p.house))
	t.CageSum = canvas.StyleOf(p.either(fg(p.amber), bold().Foreground(p.amber)))

	t.Given = canvas.StyleOf(bold())
	t.Entry = canvas.StyleOf(fg(p.entry))
	t.Solved = canvas.StyleOf(fg(p.green).Italic(true))
	t.Pencil = canvas.StyleOf(p.either(fg(p.pencil), dim()))
	t.Note = t.Entry
	t.EvenMark = canvas.StyleOf(fg(p.evenMark))
	t.OddMark = canvas.StyleOf(fg(p.oddMark))
}

func (t *Theme) declareHighlights(p palette) {
	sameDigit := p.either(fgOn(p.ink, p.greyTint), plain().Underline(true))
	t.Cursor = canvas.StyleOf(p.either(fgOn(p.paper, p.ink), reversed()))
	t.BadCursor = canvas.StyleOf(p.either(fgOn(p.paper, p.red), reversed().Foreground(p.red)))
	t.SameDigit = canvas.StyleOf(sameDigit)
	t.LitMark = canvas.StyleOf(sameDigit.Bold(true).Underline(true))
	t.Selected = canvas.StyleOf(p.either(fgOn(p.ink, p.violetTint), fg(p.violet)))
	t.Clash = canvas.StyleOf(fgOn(p.red, p.redTint))
	t.Cause = t.Selected
	t.Target = canvas.StyleOf(p.either(fgOn(p.paper, p.violet), fg(p.violet)))
	t.Open = canvas.StyleOf(fg(p.amber))

	t.Supposed = canvas.StyleOf(bold().Foreground(p.amber).Italic(true))
	t.Follows = canvas.StyleOf(bold().Foreground(p.green).Italic(true))
	t.Forced = canvas.StyleOf(bold().Foreground(p.green).Underline(true))
	t.RuledOut = canvas.StyleOf(bold().Foreground(p.red).Strikethrough(true))
	// In reverse the background becomes the ink, and a cell's own tint would be too pale for that.
	t.Pattern = canvas.StyleOf(fgOn(p.blue, p.paper).Bold(true).Reverse(true))
}

// declareShading gives each shade an ink of its own, so that it can be read even
// if the terminal never told its background and the guess was wrong.
func (t *Theme) declareShading(p palette) {
	for ground, shades := range p.shades {
		for wash, shade := range shades {
			if shade != nil {
				t.Shades[ground][wash] = canvas.StyleOf(fgOn(p.ink, shade))
			}
		}
	}
	for _, colour := range p.regions {
		t.Regions = append(t.Regions, canvas.StyleOf(p.either(fgOn(p.ink, colour), fg(colour))))
	}
}
