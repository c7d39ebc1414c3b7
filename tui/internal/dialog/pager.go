package dialog

import (
	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Pager shows text that may be longer than the window.
type Pager struct {
	Title   string
	Width   int
	Text    func(t *theme.Theme, width int) []canvas.Line // paragraphs
	Actions []Action
	Status  func(t *theme.Theme) canvas.Line // if set, the answer to the last action; it does not scroll

	top, page int
}

// Update implements [Dialog].
func (p *Pager) Update(msg tea.Msg) bool {
	for _, action := range p.Actions {
		if pressed(msg, action.Keys()...) {
			action.Run()
			return action.Closes
		}
	}
	switch {
	case pressed(msg, "q"):
		return true
	case pressed(msg, "j"):
		p.top++
	case pressed(msg, "k"):
		p.top--
	case pressed(msg, "space"):
		p.top += p.page
	default:
		p.top += movement(msg, p.page)
	}
	return false
}

// Draw implements [Dialog].
func (p *Pager) Draw(window canvas.Canvas, t *theme.Theme) {
	width := innerWidth(window, p.Width)
	lines := t.Wrap(width, p.Text(t, width)...)
	var keys []key.Binding
	if len(lines)+frameHeight > window.Height() {
		keys = append(keys, Bind(t.Pick("↑↓", "j k"), "scroll"))
	}
	for _, action := range p.Actions {
		if action.Help().Key != "" {
			keys = append(keys, action.Binding)
		}
	}
	c := frame(window, t, p.Title, width, len(lines), keys...)
	if p.Status != nil {
		c = footnote(c, t, p.Status(t))
	}
	p.page, p.top = c.Height()-1, max(0, min(p.top, len(lines)-c.Height()))
	c.PrintLines(lines[p.top:])
	scrollbar(window, c, t, p.top, len(lines))
}
