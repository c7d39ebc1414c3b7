package grid

import (
	"image"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// cellCanvas writes in one cell, and on the grid lines around it. Its coordinates count from the cell's top
// left character. This cell is 7×3, and has a caption, an even mark and a flag:
//
//	-1 0     6
//	  ┼17─────┼   lineAbove
//	  │      !│   0
//	  │[  4  ]│   middleRow
//	  │       │   2
//
// The style of each character is made of up to four layers. From the bottom they are the cell's shade, the
// paint of a broad line as a background, the text's own style, and the highlight.
type cellCanvas struct {
	*drawing
	cell   puzzles.Cell
	origin image.Point // of the cell, on the canvas
	light  Light

	shade canvas.Style // under everything in the cell
	top   canvas.Style // the highlight, over everything in the cell

	caption canvas.Span
	parity  puzzles.Parity
	guessed bool   // the parity mark is the player's, and no clue
	flag    string // or "" for none
}

func (c *cellCanvas) middleRow() int      { return c.scale.Middle().Y }
func (c *cellCanvas) hasBrackets() bool   { return c.parity != puzzles.Unmarked }
func (c *cellCanvas) isHighlighted() bool { return c.top != canvas.Style{} }

// point converts the cell's coordinates to those of the canvas and the overlay.
func (c *cellCanvas) point(x, y int) image.Point { return c.origin.Add(image.Pt(x, y)) }

// write writes text under the highlight.
func (c *cellCanvas) write(x, y int, text string, style canvas.Style) {
	// The cursor is in reverse video, where a coloured or faint text would stain its background.
	if c.light.has(Cursor) {
		style = canvas.Style{Attr: style.Attr &^ canvas.Faint}
	}
	c.writeLayered(x, y, text, style, c.top)
}

// writeOverHighlight writes text that must keep its own look. The cursor and the target have strong
// backgrounds, so on those it keeps only its attributes, unless it brings a background of its own.
func (c *cellCanvas) writeOverHighlight(x, y int, text string, style canvas.Style) {
	if c.light.has(Cursor|Target) && style.Bg == 0 {
		style = canvas.Style{Attr: style.Attr}
	}
	top := style.Over(c.top)
	reversedTwice := style.Attr & c.top.Attr & canvas.Reverse
	top.Attr &^= reversedTwice
	c.writeLayered(x, y, text, canvas.Style{}, top)
}

func (c *cellCanvas) writeLayered(x, y int, text string, style, top canvas.Style) {
	if paint := c.overlay.At(c.point(x, y)).Paint(); paint != 0 {
		style.Bg = paint
	}
	c.writeSpan(x, y, top.Over(style).Over(c.shade).Span(text))
}

// writeSpan writes text in exactly its own style, and reserves its characters on the overlay.
func (c *cellCanvas) writeSpan(x, y int, span canvas.Span) {
	start := c.point(x, y)
	end := c.canvas.Print(start.X, start.Y, span)
	c.overlay.Reserve(start, end)
}

// writeInMiddle writes text so that it ends in the middle of the cell, where the units of a digit stand.
func (c *cellCanvas) writeInMiddle(text string, style canvas.Style) {
	middle := c.scale.Middle()
	c.write(middle.X+1-c.canvas.Measure(canvas.Span{Text: text}), middle.Y, text, style)
}

// drawCaption writes the caption on the grid line above the cell, if there are both.
func (c *cellCanvas) drawCaption() {
	if c.caption.Text == "" {
		return
	}
	if _, exists := c.layout.Rows.LineBefore(c.cell.Row); exists {
		c.writeSpan(c.captionStart(c.cell), lineAbove, c.caption)
	}
}

// drawBrackets draws the parity mark, if there is one.
func (c *cellCanvas) drawBrackets() {
	if !c.hasBrackets() {
		return
	}
	left, right := "[", "]"
	style := c.theme.EvenMark
	if c.parity == puzzles.Odd {
		left, right = "(", ")"
		style = c.theme.OddMark
	}
	if c.guessed {
		style = c.theme.Faint
	}
	c.write(0, c.middleRow(), left, style)
	c.write(c.scale.Width-1, c.middleRow(), right, style)
}

// flagPlace is the cell's last column, in the middle row or else above a closing bracket. Only a compact
// grid has nothing above the bracket, and there the flag takes the bracket's place.
func (c *cellCanvas) flagPlace() image.Point {
	place := image.Pt(c.scale.Width-1, c.middleRow())
	if c.hasBrackets() && !c.scale.Compact {
		place.Y--
	}
	return place
}

func (c *cellCanvas) drawFlag() {
	if c.flag != "" {
		place := c.flagPlace()
		c.write(place.X, place.Y, c.flag, c.theme.Strong)
	}
}
