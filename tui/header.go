package tui

import (
	"cmp"
	"image"
	"strings"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// header is the top row of the page:
//
//	oddoku · Title by Author              0:42  set up  PLAY
type header struct{ *hub }

func (h header) draw(c canvas.Canvas) {
	const narrowestWithTimer = 48
	t := h.theme
	var right canvas.Line
	if h.mode() == part.Play && !h.board.HideTimer && c.Width() >= narrowestWithTimer {
		right = t.Faint.Line(prose.Clock(h.board.Elapsed) + "  ")
	}
	setUp, play := h.tabs()
	right = append(right, setUp, play)
	rightStart := c.Width() - t.Measure(right...)
	c.Print(rightStart, 0, right...)
	c.Print(0, 0, h.title(rightStart-1)...)
}

// title names the puzzle in at most width columns. The author is dropped first, and then the program's name.
func (h header) title(width int) canvas.Line {
	t := h.theme
	puzzle := h.host.Puzzle()
	title := t.Strong.Span(prose.Title(puzzle))
	author := t.Faint.Span(prose.Byline(puzzle))
	line := canvas.Line{t.Accent.Span("oddoku"), t.Faint.Span(" · "), title}
	switch {
	case t.Measure(line...)+t.Measure(author) < width:
		return append(line, author)
	case t.Measure(line...) <= width:
		return line
	default:
		return t.Shorten(width, title)
	}
}

// tabs names the two modes. The one in force is in capitals, and gives its place
// to the name of a tool that is in hand.
func (h header) tabs() (setUp, play canvas.Span) {
	t := h.theme
	inForce := func(name string) canvas.Span { return t.Tab.Span(" " + strings.ToUpper(name) + " ") }
	if h.board.SetUp {
		return inForce(cmp.Or(h.editor.ToolName(), "set up")), t.Faint.Span(" play")
	}
	return t.Faint.Span("set up "), inForce(cmp.Or(h.editor.InputModeName(), "play"))
}

// otherTab returns where the tab lies of the mode that is not in force.
func (h header) otherTab() image.Rectangle {
	row := h.window.Page.Header
	setUp, play := h.tabs()
	playStart := row.Max.X - h.theme.Measure(play)
	if h.board.SetUp {
		return image.Rect(playStart, row.Min.Y, row.Max.X, row.Max.Y)
	}
	return image.Rect(playStart-h.theme.Measure(setUp), row.Min.Y, playStart, row.Max.Y)
}
