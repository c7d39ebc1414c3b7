package overlay

import (
	"image"
	"math"

	"oddoku/tui/internal/canvas"
)

// Broad lines are painted in pixels. A character is about twice as high as it is wide, so its upper and
// lower halves are two pixels that are about square, and ▀ and ▄ can give each a colour of its own.
const pixelsPerRow = 2

// A shape reports whether it covers a pixel. The coordinates are those of the pixel's centre, measured in
// pixels from the centre of some character, whose own halves are at (0, -0.5) and (0, 0.5).
type shape func(x, y float64) bool

// PaintDisc paints the part of a disc that lies in an area. Its radius is in pixels.
func (l *Layer) PaintDisc(area image.Rectangle, centre image.Point, radius float64, colour canvas.Color) {
	disc := func(x, y float64) bool { return x*x+y*y <= radius*radius }
	l.paint(area, centre, disc, colour)
}

// PaintBar paints a straight line with square ends, which reaches halfWidth pixels to either side.
//
// With v the vector from one end to the other, the dot product of a pixel with v measures how far along
// the bar it is, and the cross product how far to the side. Both are multiplied by the length of v.
func (l *Layer) PaintBar(from, to image.Point, halfWidth float64, colour canvas.Color) {
	vx := float64(to.X - from.X)
	vy := float64(pixelsPerRow * (to.Y - from.Y))
	length := math.Hypot(vx, vy)
	bar := func(x, y float64) bool {
		along := (x*vx + y*vy) / length
		return math.Abs(x*vy-y*vx) <= halfWidth*length && along > 0 && along < length
	}
	reach := int(halfWidth) + 1 // in characters, past either end
	area := image.Rectangle{Min: from, Max: to}.Canon().Inset(-reach)
	l.paint(area, from, bar, colour)
}

// paint colours the pixels of an area that a shape covers.
func (l *Layer) paint(area image.Rectangle, origin image.Point, covers shape, colour canvas.Color) {
	area = area.Intersect(l.bounds)
	for row := area.Min.Y; row < area.Max.Y; row++ {
		y := float64(pixelsPerRow * (row - origin.Y))
		for col := area.Min.X; col < area.Max.X; col++ {
			x := float64(col - origin.X)
			if covers(x, y-0.5) {
				l.At(image.Pt(col, row)).Upper = colour
			}
			if covers(x, y+0.5) {
				l.At(image.Pt(col, row)).Lower = colour
			}
		}
	}
}
