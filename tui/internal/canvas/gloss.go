package canvas

import (
	"image/color"
	"strings"

	"charm.land/lipgloss/v2"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
)

// Lip Gloss and Bubbles work on strings with escape sequences in them. Text goes
// to them through [Charset.Render] and comes back through [Parse], so that it
// stays text on the way out and is clipped on the way in.

// StyleOf returns the colours and attributes of a Lip Gloss style. What the
// style says of layout, such as a border or padding, has no meaning for one cell.
func StyleOf(from lipgloss.Style) Style {
	style := Style{Fg: ColorOf(from.GetForeground()), Bg: ColorOf(from.GetBackground())}
	style.addIf(from.GetBold(), Bold)
	style.addIf(from.GetFaint(), Faint)
	style.addIf(from.GetItalic(), Italic)
	style.addIf(from.GetUnderline(), Underline)
	style.addIf(from.GetReverse(), Reverse)
	style.addIf(from.GetStrikethrough(), Struck)
	return style
}

// styleOfPen is [StyleOf] for a style that was read from escape sequences.
func styleOfPen(pen uv.Style) Style {
	style := Style{Fg: ColorOf(pen.Fg), Bg: ColorOf(pen.Bg)}
	style.addIf(pen.Attrs&uv.AttrBold != 0, Bold)
	style.addIf(pen.Attrs&uv.AttrFaint != 0, Faint)
	style.addIf(pen.Attrs&uv.AttrItalic != 0, Italic)
	style.addIf(pen.Underline != uv.UnderlineNone, Underline)
	style.addIf(pen.Attrs&uv.AttrReverse != 0, Reverse)
	style.addIf(pen.Attrs&uv.AttrStrikethrough != 0, Struck)
	return style
}

func (s *Style) addIf(wanted bool, attr Attr) {
	if wanted {
		s.Attr |= attr
	}
}

// ColorOf converts a Lip Gloss colour. One of the terminal's palette stays so,
// because the user may have chosen what it looks like.
func ColorOf(c color.Color) Color {
	switch c := c.(type) {
	case nil, lipgloss.NoColor:
		return 0
	case ansi.BasicColor:
		return basicColor | Color(c)
	case ansi.IndexedColor:
		return indexedColor | Color(c)
	default:
		r, g, b, _ := c.RGBA() // Each has 16 bits, of which a terminal takes the upper 8.
		red, green, blue := Color(r>>8), Color(g>>8), Color(b>>8)
		return trueColor | red<<16 | green<<8 | blue
	}
}

// Render returns a row as it would be drawn, with no escape sequences but those of its styles.
func (cs Charset) Render(line ...Span) string {
	var out []byte
	var current Style
	for _, span := range line {
		if span.Style != current {
			current = span.Style
			out = current.appendTo(out)
		}
		for glyph := range cs.glyphs(span.Text) {
			out = append(out, glyph...)
		}
	}
	if current != (Style{}) {
		out = append(out, ansi.ResetStyle...)
	}
	return string(out)
}

// Parse returns the rows of what Lip Gloss or Bubbles has rendered. The text
// between two escape sequences becomes one span. A sequence that sets a style
// applies to the spans after it, and any other is dropped.
func Parse(rendered string) []Line {
	parser := ansi.GetParser()
	defer ansi.PutParser(parser)

	var lines []Line
	var pen uv.Style
	for row := range strings.SplitSeq(rendered, "\n") {
		var line Line
		for row != "" {
			textLength := strings.IndexByte(row, ansi.ESC)
			if textLength < 0 {
				textLength = len(row)
			}
			if textLength > 0 {
				line = append(line, styleOfPen(pen).Span(row[:textLength]))
				row = row[textLength:]
				continue
			}
			sequence, _, length, _ := ansi.DecodeSequence(row, ansi.NormalState, parser)
			if ansi.HasCsiPrefix(sequence) && parser.Command() == 'm' {
				uv.ReadStyle(parser.Params(), &pen)
			}
			row = row[length:]
		}
		lines = append(lines, line)
	}
	return lines
}
