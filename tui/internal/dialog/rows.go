package dialog

import (
	"image"
	"strings"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// arrowWidth is the room before each row for the arrow that marks the current one.
const arrowWidth = 2

// rowCursor says which of some rows is current, and scrolls to keep that in view.
// It holds no rows. Its owner says how many there are, and makes only those in view.
//
// The list of Bubbles wants every item made beforehand, and a file can hold a million.
type rowCursor struct {
	current int
	top     int             // the first row in view
	drawn   image.Rectangle // where the rows were last drawn, for the mouse
}

// pageSize is the number of rows in view.
func (r *rowCursor) pageSize() int { return r.drawn.Dy() }

// move goes down by some rows, and stops at either end.
func (r *rowCursor) move(by, count int) { r.current = max(0, min(r.current+by, count-1)) }

// click makes the row under a left click current, and reports whether the message was such a click.
func (r *rowCursor) click(msg tea.Msg, count int) bool {
	click, isClick := msg.(tea.MouseClickMsg)
	if !isClick || click.Button != tea.MouseLeft || !image.Pt(click.X, click.Y).In(r.drawn) {
		return false
	}
	row := r.top + click.Y - r.drawn.Min.Y
	if row >= count {
		return false
	}
	r.current = row
	return true
}

// draw draws the rows in view, and marks the current one with an arrow as well as a highlight.
func (r *rowCursor) draw(c canvas.Canvas, t *theme.Theme, count int, row func(i, width int) canvas.Line) {
	r.drawn = c.Bounds()
	r.scrollIntoView(count)
	width := c.Width() - arrowWidth
	for y := range min(c.Height(), count-r.top) {
		line := t.Shorten(width, row(r.top+y, width)...)
		if r.top+y == r.current {
			c.Rows(y, 1).Fill(t.Chosen)
			c.Print(0, y, t.Chosen.Span("▸"))
			highlight(t, line)
		}
		c.Print(arrowWidth, y, line...)
	}
}

// scrollIntoView scrolls as little as will show the current row and fill the page.
func (r *rowCursor) scrollIntoView(count int) {
	latest := min(r.current, count-r.pageSize())
	earliest := max(0, r.current-r.pageSize()+1)
	r.top = max(earliest, min(r.top, latest))
}

// highlight gives a row the colours of the current one. Its attributes stay,
// except that faint text would be hard to read on the highlight.
func highlight(t *theme.Theme, line canvas.Line) {
	for i, span := range line {
		kept := canvas.Style{Attr: span.Style.Attr &^ canvas.Faint}
		line[i].Style = t.Chosen.Over(kept)
	}
}

// spread sets a name on the left of a row, and a tag on the right. The name gives way if both do not fit.
func spread(t *theme.Theme, width int, name, tag canvas.Span) canvas.Line {
	room := width - t.Measure(tag)
	line := t.Shorten(room, name)
	gap := strings.Repeat(" ", max(0, room-t.Measure(line...)))
	return append(line, t.Text.Span(gap), tag)
}
