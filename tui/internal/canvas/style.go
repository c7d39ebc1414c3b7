package canvas

import (
	"image/color"

	"github.com/charmbracelet/x/ansi"
)

// Color is a terminal colour in four bytes, so that styles compare cheaply.
// The zero Color is the terminal's own.
type Color uint32

// The top byte says how to read the other three.
const (
	basicColor Color = (iota + 1) << 24
	indexedColor
	trueColor

	colorKind Color = 0xff << 24
)

// ColorOf converts a Lip Gloss colour, keeping palette colours as they are.
func ColorOf(c color.Color) Color {
	switch c := c.(type) {
	case ansi.BasicColor:
		return basicColor | Color(c)
	case ansi.IndexedColor:
		return indexedColor | Color(c)
	default:
		r, g, b, _ := c.RGBA()
		return trueColor | Color(r>>8<<16|g>>8<<8|b>>8)
	}
}

// Attr is a set of text attributes. They show without colour too.
type Attr uint8

// The attributes.
const (
	Bold Attr = 1 << iota
	Faint
	Italic
	Underline
	Reverse
	Struck
)

// Style is how a character looks. Each cell has one to copy and compare, which a lipgloss.Style is too large for.
type Style struct {
	Fg, Bg Color
	Attr   Attr
}

// Over returns s, with whatever it leaves unset taken from base.
func (s Style) Over(base Style) Style {
	if s.Fg == 0 {
		s.Fg = base.Fg
	}
	if s.Bg == 0 {
		s.Bg = base.Bg
	}
	s.Attr |= base.Attr
	return s
}

// Span returns the text in this style.
func (s Style) Span(text string) Span { return Span{text, s} }

// Line returns a line of nothing but the text in this style.
func (s Style) Line(text string) Line { return Line{{text, s}} }

// appendTo adds the escape sequence that switches to s from any other style.
func (s Style) appendTo(out []byte) []byte {
	out = append(out, "\x1b[0"...)
	for i, code := range []byte("123479") {
		if s.Attr>>i&1 != 0 {
			out = append(out, ';', code)
		}
	}
	const foreground, background = 30, 40
	out = s.Fg.appendTo(out, foreground)
	out = s.Bg.appendTo(out, background)
	return append(out, 'm')
}

func (c Color) appendTo(out []byte, layer Color) []byte {
	switch low := c & 0xff; c & colorKind {
	case basicColor:
		return appendParams(out, layer+low%8+low/8*60)
	case indexedColor:
		return appendParams(out, layer+8, 5, low)
	case trueColor:
		return appendParams(out, layer+8, 2, c>>16&0xff, c>>8&0xff, low)
	default:
		return out
	}
}

// appendParams writes numbers below 1,000, with no leading zeros.
func appendParams(out []byte, params ...Color) []byte {
	for _, param := range params {
		out = append(out, ';')
		if param >= 100 {
			out = append(out, '0'+byte(param/100))
		}
		if param >= 10 {
			out = append(out, '0'+byte(param/10%10))
		}
		out = append(out, '0'+byte(param%10))
	}
	return out
}
