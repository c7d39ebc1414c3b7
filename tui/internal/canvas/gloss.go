package canvas

import (
	"image/color"

	"charm.land/lipgloss/v2"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
)

// Lip Gloss and Bubbles work on strings with escape sequences in them. Text goes
// to them through [Charset.Render] and comes back through [Parse], so that it
// stays text on the way out and is clipped on the way in.

// Gloss returns the style for Lip Gloss and Bubbles.
func (s Style) Gloss() lipgloss.Style {
	has := func(a Attr) bool { return s.Attr&a != 0 }
	return lipgloss.NewStyle().Foreground(s.Fg.gloss()).Background(s.Bg.gloss()).
		Bold(has(Bold)).Faint(has(Faint)).Italic(has(Italic)).
		Underline(has(Underline)).Reverse(has(Reverse)).Strikethrough(has(Struck))
}

func (c Color) gloss() color.Color {
	switch c & colorKind {
	case basicColor:
		return ansi.BasicColor(c)
	case indexedColor:
		return ansi.IndexedColor(c)
	case trueColor:
		return color.RGBA{R: uint8(c >> 16), G: uint8(c >> 8), B: uint8(c), A: 0xff}
	default:
		return lipgloss.NoColor{}
	}
}

// Render returns a row as it would be drawn, with no escape sequences but those of its styles.
func (cs Charset) Render(line ...Span) string {
	row := New(cs.Measure(line...), 1, cs)
	row.Print(0, 0, line...)
	return string(appendRow(nil, row.cells))
}

// Parse returns the rows of what Lip Gloss or Bubbles has rendered.
func Parse(rendered string) []Line {
	var lines []Line
	for _, cells := range uv.NewStyledString(rendered).Lines(ansi.WcWidth) {
		var line Line
		for _, cell := range cells {
			if style, last := styleOf(cell.Style), len(line)-1; last >= 0 && line[last].Style == style {
				line[last].Text += cell.Content
			} else {
				line = append(line, Span{cell.Content, style})
			}
		}
		lines = append(lines, line)
	}
	return lines
}

func styleOf(from uv.Style) (s Style) {
	if from.Fg != nil {
		s.Fg = ColorOf(from.Fg)
	}
	if from.Bg != nil {
		s.Bg = ColorOf(from.Bg)
	}
	for bit, has := range [...]bool{
		from.Attrs&uv.AttrBold != 0, from.Attrs&uv.AttrFaint != 0, from.Attrs&uv.AttrItalic != 0,
		from.Underline != uv.UnderlineNone, from.Attrs&uv.AttrReverse != 0, from.Attrs&uv.AttrStrikethrough != 0,
	} {
		if has {
			s.Attr |= 1 << bit
		}
	}
	return s
}
