package grid

import (
	"image"
	"math"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// banded reports whether lines are drawn as setters draw them: as bands of
// colour under the digits. Half a character is about square, and is the pixel.
func (p *painter) banded() bool {
	return p.theme.Tinted && p.theme.Charset == canvas.Unicode && p.scale.Height >= 3
}

func (p *painter) traceBand(f figure) {
	halfWidth := float64(p.scale.Height) * 0.42
	if f.Ink != puzzles.Thick {
		halfWidth = 0.75
	}
	for i, b := range f.cells {
		a := f.cells[max(i-1, 0)]
		way := p.centre(b).Sub(p.centre(a))
		wayX, wayY := float64(way.X), float64(2*way.Y)
		length := math.Hypot(wayX, wayY)
		p.paint(p.Rect(b), b, f.pen.Band, func(x, y float64) bool { return x*x+y*y <= halfWidth*halfWidth })
		p.paint(image.Rectangle{p.centre(a), p.centre(b)}.Canon().Inset(-3), a, f.pen.Band, func(x, y float64) bool {
			along := x*wayX + y*wayY
			return math.Abs(x*wayY-y*wayX) <= halfWidth*length && along > 0 && along < length*length
		})
	}
	p.paintCap(f.First, f.cells[0], f.pen.Band)
	p.paintCap(f.Last, f.cells[len(f.cells)-1], f.pen.Band)
}

func (p *painter) paintCap(figure puzzles.Cap, c puzzles.Cell, tint canvas.Color) {
	radius := float64(p.scale.Height) - 0.25
	p.paint(p.Rect(c), c, tint, func(x, y float64) bool {
		if figure == puzzles.Square {
			return max(math.Abs(x), math.Abs(y)) <= radius-0.5
		}
		return figure != puzzles.NoCap && x*x+y*y <= radius*radius
	})
}

// paint tints the pixels of an area that are inside a shape. They are counted
// from the middle of a cell.
func (p *painter) paint(area image.Rectangle, from puzzles.Cell, tint canvas.Color, inside func(x, y float64) bool) {
	area, origin := area.Intersect(p.overlay.bounds), p.centre(from)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			for half := range 2 {
				if inside(float64(x-origin.X), float64(2*(y-origin.Y)+half)-0.5) {
					p.overlay.at(image.Pt(x, y)).halves[half] = tint
				}
			}
		}
	}
}
