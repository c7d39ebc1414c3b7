package grid

import (
	"image"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/overlay"
)

// crossingPolicy says whether text on a grid line may take the place where a clue's line crosses it.
type crossingPolicy uint8

const (
	spareCrossings crossingPolicy = iota
	coverCrossings
)

// crossingPolicies lists the policies in the order in which a search for room tries them.
func crossingPolicies() [2]crossingPolicy { return [...]crossingPolicy{spareCrossings, coverCrossings} }

// allows reports whether text may be written on a character. It never may on a label.
func (p crossingPolicy) allows(char *overlay.Char) bool {
	return !char.Pinned && (p == coverCrossings || char.Line == 0)
}

// drawCrossings draws what the overlay has on the grid lines, which is the crossings and the labels. Each
// cell in view sees to the line on its left, and to the line above it with the junction between the two.
func drawCrossings(d *drawing) {
	inView := d.overlay.Bounds().Inset(1)
	if inView.Empty() {
		return
	}
	for c := range d.scene.Game.Puzzle.Cells() {
		cell := d.layout.Rect(c)
		if !cell.In(inView) {
			continue
		}
		if left, exists := d.layout.Cols.LineBefore(c.Col); exists {
			for y := cell.Min.Y; y < cell.Max.Y; y++ {
				drawUnlessReserved(d, image.Pt(left, y))
			}
		}
		if top, exists := d.layout.Rows.LineBefore(c.Row); exists {
			for x := cell.Min.X + lineLeft; x < cell.Max.X; x++ {
				drawAboveCell(d, image.Pt(x, top), cell)
			}
		}
	}
}

func drawUnlessReserved(d *drawing, point image.Point) {
	if char := d.overlay.At(point); !char.Reserved {
		char.Draw(d.canvas, d.theme.Charset, point, canvas.Style{})
	}
}

// drawAboveCell draws one character of the overlay on the line above a cell. A crossing that finds a caption
// or a mark in its place moves along the edge to the nearest free character: ┼17║┼.
func drawAboveCell(d *drawing, point image.Point, cell image.Rectangle) {
	drawUnlessReserved(d, point)
	char := d.overlay.At(point)
	if !char.Reserved || !char.HasStroke() {
		return
	}
	for _, shift := range [...]int{1, -1, 2, -2} {
		moved := image.Pt(point.X+shift, point.Y)
		if cell.Min.X <= moved.X && moved.X < cell.Max.X && d.overlay.IsFree(moved) {
			char.Draw(d.canvas, d.theme.Charset, moved, canvas.Style{})
			d.overlay.Reserve(moved, moved.X+1)
			return
		}
	}
}
