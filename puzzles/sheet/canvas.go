package sheet

// canvas is what a page is drawn on. Lengths are in points, 1/72 of an inch,
// from the top left corner of the page.
type canvas interface {
	newPage()
	line(from, to point, p pen)
	rectangle(corner, size point, fill grey)
	circle(centre point, radius float64, fill grey)
	text(baseline point, s string, f font, a anchor)
}

type point struct{ x, y float64 }

func (p point) plus(x, y float64) point { return point{p.x + x, p.y + y} }

// grey runs from 0, black, to 255, white.
type grey int

const (
	black        grey = 0
	softInk      grey = 80
	faintInk     grey = 140
	lineGrey     grey = 180
	diagonalGrey grey = 185
	markGrey     grey = 200
	houseTint    grey = 234
	white        grey = 255
)

// pen draws lines. A solid line overshoots its ends by half its width, so that
// two make a clean corner.
type pen struct {
	width float64
	ink   grey
	dash  float64 // the length of a dash and of a gap; 0 for a solid line
	round bool    // at its ends, so that two make a smooth bend
}

type font struct {
	size float64
	bold bool
	ink  grey
}

// anchor is the point of a text that is placed, as SVG names it.
type anchor string

const (
	start  anchor = "start"
	middle anchor = "middle"
	end    anchor = "end"
)
