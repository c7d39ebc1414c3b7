package canvas

import "github.com/charmbracelet/x/ansi"

// String renders the whole sheet, with escape sequences for its styles. Bubble
// Tea compares it with the frame before, and sends the terminal the difference.
func (c Canvas) String() string {
	const bytesPerCell = 12 // enough for most frames
	out := make([]byte, 0, bytesPerCell*len(c.cells))
	for start := 0; start < len(c.cells); start += c.stride {
		if start > 0 {
			out = append(out, '\n')
		}
		row := c.cells[start : start+c.stride]
		for len(row) > 0 && row[len(row)-1].blank() {
			row = row[:len(row)-1]
		}
		out = appendRow(out, row)
	}
	return string(out)
}

// blank reports whether the cell looks like one that was never drawn on.
func (c cell) blank() bool {
	isSpace := c.text == "" || c.text == " "
	return isSpace && c.style.Bg == 0 && c.style.Attr&(Reverse|Underline) == 0
}

// appendRow writes some cells, with an escape sequence wherever the style changes.
func appendRow(out []byte, row []cell) []byte {
	var current Style
	for _, next := range row {
		if next.covered {
			continue
		}
		if next.style != current {
			current = next.style
			out = current.appendTo(out)
		}
		if next.text == "" {
			next.text = " "
		}
		out = append(out, next.text...)
	}
	if current != (Style{}) {
		out = append(out, ansi.ResetStyle...)
	}
	return out
}

// These are the parameters of SGR (Select Graphic Rendition), the escape sequence
// that sets a style. Bold red on colour 17 is ESC [ 0;1;31;48;5;17 m.
const (
	sgrAttributes = "123479" // one for each bit of an Attr, from the lowest

	sgrForeground = 30 // A basic colour from 0 to 7 is added to one of these two.
	sgrBackground = 40
	sgrBright     = 60 // This is added for the basic colours from 8 to 15.
	sgrExtended   = 8  // This is added for any other colour, and one of the next two follows.
	sgrIndexed    = 5
	sgrRGB        = 2
)

// appendTo adds the escape sequence that switches to s from any other style.
//
// ansi.Style allocates for each sequence, and a frame has hundreds.
func (s Style) appendTo(out []byte) []byte {
	out = append(out, "\x1b[0"...)
	for bit, code := range []byte(sgrAttributes) {
		if s.Attr>>bit&1 != 0 {
			out = append(out, ';', code)
		}
	}
	out = s.Fg.appendTo(out, sgrForeground)
	out = s.Bg.appendTo(out, sgrBackground)
	return append(out, 'm')
}

// appendTo adds the parameters that make c the foreground or the background.
func (c Color) appendTo(out []byte, layer uint8) []byte {
	switch c & colorKind {
	case basicColor:
		hue, bright := uint8(c)%8, uint8(c)/8
		return appendParams(out, layer+hue+bright*sgrBright)
	case indexedColor:
		return appendParams(out, layer+sgrExtended, sgrIndexed, uint8(c))
	case trueColor:
		red, green, blue := uint8(c>>16), uint8(c>>8), uint8(c)
		return appendParams(out, layer+sgrExtended, sgrRGB, red, green, blue)
	default:
		return out
	}
}

// appendParams writes each number in decimal, after a semicolon.
func appendParams(out []byte, params ...uint8) []byte {
	for _, param := range params {
		out = append(out, ';')
		if param >= 100 {
			out = append(out, '0'+param/100)
		}
		if param >= 10 {
			out = append(out, '0'+param/10%10)
		}
		out = append(out, '0'+param%10)
	}
	return out
}
