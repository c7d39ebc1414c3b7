package canvas

import "image"

// Canvas is a view of a rectangle on a sheet of cells. A copy of it, and any
// part that is taken with [Canvas.Sub], draws on the same sheet.
//
// The canvas of Lip Gloss obeys the escape sequences in a text, and takes five times as long over a frame.
type Canvas struct {
	Charset
	cells  []cell          // the whole sheet, row by row
	stride int             // the width of the sheet
	bounds image.Rectangle // where the canvas lies on the sheet
	clip   image.Rectangle // the part of bounds that may be drawn on
}

// cell is one column of one row. A wide character, such as 数, takes two cells:
// the first holds its text, and the second is marked as covered.
type cell struct {
	text    string // empty for a space
	covered bool
	style   Style
}

// New returns a blank sheet.
func New(width, height int, charset Charset) Canvas {
	bounds := Rect(0, 0, width, height)
	return Canvas{
		Charset: charset,
		cells:   make([]cell, bounds.Dx()*bounds.Dy()),
		stride:  bounds.Dx(),
		bounds:  bounds,
		clip:    bounds,
	}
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

// Rows returns the part of the canvas that is count whole rows, from top down.
func (c Canvas) Rows(top, count int) Canvas { return c.Sub(Rect(0, top, c.Width(), count)) }

// Set draws one character, which must be one column wide. It is the fast way
// for the lines of the grid: the character is not checked, so it must be one
// that the program chose.
func (c Canvas) Set(x, y int, glyph string, style Style) {
	c.put(x, y, cell{text: glyph, style: style})
}

// put replaces a cell, unless it is clipped. If the cell was one half of a wide
// character, the other half becomes a space.
func (c Canvas) put(x, y int, next cell) {
	at := c.bounds.Min.Add(image.Pt(x, y))
	if !at.In(c.clip) {
		return
	}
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
			c.printGlyph(x, y, glyph, width, span.Style)
			x += width
		}
	}
	return x
}

// printGlyph draws a character of one or two columns, if all of it fits.
func (c Canvas) printGlyph(x, y int, glyph string, width int, style Style) {
	at := c.bounds.Min.Add(image.Pt(x, y))
	if !at.In(c.clip) || at.X+width > c.clip.Max.X {
		return
	}
	i := at.Y*c.stride + at.X
	if style.Bg == 0 {
		style.Bg = c.cells[i].style.Bg
	}
	if width == 1 {
		c.put(x, y, cell{text: glyph, style: style})
		return
	}
	c.put(x+1, y, cell{}) // This clears any wide character that the second column is part of.
	c.put(x, y, cell{text: glyph, style: style})
	c.cells[i+1] = cell{covered: true, style: style}
}

// PrintLines draws one line to a row, from the top.
func (c Canvas) PrintLines(lines []Line) {
	for y, line := range lines[:min(len(lines), c.Height())] {
		c.Print(0, y, line...)
	}
}
