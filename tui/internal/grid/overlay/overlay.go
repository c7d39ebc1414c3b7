// Package overlay is a transparent sheet over the grid, with one [Char] for each character under it.
//
// A terminal has one character in each place, so a clue that runs across the grid competes with digits,
// pencil marks and sums for room. Such clues are therefore traced on a [Layer] first, and reach the
// canvas later. The layer is also where the competitors claim their room:
//
//   - A label that must stay where it is, such as a dot on an edge, is pinned, and text makes way for it.
//   - Text is reserved as it is written, and whatever is drawn later makes way for that.
//   - Any other character is free, even if a line runs through it.
package overlay

import (
	"cmp"
	"image"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/glyph"
)

// Char is what the layer holds for one character.
type Char struct {
	Glyph string           // a character to show in place of the line
	Line  glyph.Directions // the ways in which lines leave this point
	Ink   puzzles.Ink      // how the line is spelled
	Style canvas.Style     // for the glyph or the line

	// Upper and Lower are the colours that broad lines have painted on the halves of the character.
	Upper, Lower canvas.Color

	Pinned   bool // the glyph keeps this place
	Reserved bool // text has been written here
}

// HasStroke reports whether there is a line or a glyph to show.
func (c *Char) HasStroke() bool { return c.Line != 0 || c.Glyph != "" }

// Paint is the colour that text here has as its background, or 0.
func (c *Char) Paint() canvas.Color { return cmp.Or(c.Upper, c.Lower) }

// Draw shows the character at a point of the canvas, unless it is empty. What its style leaves unset is
// taken from ground.
func (c *Char) Draw(on canvas.Canvas, cs canvas.Charset, at image.Point, ground canvas.Style) {
	var text string
	style := c.Style
	switch {
	case c.HasStroke():
		text = cmp.Or(c.Glyph, glyph.Line(cs, c.Line, c.Ink))
		style.Bg = cmp.Or(style.Bg, c.Paint())
	case c.Paint() == 0:
		return
	case c.Upper == c.Lower:
		text = " "
		style.Bg = cmp.Or(style.Bg, c.Paint())
	case c.Upper != 0:
		text = "▀"
		style = canvas.Style{Fg: c.Upper, Bg: c.Lower}
	default:
		text = "▄"
		style = canvas.Style{Fg: c.Lower}
	}
	on.Set(at.X, at.Y, text, style.Over(ground))
}

// Layer covers a rectangle of characters. The zero Layer covers none and costs nothing, which suits a grid
// with no clues to trace.
type Layer struct {
	bounds  image.Rectangle
	chars   []Char // in reading order
	outside Char   // stands in for any character out of bounds
}

// New returns an empty layer.
func New(bounds image.Rectangle) Layer {
	return Layer{bounds: bounds, chars: make([]Char, bounds.Dx()*bounds.Dy())}
}

// Bounds is the rectangle that the layer covers.
func (l *Layer) Bounds() image.Rectangle { return l.bounds }

// At returns the character at a point. One that is out of bounds is empty, and can be changed to no
// effect, so a clue that has scrolled partly out of view needs no clipping.
func (l *Layer) At(p image.Point) *Char {
	if !p.In(l.bounds) {
		l.outside = Char{}
		return &l.outside
	}
	return &l.chars[(p.Y-l.bounds.Min.Y)*l.bounds.Dx()+p.X-l.bounds.Min.X]
}

// Pin puts a label on the layer, from a point rightwards.
func (l *Layer) Pin(start image.Point, label string, style canvas.Style) {
	for _, r := range label {
		c := l.At(start)
		c.Glyph = string(r)
		c.Style = style
		c.Pinned = true
		start.X++
	}
}

// Reserve records that text has been written from a point up to the column endX.
func (l *Layer) Reserve(start image.Point, endX int) {
	if l.chars == nil {
		return
	}
	for x := start.X; x < endX; x++ {
		l.At(image.Pt(x, start.Y)).Reserved = true
	}
}

// Release makes a character free again, when what was written there is only filling.
func (l *Layer) Release(p image.Point) { l.At(p).Reserved = false }

// IsFree reports whether a point is in bounds, and neither pinned nor reserved.
func (l *Layer) IsFree(p image.Point) bool {
	c := l.At(p)
	return p.In(l.bounds) && !c.Reserved && !c.Pinned
}

// FreeRun returns the first point of an area, in reading order, that starts a row of so many free characters.
func (l *Layer) FreeRun(area image.Rectangle, length int) (image.Point, bool) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		start := area.Min.X
		for x := area.Min.X; x < area.Max.X; x++ {
			if !l.IsFree(image.Pt(x, y)) {
				start = x + 1
			} else if x+1-start == length {
				return image.Pt(start, y), true
			}
		}
	}
	return image.Point{}, false
}
