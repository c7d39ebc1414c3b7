package dialog

import (
	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Prompt asks for a line of text.
type Prompt struct {
	Verb string // what Enter does
	// OnTab, if set, takes the text when Tab is pressed, and moves on to the
	// prompt that TabLeadsTo names.
	OnTab      func(text string)
	TabLeadsTo string

	title   string
	about   string
	problem string // is shown in place of about
	field   field
	submit  func(text string)
}

// NewPrompt returns a prompt that starts with a suggestion.
func NewPrompt(title, about, suggestion string, submit func(text string)) *Prompt {
	return &Prompt{Verb: "accept", title: title, about: about, field: newField(suggestion), submit: submit}
}

// Refuse says why the text will not do, and keeps it to be edited.
func (p *Prompt) Refuse(problem string) {
	p.problem = problem
	p.field.suggested = false
}

// Update implements [Dialog].
func (p *Prompt) Update(msg tea.Msg) bool {
	switch {
	case pressed(msg, "enter"):
		p.submit(p.field.text())
		return true
	case pressed(msg, "tab", "shift+tab") && p.OnTab != nil:
		p.OnTab(p.field.text())
		return true
	default:
		p.field.update(msg)
		return false
	}
}

// Draw implements [Dialog].
func (p *Prompt) Draw(window canvas.Canvas, t *theme.Theme) {
	const width = 56
	const fieldRows = 2 // a blank row, and the field
	text := t.Text.Line(p.about)
	if p.problem != "" {
		text = problemLine(t, p.problem)
	}
	about := t.Wrap(innerWidth(window, t, width), text)

	keys := []key.Binding{Bind("enter", p.Verb)}
	if p.OnTab != nil {
		keys = append(keys, Bind("tab", p.TabLeadsTo))
	}
	content := frame(window, t, p.title, width, len(about)+fieldRows, keys...)
	lastRow := content.Height() - 1
	content.Rows(0, lastRow).PrintLines(about)
	p.field.draw(content.Rows(lastRow, 1), t, "")
}
