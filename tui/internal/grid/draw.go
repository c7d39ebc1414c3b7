package grid

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid/geometry"
	"oddoku/tui/internal/grid/overlay"
	"oddoku/tui/internal/theme"
)

// Draw draws a scene in the top left corner of c, in six stages.
//
//  1. The clues are sorted into a plan, by how they are drawn.
//  2. Lines and labels are traced on the overlay. Nothing shows yet, but the later stages can see where
//     they will be.
//  3. The grid lines are drawn. Their weights and colours show the regions, cages and extra houses.
//  4. Each cell is drawn: its shading, the overlay inside it, and then its text on top. Text keeps clear
//     of the labels, and reserves its characters on the overlay.
//  5. What can move takes the room that is left, the most needed first: crossings, by which a line is
//     followed through a full grid, then symbols, and then the numbers of a chain's links.
//  6. The clues in the margins are written.
func Draw(c canvas.Canvas, t *theme.Theme, l Layout, s Scene) {
	d := &drawing{canvas: c, theme: t, layout: l, scale: l.Scale(), scene: s}
	if d.scene.cursorInMargin() {
		d.scene.hideCursor()
	}
	d.plan = makePlan(d)
	traceClues(d)
	drawGridLines(d)
	drawFrame(d)
	drawCells(d)
	drawCrossings(d)
	drawSymbols(d)
	drawLinkNumbers(d)
	drawMargins(d)
}

// drawing is what the stages of one call of [Draw] share.
type drawing struct {
	canvas canvas.Canvas
	theme  *theme.Theme
	layout Layout
	scale  Scale
	scene  Scene

	plan    plan
	overlay overlay.Layer
}

// Offsets from the top left character of a cell.
const (
	lineAbove = -1 // the row of the grid line above the cell
	lineLeft  = -1 // the column of the grid line to its left
)

// hasBroadLines reports whether lines are drawn as setters draw them, as bands of colour under the digits.
// That takes tall cells, quiet background colours, and the characters for half a row.
func (d *drawing) hasBroadLines() bool {
	return d.theme.Tinted && d.theme.Charset == canvas.Unicode && d.scale.IsTall()
}

// hasLongDigits reports whether a digit can have two figures, so that digits in a row need a space between.
func (d *drawing) hasLongDigits() bool { return d.layout.Size() > geometry.LargestOneFigureSize }

// slantStyle is the style of a house that runs along a diagonal. Without tints it is faint if the puzzle
// has traced clues, so that it is not taken for one.
func (d *drawing) slantStyle() canvas.Style {
	if d.theme.Tinted || len(d.plan.traced) == 0 {
		return d.theme.HouseLine
	}
	return d.theme.HouseLine.Over(d.theme.Faint)
}

// highlight returns the style that a cell's strongest light puts over all that is in it, or the zero style.
// The other lights only change the cell's shading or what it shows when empty.
func (d *drawing) highlight(c puzzles.Cell) canvas.Style {
	t := d.theme
	light := d.scene.Lights.At(c)
	switch {
	case light.has(Cursor) && light.has(Clash):
		return t.BadCursor
	case light.has(Cursor) && light.has(Target|Selected):
		return t.Target.Over(t.Cursor)
	case light.has(Cursor):
		return t.Cursor
	case light.has(Selected):
		return t.Selected
	case light.has(Target):
		return t.Target
	case light.has(Clash):
		return t.Clash
	case light.has(Cause):
		return t.Cause
	case light.has(Same) && t.Tinted:
		return t.SameDigit
	default:
		return canvas.Style{}
	}
}

// captionStart is the column of a cell at which its caption starts. That is the first, unless a label on
// the cell's top left corner reaches into it. A caption never starts beyond the middle.
func (d *drawing) captionStart(c puzzles.Cell) int {
	point := d.layout.Rect(c).Min
	point.Y += lineAbove
	point.X += lineLeft
	if !d.overlay.At(point).Pinned {
		return 0
	}
	middle := d.scale.Middle().X
	for x := range middle {
		point.X++
		if !d.overlay.At(point).Pinned {
			return x
		}
	}
	return middle
}
