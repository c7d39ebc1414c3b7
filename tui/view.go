package tui

import (
	"fmt"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/layout"
	"oddoku/tui/internal/prose"
)

// view draws a frame, on the page that the last update laid out.
type view struct{ *hub }

// render returns the frame, as Bubble Tea takes it.
func (v view) render() string {
	window := canvas.New(v.window.Width, v.window.Height, v.theme.Charset)
	v.draw(window)
	return window.String()
}

func (v view) draw(window canvas.Canvas) {
	t := v.theme
	page := v.window.Page
	if page.TooSmall() {
		advice := fmt.Sprintf("Enlarge the window to %d×%d, or press `q`.", layout.MinWidth, layout.MinHeight)
		window.PrintLines(t.Wrap(window.Width(), prose.Advice(t, advice)))
		return
	}

	header(v).draw(window.Sub(page.Header))
	if !v.dialogs.Has(dialog.Is[*dialog.Pause]) {
		grid.Draw(window.Sub(page.Grid), t, page.Cells, v.scene())
	}
	if top := v.dialogs.Top(); top != nil {
		window.Restyle(t.Backdrop)
		top.Draw(window, t)
		return
	}

	v.drawText(window.Sub(page.TextArea()))
	if page.HasPanel() { // A strip starts with the status already.
		v.drawStatus(window.Sub(page.Status))
	}
	window.Sub(page.Help).Print(0, 0, helpLine(v).fitting(page.Help.Dx())...)
}

// drawText draws the page's text from where it is scrolled to. If there is more
// of it than fits, the last row says so.
func (v view) drawText(c canvas.Canvas) {
	rows := v.window.Page.Text[v.window.TextTop:]
	lastRow := c.Height() - 1
	if len(rows) > c.Height() && lastRow > 0 {
		rows = rows[:lastRow]
		c.Print(0, lastRow, prose.Advice(v.theme, "`pgdown` more")...)
	}
	c.PrintLines(rows)
}

// drawStatus draws the status if it fits its line. Otherwise the panel has told it.
func (v view) drawStatus(c canvas.Canvas) {
	status := v.panel().Status()
	if c.Measure(status...) <= c.Width() {
		c.Print(0, 0, status...)
	}
}
