package dialog

import (
	"slices"
	"strings"

	"charm.land/bubbles/v2/key"
	"charm.land/lipgloss/v2"
	"charm.land/lipgloss/v2/table"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// HelpLine lists as many bindings as fit, and then those that are never left out.
// The help of Bubbles puts a space after each key, for which keycaps leave no room.
func HelpLine(t *theme.Theme, width int, bindings []key.Binding, pinned ...key.Binding) canvas.Line {
	entry := func(b key.Binding) canvas.Line {
		return canvas.Line{t.Keycap(b.Help().Key), t.Faint.Span(b.Help().Desc + " ")}
	}
	var line, end canvas.Line
	for _, b := range pinned {
		end = append(end, entry(b)...)
	}
	const lastSpace = 1 // which may fall off the end
	for _, b := range bindings {
		if t.Measure(slices.Concat(line, entry(b), end)...) > width+lastSpace {
			break
		}
		line = append(line, entry(b)...)
	}
	return append(line, end...)
}

// A frame takes this much room around a dialog's content.
const frameWidth, frameHeight = 4, 2

// innerWidth returns the width that a frame will leave for content.
func innerWidth(window canvas.Canvas, wanted int) int { return min(wanted, window.Width()-frameWidth) }

// frame draws a titled box with its keys along the bottom, for content of a
// wanted size, and returns the room that the content gets.
func frame(window canvas.Canvas, t *theme.Theme, title string, width, height int, keys ...key.Binding) canvas.Canvas {
	const padding = 2 // a blank row above and below the content, where there is room
	pad := 0
	if height+frameHeight+padding <= window.Height() || window.Height() >= 24 {
		pad = padding
	}
	w := innerWidth(window, width) + frameWidth
	h := min(height+frameHeight+pad, window.Height())
	if w+8 > window.Width() || h == window.Height() {
		window.Fill(t.Text) // slivers of the board would only be noise
	}
	border := lipgloss.RoundedBorder()
	if t.Charset == canvas.ASCII {
		border = lipgloss.ASCIIBorder()
	}
	x, y := (window.Width()-w)/2, (window.Height()-h)/2
	window.Sub(canvas.Rect(x-1, y, w+2, h)).Fill(t.Text)
	outer := window.Sub(canvas.Rect(x, y, w, h))
	drawBorder(outer, t, border)
	outer.Print(1, 0, t.Shorten(w-2, t.Strong.Span(" "+title+" "))...)
	keysLine := HelpLine(t, w-frameWidth, keys, Bind("esc", "close", "esc"))
	outer.Print(1, h-1, slices.Concat(t.Text.Line(" "), keysLine)...)
	return outer.Sub(canvas.Rect(2, 1+pad/2, w-frameWidth, h-frameHeight-pad))
}

// drawBorder prints on the canvas itself: to render a box and parse it back took most of a dialog's frame.
func drawBorder(c canvas.Canvas, t *theme.Theme, b lipgloss.Border) {
	ink := t.Accent
	across := max(0, c.Width()-2)
	last := c.Height() - 1
	ink.Attr = 0
	c.Print(0, 0, ink.Span(b.TopLeft+strings.Repeat(b.Top, across)+b.TopRight))
	for y := 1; y < last; y++ {
		c.Print(0, y, ink.Span(b.Left))
		c.Print(across+1, y, ink.Span(b.Right))
	}
	c.Print(0, last, ink.Span(b.BottomLeft+strings.Repeat(b.Bottom, across)+b.BottomRight))
}

// Table sets rows of cells in columns, with the first to the right, for figures.
// Long cells wrap to fit a width; with 0, it is as wide as they need.
func Table(t *theme.Theme, width int, rows ...[]canvas.Span) []canvas.Line {
	columns := table.New().Width(width).Border(lipgloss.HiddenBorder()).
		BorderTop(false).BorderBottom(false).BorderLeft(false).BorderRight(false).
		StyleFunc(func(_, column int) lipgloss.Style {
			if column == 0 {
				return lipgloss.NewStyle().Align(lipgloss.Right)
			}
			return lipgloss.NewStyle().PaddingRight(1)
		})
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = t.Render(cell)
		}
		columns.Row(cells...)
	}
	return canvas.Parse(columns.Render())
}
