package grid

import (
	"image"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// drawFrame writes what stands on and around the border: the numbers of the rows and columns, with the
// cursor's picked out, and an arrow on each side where the grid goes on out of view.
func drawFrame(d *drawing) {
	cursor := puzzles.Cell{Row: -1, Col: -1} // no cell, unless one is lit
	for c, light := range d.scene.Lights.All() {
		if light.has(Cursor) {
			cursor = c
		}
	}
	drawRowNumbers(d, cursor.Row)
	drawColumnNumbers(d, cursor.Col)
	drawScrollArrows(d)
}

// lineNumber spells the number of row or column i.
func lineNumber(t *theme.Theme, i, cursor int) canvas.Span {
	if i == cursor {
		return t.Accent.Span(strconv.Itoa(i + 1))
	}
	return t.Faint.Span(strconv.Itoa(i + 1))
}

// drawRowNumbers writes the numbers to the left of the border, or on it if a margin has taken that room.
func drawRowNumbers(d *drawing, cursorRow int) {
	rows := &d.layout.Rows
	border := d.layout.Frame().Min.X
	for row := rows.First(); row < rows.End(); row++ {
		number := lineNumber(d.theme, row, cursorRow)
		end := border - len(" ")
		if d.layout.Cols.HasMarginBefore() {
			end = border + 1
			number.Style.Attr |= canvas.Italic
		}
		start := image.Pt(end-len(number.Text), rows.Start(row)+d.scale.Middle().Y)
		d.canvas.Print(start.X, start.Y, number)
		d.overlay.Reserve(start, end)
	}
}

// drawColumnNumbers writes the numbers above the border, or on it if they have no row of their own. They go
// to the bottom border if on the top one they would be taken for captions, marks or clues in the margin.
func drawColumnNumbers(d *drawing, cursorCol int) {
	rows, cols := &d.layout.Rows, &d.layout.Cols
	frame := d.layout.Frame()
	onlyTopMargin := rows.HasMarginBefore() && !rows.HasMarginAfter()
	var y int
	switch {
	case !d.layout.ColumnNumbersInBorder():
		y = frame.Min.Y - 1
	case len(d.plan.captions) > 0 || d.layout.MarksOverflow() || onlyTopMargin:
		y = frame.Max.Y - 1
	default:
		y = frame.Min.Y
	}
	for col := cols.First(); col < cols.End(); col++ {
		number := lineNumber(d.theme, col, cursorCol)
		end := cols.Start(col) + d.scale.Middle().X + 1
		d.canvas.Print(end-len(number.Text), y, number)
	}
}

func drawScrollArrows(d *drawing) {
	rows, cols := &d.layout.Rows, &d.layout.Cols
	frame := d.layout.Frame()
	// The arrows stand by the last column and the first row of the middle cell.
	x := cols.Start((cols.First()+cols.End())/2) + d.scale.Width - 1
	y := rows.Start((rows.First() + rows.End()) / 2)
	if d.layout.MarksOverflow() {
		x++ // The junction is clear of the marks.
	}
	t := d.theme
	if rows.First() > 0 {
		d.canvas.Set(x, frame.Min.Y, t.Pick("▲", "^"), t.Accent)
	}
	if rows.End() < d.layout.Size() {
		d.canvas.Set(x, frame.Max.Y-1, t.Pick("▼", "v"), t.Accent)
	}
	if cols.First() > 0 {
		d.canvas.Set(frame.Min.X, y, t.Pick("◂", "<"), t.Accent)
	}
	if cols.End() < d.layout.Size() {
		d.canvas.Set(frame.Max.X-1, y, t.Pick("▸", ">"), t.Accent)
	}
}
