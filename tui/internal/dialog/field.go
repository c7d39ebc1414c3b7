package dialog

import (
	"strings"

	"charm.land/bubbles/v2/key"
	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// field is a line of text being typed.
type field struct {
	textinput.Model
	fresh bool // the text is a suggestion, which typing replaces
}

func newField(suggestion string) field {
	input := textinput.New()
	input.KeyMap.Paste.SetEnabled(false) // the terminal's own paste works everywhere
	input.SetVirtualCursor(false)
	input.SetValue(suggestion)
	input.Focus()
	return field{input, suggestion != ""}
}

func (f *field) update(msg tea.Msg) {
	press, isKey := msg.(tea.KeyPressMsg)
	_, isPaste := msg.(tea.PasteMsg)
	if f.fresh && (isPaste || press.Text != "") {
		f.Reset()
	}
	f.fresh = f.fresh && !isKey && !isPaste
	f.Model, _ = f.Update(msg) // its commands only blink the cursor
}

func (f *field) text() string { return strings.TrimSpace(f.Value()) }

// draw shows the text around the cursor, or a placeholder if there is none.
func (f *field) draw(c canvas.Canvas, t *theme.Theme, placeholder string) {
	x := c.Print(0, 0, t.Accent.Span("› "))
	runes := []rune(f.Value() + " ")
	style := t.Text
	if f.fresh {
		style = t.Chosen
	}
	at := f.Position()
	before := runes[max(0, at-c.Width()):at]
	for len(before) > 0 && x+c.Measure(style.Span(string(before))) > c.Width()-2 {
		before = before[1:]
	}
	after := runes[at+1 : min(len(runes), at+1+c.Width())]
	x = c.Print(x, 0, style.Span(string(before)), t.Cursor.Span(string(runes[at])), t.Text.Span(string(after)))
	if f.Value() == "" {
		c.Print(x, 0, t.Shorten(c.Width()-x, t.Faint.Span(placeholder))...)
	}
}

// Prompt asks for a line of text.
type Prompt struct {
	Verb string // what Enter does
	// OnTab, if set, takes the text when Tab is pressed, and moves on to the
	// prompt that TabLeadsTo names.
	OnTab      func(text string)
	TabLeadsTo string

	title, about, problem string
	field                 field
	submit                func(text string)
}

// NewPrompt returns a prompt that starts with a suggestion.
func NewPrompt(title, about, suggestion string, submit func(text string)) *Prompt {
	return &Prompt{Verb: "accept", title: title, about: about, field: newField(suggestion), submit: submit}
}

// Refuse says why the text will not do, and keeps it to be edited.
func (p *Prompt) Refuse(problem string) { p.problem, p.field.fresh = problem, false }

// Update implements [Dialog].
func (p *Prompt) Update(msg tea.Msg) bool {
	switch {
	case pressed(msg, "enter"):
		p.submit(p.field.text())
	case pressed(msg, "tab", "shift+tab") && p.OnTab != nil:
		p.OnTab(p.field.text())
	default:
		p.field.update(msg)
		return false
	}
	return true
}

// Draw implements [Dialog].
func (p *Prompt) Draw(window canvas.Canvas, t *theme.Theme) {
	const width = 56
	text := t.Text.Line(p.about)
	keys := []key.Binding{Bind("enter", p.Verb)}
	if p.problem != "" {
		text = problemLine(t, p.problem)
	}
	if p.OnTab != nil {
		keys = append(keys, Bind("tab", p.TabLeadsTo))
	}
	about := t.Wrap(innerWidth(window, width), text)
	c := frame(window, t, p.title, width, len(about)+2, keys...)
	c.Sub(canvas.Rect(0, 0, c.Width(), c.Height()-1)).PrintLines(about)
	p.field.draw(c.Sub(canvas.Rect(0, c.Height()-1, c.Width(), 1)), t, "")
}
