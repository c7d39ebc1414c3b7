package board

import (
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"oddoku/puzzles"
	"oddoku/puzzles/sheet/internal/canvas"
)

// painter is a canvas with a grid placed on it. Its own methods take lengths as fractions
// of a cell's side. Those of the canvas, and every Point, Pen and Font, are in points.
type painter struct {
	canvas.Canvas
	size   int          // the number of rows
	corner canvas.Point // the top left corner of the first cell
	cell   float64      // the side of a cell, in points
}

// cells yields every cell in reading order.
func (p painter) cells() iter.Seq[puzzles.Cell] {
	return func(yield func(puzzles.Cell) bool) {
		for i := range p.size * p.size {
			if !yield(puzzles.Cell{Row: i / p.size, Col: i % p.size}) {
				return
			}
		}
	}
}

// at returns the point that is so far to the right and down from the centre of a cell.
func (p painter) at(c puzzles.Cell, right, down float64) canvas.Point {
	return p.corner.Plus((float64(c.Col)+0.5+right)*p.cell, (float64(c.Row)+0.5+down)*p.cell)
}

func (p painter) centre(c puzzles.Cell) canvas.Point { return p.at(c, 0, 0) }

// lineWidth returns the width of a pen, kept thick enough to print.
func (p painter) lineWidth(width float64) float64 {
	const leastPoints = 0.3
	return max(width*p.cell, leastPoints)
}

// square fills a square in the middle of a cell.
func (p painter) square(c puzzles.Cell, side float64, fill canvas.Colour) {
	p.Rectangle(p.at(c, -side/2, -side/2), canvas.Point{X: side * p.cell, Y: side * p.cell}, fill)
}

// ring draws a circle that is white inside.
func (p painter) ring(centre canvas.Point, radius float64, pen canvas.Pen) {
	p.Circle(centre, radius*p.cell+pen.Width/2, pen.Ink)
	p.Circle(centre, radius*p.cell-pen.Width/2, canvas.White)
}

// quadrilateral joins four corners, one for each direction.
func (p painter) quadrilateral(corner func(direction) canvas.Point, pen canvas.Pen) {
	for _, d := range directions() {
		p.Line(corner(d), corner(d.clockwise()), pen)
	}
}

// labelStyle is how painter.label writes.
type labelStyle struct {
	size float64 // that of the font, unless the label would be too wide
	room float64 // the most width that the label may take
	ink  canvas.Colour
}

// label centres a short text on a point, in bold.
func (p painter) label(at canvas.Point, text string, style labelStyle) {
	size := p.cell * min(style.size, style.room/estimateWidth(text))
	font := canvas.Font{Size: size, Bold: true, Ink: style.ink}
	p.Text(at.Plus(0, size*halfDigitHeight), text, font, canvas.Middle)
}

// These are fractions of a font's size.
const (
	halfDigitHeight = 0.365
	digitWidth      = 0.56
)

// estimateWidth takes each character to be as wide as a digit, and a space half as wide.
// That is near enough for a label, and needs no font. It is a multiple of the font's size.
func estimateWidth(text string) float64 {
	return digitWidth * (float64(utf8.RuneCountInString(text)) - float64(strings.Count(text, " "))/2)
}

// outline draws the border of a group of cells, set in from their edges.
//
// It takes the sides that face one way at a time. Each straight stretch of them is one
// line, so that dashes run evenly along it. A stretch stops short of an outer corner by the
// inset, and runs past an inner corner by as much, so that it meets the next stretch:
//
//	┌───────┐
//	│ a   b │     The bottom of b starts at an inner corner, inside a,
//	│   ┌───┘     and ends at an outer one.
//	│ c │
//	└───┘
func (p painter) outline(cells []puzzles.Cell, inset float64, pen canvas.Pen) {
	inside := func(c puzzles.Cell) bool { return slices.Contains(cells, c) }
	for _, out := range directions() {
		ahead := out.clockwise()
		behind := ahead.opposite()
		onBorder := func(c puzzles.Cell) bool { return inside(c) && !inside(out.from(c)) }
		end := func(c puzzles.Cell, way direction) canvas.Point {
			outwards := 0.5 - inset
			along := 0.5 - inset
			if isInnerCorner := inside(way.from(c)); isInnerCorner {
				along = 0.5 + inset
			}
			right := float64(out.right)*outwards + float64(way.right)*along
			down := float64(out.down)*outwards + float64(way.down)*along
			return p.at(c, right, down)
		}
		for _, first := range cells {
			startsStretch := onBorder(first) && !onBorder(behind.from(first))
			if !startsStretch {
				continue
			}
			last := first
			for onBorder(ahead.from(last)) {
				last = ahead.from(last)
			}
			p.Line(end(first, behind), end(last, ahead), pen)
		}
	}
}
