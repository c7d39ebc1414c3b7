package dialog

import (
	"charm.land/bubbles/v2/key"
	"charm.land/bubbles/v2/viewport"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Pager shows text that may be longer than the window, in Bubbles' viewport.
type Pager struct {
	Title string
	Width int
	// Text returns the paragraphs. It is called for each frame, so an action may change them.
	Text    func(t *theme.Theme, width int) []canvas.Line
	Actions []Action
	// Status, if set, returns the answer to the last action, which stays at the foot.
	Status func(t *theme.Theme) canvas.Line

	view viewport.Model
	// scroll is the number of rows still to move by. Keys do not go straight to
	// the viewport, because one may come before Draw has given it any text.
	scroll int
}

// Update implements [Dialog].
func (p *Pager) Update(msg tea.Msg) bool {
	if action := actionFor(msg, p.Actions); action != nil {
		action.Run()
		return action.Closes
	}
	page := max(1, p.view.Height()-1) // One row stays in view, for the eye to hold on to.
	switch {
	case pressed(msg, "q"):
		return true
	case pressed(msg, "j"):
		p.scroll++
	case pressed(msg, "k"):
		p.scroll--
	case pressed(msg, "space"):
		p.scroll += page
	default:
		p.scroll += movement(msg, page)
	}
	return false
}

// Draw implements [Dialog].
func (p *Pager) Draw(window canvas.Canvas, t *theme.Theme) {
	width := innerWidth(window, t, p.Width)
	lines := t.Wrap(width, p.Text(t, width)...)

	var keys []key.Binding
	if len(lines)+t.Frame.GetVerticalFrameSize() > window.Height() {
		keys = append(keys, Bind(t.Pick("↑↓", "j k"), "scroll"))
	}
	for _, action := range p.Actions {
		if action.Help().Key != "" {
			keys = append(keys, action.Binding)
		}
	}
	content := frame(window, t, p.Title, width, len(lines), keys...)
	if p.Status != nil {
		content = footnote(content, t, p.Status(t))
	}

	p.view.SetWidth(content.Width())
	p.view.SetHeight(content.Height())
	p.view.SetContentLines(renderLines(t, lines))
	p.view.SetYOffset(p.view.YOffset() + p.scroll)
	p.scroll = 0
	content.PrintLines(canvas.Parse(p.view.View()))
	scrollbar(window, content, t, p.view.YOffset(), len(lines))
}
