package layout

import (
	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
)

// The smallest window in which the board is shown.
const (
	MinWidth  = 24
	MinHeight = 8
)

// Window is the terminal's window, and how the user has zoomed and scrolled in it.
type Window struct {
	Width, Height int
	// Zoom is how many steps larger than usual the cells are.
	Zoom int
	// TextTop is the first row in view of the page's text.
	TextTop int
	// Page is the result of the last [Window.Arrange].
	Page Page
}

// Content is what has to be laid out.
type Content struct {
	// Grids are the ways to draw the grid, the largest first.
	Grids []grid.Layout
	// Cursor is the cell that is kept in view.
	Cursor puzzles.Cell
	// HasMarks says that cells must hold pencil marks or candidates, and so are worth more room.
	HasMarks bool
	Text     Text
}

// Text is what is said beside or under the grid. How much it says depends on the room that it gets.
type Text interface {
	// HasStory reports whether there is something to tell at length, such as a hint.
	HasStory() bool
	// Beside returns the rows of a panel, on a page whose status line is statusWidth wide.
	Beside(width, height, statusWidth int) []canvas.Line
	// Under returns the rows of a strip.
	Under(width int) []canvas.Line
}

// Arrange lays out the next page. It also brings Zoom and TextTop back into
// range, so those may be changed by any amount beforehand.
func (w *Window) Arrange(content Content) {
	if w.Width < MinWidth || w.Height < MinHeight {
		w.Page = Page{}
		return
	}
	room := w.room()
	usual := usualScale(content, room)
	smallest := len(content.Grids) - 1
	chosen := max(0, min(usual-w.Zoom, smallest))
	w.Zoom = usual - chosen
	whole := content.Grids[chosen]

	panelWidth := min(room.X-whole.Width()-panelGap, widestPanel)
	if panelWidth >= slimmestPanel {
		w.Page = w.pageWithPanel(content, whole, panelWidth)
	} else {
		w.Page = w.pageWithStrip(content, whole)
	}
	w.TextTop = max(0, min(w.TextTop, len(w.Page.Text)-w.Page.TextArea().Dy()))
}

// TurnPage scrolls the text down (1) or up (-1) by nearly all that is in view.
func (w *Window) TurnPage(by int) {
	const overlap = 2 // the row that says there is more, and one for the eye to hold on to
	w.TextTop += by * max(1, w.Page.TextArea().Dy()-overlap)
}
