package dialog

import (
	"slices"

	"charm.land/bubbles/v2/key"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// innerWidth returns the width that a frame will leave for content.
func innerWidth(window canvas.Canvas, t *theme.Theme, wanted int) int {
	return min(wanted, window.Width()-t.Frame.GetHorizontalFrameSize())
}

// frame draws a box in the middle of the window, for content of a wanted size.
// It returns the room that the content gets, which is less in a small window.
//
//	╭ title ──────────────────╮
//	│                         │
//	│ content                 │
//	│                         │
//	╰  enter open  esc close ─╯
func frame(
	window canvas.Canvas, t *theme.Theme, title string, width, height int, keys ...key.Binding,
) canvas.Canvas {
	style := t.Frame
	if hasRoomForPadding(window, height+style.GetVerticalFrameSize()) {
		style = style.PaddingTop(1).PaddingBottom(1)
	}
	sides, ends := style.GetFrameSize()
	outerWidth := min(width+sides, window.Width())
	outerHeight := min(height+ends, window.Height())
	box := makeRoom(window, t, outerWidth, outerHeight)

	// Lip Gloss draws the box empty. It cannot write on a border, so the title and keys go on top.
	box.PrintLines(canvas.Parse(t.Frame.Width(outerWidth).Height(outerHeight).Render("")))
	const corner = 1
	box.Print(corner, 0, t.Shorten(outerWidth-2*corner, t.Strong.Span(" "+title+" "))...)
	keysLine := HelpLine(t, outerWidth-sides, keys, closeBinding())
	box.Print(corner, outerHeight-1, slices.Concat(t.Text.Line(" "), keysLine)...)

	return box.Sub(canvas.Rect(sides/2, ends/2, outerWidth-sides, outerHeight-ends))
}

// hasRoomForPadding reports whether a box gets a blank row above and below its
// content. In a window of the usual height it does even if the content must scroll.
func hasRoomForPadding(window canvas.Canvas, boxHeight int) bool {
	const paddingRows, usualHeight = 2, 24
	return boxHeight+paddingRows <= window.Height() || window.Height() >= usualHeight
}

// makeRoom clears a rectangle in the middle of the window, and a column on
// either side of it. If only slivers of the board would be left, it clears them too.
func makeRoom(window canvas.Canvas, t *theme.Theme, width, height int) canvas.Canvas {
	const sliver = 4
	if width+2*sliver > window.Width() || height == window.Height() {
		window.Fill(t.Text)
	}
	left := (window.Width() - width) / 2
	top := (window.Height() - height) / 2
	window.Sub(canvas.Rect(left-1, top, width+2, height)).Fill(t.Text)
	return window.Sub(canvas.Rect(left, top, width, height))
}

// scrollbar marks, on the frame's right-hand border, which of total rows are in
// view. Top is the first of those, and content is where they are drawn.
func scrollbar(window, content canvas.Canvas, t *theme.Theme, top, total int) {
	inView := content.Height()
	if total <= inView || inView == 0 {
		return
	}
	length := max(1, inView*inView/total)
	start := top * (inView - length) / (total - inView)
	border := content.Bounds().Max.X + t.Frame.GetPaddingRight()
	for y := range length {
		window.Set(border, content.Bounds().Min.Y+start+y, t.Pick("┃", "#"), t.Accent)
	}
}

// footnote draws a message at the foot of a dialog's content, in at most half
// of it, and returns the room that is left above a blank row.
func footnote(content canvas.Canvas, t *theme.Theme, message canvas.Line) canvas.Canvas {
	if len(message) == 0 {
		return content
	}
	lines := t.Wrap(content.Width(), message)
	height := min(len(lines), content.Height()/2)
	top := content.Height() - height
	content.Rows(top, height).PrintLines(lines)
	return content.Rows(0, max(1, top-1))
}

// problemLine says why a dialog cannot go on.
func problemLine(t *theme.Theme, problem string) canvas.Line { return t.Bad.Line("✗ \t" + problem) }
