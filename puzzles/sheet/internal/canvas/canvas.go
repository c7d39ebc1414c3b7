// Package canvas is the small drawing vocabulary that lies between a sheet's layout and
// a file format. Pages and boards draw on a [Canvas], and know no format. Packages svg
// and pdf implement it, and know no puzzles. Another back end needs only its four methods.
package canvas

import "math"

// Canvas is a surface to draw on. Later calls paint over earlier ones. Lengths are in
// points, 1/72 of an inch, from the top left corner, with y growing downwards.
type Canvas interface {
	Line(from, to Point, pen Pen)
	Rectangle(corner, size Point, fill Colour)
	Circle(centre Point, radius float64, fill Colour)
	// Text writes one line, with the point on its baseline that the anchor names at a place.
	Text(at Point, text string, font Font, anchor Anchor)
}

// Document is a canvas with pages. NewPage must be called before anything is drawn.
type Document interface {
	Canvas
	NewPage()
}

// Point is a place, or a width and a height.
type Point struct{ X, Y float64 }

// Plus returns the point that is so far to the right and down.
func (p Point) Plus(right, down float64) Point { return Point{X: p.X + right, Y: p.Y + down} }

// Towards returns the point that is some distance along the line to another.
func (p Point) Towards(other Point, distance float64) Point {
	right, down := other.X-p.X, other.Y-p.Y
	share := distance / math.Hypot(right, down)
	return p.Plus(share*right, share*down)
}

// Pen draws lines. A solid line overshoots its ends by half its width, so that
// two make a clean corner. A dashed one stops at its ends.
type Pen struct {
	Width float64
	Ink   Colour
	Dash  float64 // the length of a dash and of a gap, or 0 for a solid line
	Round bool    // whether a solid line has round ends, so that two make a smooth bend
}

// Font is the style of some text. Its family is the same for a whole document.
type Font struct {
	Size float64
	Bold bool
	Ink  Colour
}

// Anchor is the point of a text that is placed, as SVG names it.
type Anchor string

// The anchors.
const (
	Start  Anchor = "start"
	Middle Anchor = "middle"
	End    Anchor = "end"
)
