package dialog

import (
	"charm.land/bubbles/v2/key"
	"charm.land/bubbles/v2/viewport"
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

	view   viewport.Model
	scroll int // rows to move by, once Draw has laid out the text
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
		p.scroll++
	case pressed(msg, "k"):
		p.scroll--
	case pressed(msg, "space"):
		p.scroll += max(1, p.view.Height()-1)
	default:
		p.scroll += movement(msg, p.view.Height()-1)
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
	rendered := make([]string, len(lines))
	for i, line := range lines {
		rendered[i] = t.Render(line...)
	}
	p.view.SetWidth(c.Width())
	p.view.SetHeight(c.Height())
	p.view.SetContentLines(rendered)
	p.view.SetYOffset(p.view.YOffset() + p.scroll)
	p.scroll = 0
	c.PrintLines(canvas.Parse(p.view.View()))
	scrollbar(window, c, t, p.view.YOffset(), len(lines))
}
