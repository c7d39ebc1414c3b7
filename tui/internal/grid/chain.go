package grid

import (
	"image"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
)

// drawChainDigit draws a digit that a chain has put in a cell, after the number of its link. The candidates
// that gave way to it go in the cell's last row, or on the line above a cell of one row:
//
//	┼────3┼
//	│ ²=7 │
func drawChainDigit(c *cellCanvas, link ChainDigit) {
	text := "=" + link.Digit.String()
	style := c.theme.Follows
	if link.Supposed {
		text = "?" + link.Digit.String()
		style = c.theme.Supposed
	}
	number := strconv.Itoa(link.Number)
	if len(number)+len(text) > c.scale.Width {
		number = ""
	}
	width := len(number) + len(text)
	if width+len("[]") <= c.scale.Width {
		c.drawBrackets()
	}
	x := (c.scale.Width - width) / 2
	c.writeOverHighlight(x, c.middleRow(), glyph.Superscript(c.theme.Charset, number), c.theme.Hint)
	c.writeOverHighlight(x+len(number), c.middleRow(), text, style)
	c.drawCaption()

	struck := slices.Collect(at(c.scene.Struck, c.cell).All())
	switch {
	case c.scale.Height > 1:
		markPainter{c}.drawRow(c.scale.Height-1, struck)
	case c.layout.MarksOverflow():
		drawStruckAbove(*c, struck)
	}
}

// drawStruckAbove writes marks in the free characters of the line above a cell, from the right. The line
// stays as it is around them, so they are written on a copy of the canvas that has no shade or light.
func drawStruckAbove(c cellCanvas, struck []puzzles.Digit) {
	c.top, c.shade = canvas.Style{}, canvas.Style{}
	c.light = 0
	for x := c.scale.Width - 1; x >= 0 && len(struck) > 0; x-- {
		if c.overlay.IsFree(c.point(x, lineAbove)) {
			last := len(struck) - 1
			markPainter{&c}.drawMark(x, lineAbove, struck[last])
			struck = struck[:last]
		}
	}
}

// drawLinkNumbers numbers the links of a chain that put no digit in their cell.
func drawLinkNumbers(d *drawing) {
	for c, number := range d.scene.Numbers.All() {
		if number == 0 || !d.layout.Shows(c) {
			continue
		}
		text := d.theme.Pick("", "#") + strconv.Itoa(number)
		if point, found := roomForLinkNumber(d, c, len(text)); found {
			placer{d}.write(point, glyph.Superscript(d.theme.Charset, text), d.theme.Hint)
		}
	}
}

// roomForLinkNumber looks on the line above a cell, and then in the cell. Failing both, the number ends on
// the junction before them, whatever is there. A compact grid has only the cell to offer.
func roomForLinkNumber(d *drawing, c puzzles.Cell, width int) (image.Point, bool) {
	r := d.layout.Rect(c)
	top := r.Min.Y + lineAbove
	if !d.scale.Compact {
		line := image.Rect(r.Min.X, top, r.Max.X, r.Min.Y)
		if point, found := d.overlay.FreeRun(line, width); found {
			return point, true
		}
	}
	if at(d.scene.Links, c).Digit == 0 {
		if point, found := d.overlay.FreeRun(r, width); found {
			return point, true
		}
	}
	x := max(r.Min.X-width, d.overlay.Bounds().Min.X)
	return image.Pt(x, top), !d.scale.Compact
}
