package canvas

// Color is a terminal colour in four bytes, so that styles compare cheaply.
// The zero Color is the terminal's own. [ColorOf] makes the others.
type Color uint32

// The top byte of a Color says how to read the other three.
const (
	basicColor   Color = (iota + 1) << 24 // one of 16, in the lowest byte
	indexedColor                          // one of 256, in the lowest byte
	trueColor                             // red, green and blue

	colorKind Color = 0xff << 24
)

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

// Style is how a character looks. Styles are declared with Lip Gloss, and
// [StyleOf] brings them into this form.
//
// Every cell has a style to copy and compare, and a lipgloss.Style is hundreds of bytes and not comparable.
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
func (s Style) Span(text string) Span { return Span{Text: text, Style: s} }

// Line returns a line of nothing but the text in this style.
func (s Style) Line(text string) Line { return Line{s.Span(text)} }
