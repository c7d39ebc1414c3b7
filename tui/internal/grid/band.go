package grid

import (
	"image"
	"math"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// banded reports whether lines are drawn as setters draw them: as bands of
// colour under the digits. Half a character is about square, and is the pixel.
func (s *sheet) banded() bool {
	return s.theme.Tinted && s.theme.Charset == canvas.Unicode && s.scale.Height >= 3
}

func (t tracer) traceBand(f figure, line []puzzles.Cell) {
	halfWidth := float64(t.scale.Height) * 0.42
	for i, b := range line {
		a := line[max(i-1, 0)]
		way := t.centre(b).Sub(t.centre(a))
		wayX, wayY := float64(way.X), float64(2*way.Y)
		length := math.Hypot(wayX, wayY)
		t.paint(t.Rect(b), b, f.pen.Band, func(x, y float64) bool { return x*x+y*y <= halfWidth*halfWidth })
		t.paint(image.Rectangle{t.centre(a), t.centre(b)}.Canon().Inset(-3), a, f.pen.Band, func(x, y float64) bool {
			along := (x*wayX + y*wayY) / length
			return math.Abs(x*wayY-y*wayX) <= halfWidth*length && along > 0 && along < length
		})
	}
}

func (t tracer) paintDisc(c puzzles.Cell, tint canvas.Color) {
	radius := float64(t.scale.Height) + 0.2
	t.paint(t.Rect(c), c, tint, func(x, y float64) bool { return x*x+y*y <= radius*radius })
}

// paint tints the pixels of an area that are inside a shape. They are counted
// from the middle of a cell.
func (t tracer) paint(area image.Rectangle, from puzzles.Cell, tint canvas.Color, inside func(x, y float64) bool) {
	area = area.Intersect(t.overlay.bounds)
	origin := t.centre(from)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			for half := range 2 {
				if inside(float64(x-origin.X), float64(2*(y-origin.Y)+half)-0.5) {
					t.overlay.at(image.Pt(x, y)).halves[half] = tint
				}
			}
		}
	}
}
