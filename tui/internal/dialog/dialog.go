// Package dialog holds the small screens that open over the board: a form, a
// prompt, a filterable list, a menu, a pager and a file picker. They know nothing of
// Sudoku, and report what the user chose through the functions they are given.
package dialog

import (
	"image"
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/keyboard"
	"oddoku/tui/internal/theme"
)

// Dialog is a screen over the board. Esc closes it without its being asked.
type Dialog interface {
	// Update handles a key, a click, the wheel or a paste, and reports whether
	// the dialog is finished.
	Update(msg tea.Msg) (done bool)
	// Draw draws the dialog in the middle of the window.
	Draw(window canvas.Canvas, t *theme.Theme)
}

// Bind returns a binding with its help. One with no keys still shows on a help line.
func Bind(name, does string, keys ...string) key.Binding {
	return key.NewBinding(key.WithKeys(append([]string{}, keys...)...), key.WithHelp(name, does))
}

// Action is a further key that a dialog answers to.
type Action struct {
	key.Binding
	Run    func()
	Closes bool
}

func problemLine(t *theme.Theme, problem string) canvas.Line { return t.Bad.Line("✗ \t" + problem) }

// footnote draws a message at the foot of a dialog's content, in at most half
// of it, and returns the room that is left.
func footnote(c canvas.Canvas, t *theme.Theme, message canvas.Line) canvas.Canvas {
	if len(message) == 0 {
		return c
	}
	lines := t.Wrap(c.Width(), message)
	left := c.Height() - min(len(lines), c.Height()/2)
	c.Sub(canvas.Rect(0, left, c.Width(), c.Height()-left)).PrintLines(lines)
	return c.Sub(canvas.Rect(0, 0, c.Width(), max(1, left-1)))
}

// scrollbar marks, on the right-hand border, which of total rows are in view.
func scrollbar(window, content canvas.Canvas, t *theme.Theme, top, total int) {
	rows := content.Height()
	if total <= rows || rows == 0 {
		return
	}
	length := max(1, rows*rows/total)
	start := top * (rows - length) / (total - rows)
	for y := range length {
		window.Set(content.Bounds().Max.X+1, content.Bounds().Min.Y+start+y, t.Pick("┃", "#"), t.Accent)
	}
}

// movement returns how many rows a key or the wheel moves by, or 0.
func movement(msg tea.Msg, page int) int {
	const far = 1 << 30
	name := ""
	switch msg := msg.(type) {
	case tea.KeyPressMsg:
		name = msg.String()
	case tea.MouseWheelMsg:
		name = msg.Button.String()
	}
	return map[string]int{
		"up": -1, "down": 1, "wheelup": -1, "wheeldown": 1,
		"pgup": -max(page, 1), "pgdown": max(page, 1), "home": -far, "end": far,
	}[name]
}

// pressed reports whether a message is one of the named keys.
func pressed(msg tea.Msg, keys ...string) bool {
	return slices.Contains(keys, keyboard.Name(msg))
}

// rows is a run of choices of which one is current, scrolled to keep it in view.
// The list of Bubbles wants every item made beforehand, and a file can hold a million.
type rows struct {
	current, top int
	drawn        image.Rectangle // where, for the mouse
}

func (r *rows) move(by, count int) { r.current = max(0, min(r.current+by, count-1)) }

// click makes the row under a click current, and reports whether there was one.
func (r *rows) click(msg tea.Msg, count int) bool {
	click, ok := msg.(tea.MouseClickMsg)
	row := r.top + click.Y - r.drawn.Min.Y
	if !ok || click.Button != tea.MouseLeft || !image.Pt(click.X, click.Y).In(r.drawn) || row >= count {
		return false
	}
	r.current = row
	return true
}

func (r *rows) draw(c canvas.Canvas, t *theme.Theme, count int, row func(i, width int) canvas.Line) {
	r.drawn = c.Bounds()
	r.top = max(0, min(r.top, r.current, count-c.Height()), r.current-c.Height()+1)
	for y := range min(c.Height(), count-r.top) {
		line := t.Shorten(c.Width()-2, row(r.top+y, c.Width()-2)...)
		if r.top+y == r.current {
			c.Sub(canvas.Rect(0, y, c.Width(), 1)).Fill(t.Chosen)
			c.Print(0, y, t.Chosen.Span("▸"))
			for i := range line {
				line[i].Style = t.Chosen.Over(canvas.Style{Attr: line[i].Style.Attr &^ canvas.Faint})
			}
		}
		c.Print(2, y, line...)
	}
}
