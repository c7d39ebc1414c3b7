package sheet

import "math"

// canvas is what a page is drawn on. Lengths are in points, 1/72 of an inch,
// from the top left corner of the page.
type canvas interface {
	newPage()
	line(from, to point, p pen)
	rectangle(corner, size point, fill colour)
	circle(centre point, radius float64, fill colour)
	text(baseline point, s string, f font, a anchor)
}

type point struct{ x, y float64 }

func (p point) plus(x, y float64) point { return point{p.x + x, p.y + y} }

// towards returns the point that is some way along the line to another.
func (p point) towards(other point, way float64) point {
	share := way / math.Hypot(other.x-p.x, other.y-p.y)
	return p.plus(share*(other.x-p.x), share*(other.y-p.y))
}

// pen draws lines. A solid line overshoots its ends by half its width, so that
// two make a clean corner.
type pen struct {
	width float64
	ink   colour
	dash  float64 // the length of a dash and of a gap; 0 for a solid line
	round bool    // at its ends, so that two make a smooth bend
}

type font struct {
	size float64
	bold bool
	ink  colour
}

// anchor is the point of a text that is placed, as SVG names it.
type anchor string

const (
	start  anchor = "start"
	middle anchor = "middle"
	end    anchor = "end"
)
