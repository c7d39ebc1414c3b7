// Package canvas is the surface that every view draws on: a rectangle of styled
// characters. Drawing is clipped and control characters are never stored, so no
// view can spill out of the window or pass an escape sequence to the terminal.
// That is why it is not a Lip Gloss canvas, which obeys the sequences in a string.
package canvas

import (
	"image"

	"github.com/charmbracelet/x/ansi"
)

// Canvas is a window onto a sheet of characters. Copies draw on the same sheet.
type Canvas struct {
	Charset
	cells  []cell
	stride int
	bounds image.Rectangle // on the sheet
	clip   image.Rectangle // the part of bounds that may be drawn on
}

type cell struct {
	text    string // empty for a space
	covered bool   // by the wide character to its left
	style   Style
}

// New returns a blank sheet.
func New(width, height int, charset Charset) Canvas {
	bounds := Rect(0, 0, width, height)
	return Canvas{charset, make([]cell, bounds.Dx()*bounds.Dy()), bounds.Dx(), bounds, bounds}
}

// Rect returns the rectangle with this corner and size, empty if the size is negative.
func Rect(x, y, width, height int) image.Rectangle {
	return image.Rect(x, y, x+max(width, 0), y+max(height, 0))
}

// Width is the number of columns.
func (c Canvas) Width() int { return c.bounds.Dx() }

// Height is the number of rows.
func (c Canvas) Height() int { return c.bounds.Dy() }

// Bounds says where the canvas lies in the terminal, as the mouse reports it.
func (c Canvas) Bounds() image.Rectangle { return c.bounds }

// Sub returns a part of the canvas, with its own corner at 0, 0.
func (c Canvas) Sub(r image.Rectangle) Canvas {
	c.bounds = r.Add(c.bounds.Min)
	c.clip = c.clip.Intersect(c.bounds)
	return c
}

// Set draws one character that the program chose, one column wide.
func (c Canvas) Set(x, y int, glyph string, style Style) {
	c.put(x, y, cell{text: glyph, style: style})
}

func (c Canvas) put(x, y int, next cell) {
	at := c.bounds.Min.Add(image.Pt(x, y))
	if !at.In(c.clip) {
		return
	}
	// Half of a wide character cannot stay.
	i := at.Y*c.stride + at.X
	if c.cells[i].covered {
		c.cells[i-1].text = ""
	}
	if at.X+1 < c.stride {
		c.cells[i+1].covered = false
	}
	c.cells[i] = next
}

// Fill paints the whole canvas with spaces.
func (c Canvas) Fill(style Style) {
	for y := range c.Height() {
		for x := range c.Width() {
			c.put(x, y, cell{style: style})
		}
	}
}

// Restyle gives everything drawn so far one style.
func (c Canvas) Restyle(style Style) {
	for y := c.clip.Min.Y; y < c.clip.Max.Y; y++ {
		for x := c.clip.Min.X; x < c.clip.Max.X; x++ {
			c.cells[y*c.stride+x].style = style
		}
	}
}

// Print draws text from x, y and returns the column after it. A span with no
// background keeps the one that is there.
func (c Canvas) Print(x, y int, line ...Span) int {
	for _, span := range line {
		for glyph, width := range c.glyphs(span.Text) {
			first := c.bounds.Min.Add(image.Pt(x, y))
			if first.In(c.clip) && first.X+width <= c.clip.Max.X {
				style := span.Style.Over(Style{Bg: c.cells[first.Y*c.stride+first.X].style.Bg})
				if width == 2 {
					c.put(x+1, y, cell{})
				}
				c.put(x, y, cell{text: glyph, style: style})
				if width == 2 {
					c.cells[first.Y*c.stride+first.X+1] = cell{covered: true, style: style}
				}
			}
			x += width
		}
	}
	return x
}

// PrintLines draws one line to a row, from the top.
func (c Canvas) PrintLines(lines []Line) {
	for y, line := range lines[:min(len(lines), c.Height())] {
		c.Print(0, y, line...)
	}
}

// String renders the whole sheet, with escape sequences for its styles.
func (c Canvas) String() string {
	out := make([]byte, 0, 12*len(c.cells))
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

func (c cell) blank() bool {
	return (c.text == "" || c.text == " ") && c.style.Bg == 0 && c.style.Attr&(Reverse|Underline) == 0
}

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
