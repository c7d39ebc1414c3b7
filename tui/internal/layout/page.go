// Package layout decides where each piece of a frame goes, in a window of any size.
//
// Where there is room, the text stands in a panel beside the grid. Where there is
// not, the status line grows into a strip that takes the most pressing of it:
//
//	header            tabs        header  tabs
//	┌──────┐  panel               ┌──────┐
//	│ grid │                      │ grid │
//	└──────┘                      └──────┘
//	status                        status, as a strip
//	help                          of several rows
//	                              help
//
// The result is a [Page] of rectangles. Drawing and the mouse both read it, so a
// click always lands on what was drawn there. That is why the pieces are not
// joined as strings with Lip Gloss, which would not say where they ended up.
//
//	page.go    the result
//	window.go  what is kept from frame to frame: size, zoom and scrolling
//	scale.go   how large the cells are
//	layout.go  where the pieces go
package layout

import (
	"image"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
)

// Page says where each piece of a frame goes. All are empty if the window is too small for any.
type Page struct {
	Header, Grid, Panel, Status, Help image.Rectangle

	// Cells says where the cells lie inside Grid.
	Cells grid.Layout
	// Scrolls says that only a part of the grid is in view.
	Scrolls bool
	// Text holds all the rows of the panel, or without one those of the strip. They may not all fit.
	Text []canvas.Line
}

// TooSmall reports whether the window is smaller than [MinWidth] by [MinHeight].
func (p Page) TooSmall() bool { return p.Grid.Empty() }

// HasPanel reports whether the text stands beside the grid, and not under it.
func (p Page) HasPanel() bool { return !p.Panel.Empty() }

// TextArea is where the text goes.
func (p Page) TextArea() image.Rectangle {
	if p.HasPanel() {
		return p.Panel
	}
	return p.Status
}

// IsOnCell reports whether a point of the window lies on a cell.
func (p Page) IsOnCell(at image.Point) bool {
	if !at.In(p.Grid) {
		return false
	}
	_, found := p.Cells.CellAt(at.Sub(p.Grid.Min))
	return found
}

// PlaceAt returns the cells that a point of the window is on or between, or a
// place in the grid's margin. Elsewhere it returns nothing.
func (p Page) PlaceAt(at image.Point) []puzzles.Cell {
	if !at.In(p.Grid) {
		return nil
	}
	return p.Cells.PlaceAt(at.Sub(p.Grid.Min))
}
