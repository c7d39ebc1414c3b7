package dialog

import (
	"strings"

	"charm.land/bubbles/v2/textinput"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// field is a line of text being typed. Bubbles' textinput does the editing.
type field struct {
	input     textinput.Model
	suggested bool // the text is an untouched suggestion, which typing replaces
}

func newField(suggestion string) field {
	input := textinput.New()
	input.KeyMap.Paste.SetEnabled(false) // The terminal's own paste works everywhere.
	input.SetVirtualCursor(false)
	input.SetValue(suggestion)
	input.Focus()
	return field{input: input, suggested: suggestion != ""}
}

func (f *field) update(msg tea.Msg) {
	press, isKey := msg.(tea.KeyPressMsg)
	_, isPaste := msg.(tea.PasteMsg)
	if f.suggested && (isPaste || press.Text != "") {
		f.input.Reset()
	}
	if isKey || isPaste {
		f.suggested = false
	}
	f.input, _ = f.input.Update(msg) // Its commands only blink the cursor.
}

// text returns what is typed, without the spaces around it.
func (f *field) text() string { return strings.TrimSpace(f.input.Value()) }

// draw shows as much of the text around the cursor as fits, or a placeholder if there is no text.
//
// The View of textinput cannot know how wide the text is in ASCII, and so could scroll the cursor out of sight.
func (f *field) draw(c canvas.Canvas, t *theme.Theme, placeholder string) {
	x := c.Print(0, 0, t.Accent.Span("› "))
	runes := []rune(f.input.Value() + " ") // The cursor stands on this space at the end of the text.
	cursor := f.input.Position()

	const cursorWidth = 2 // It may stand on a wide character.
	room := c.Width() - x - cursorWidth
	before := runes[max(0, cursor-c.Width()):cursor]
	for len(before) > 0 && c.Measure(canvas.Span{Text: string(before)}) > room {
		before = before[1:]
	}
	after := runes[cursor+1 : min(len(runes), cursor+1+c.Width())]

	style := t.Text
	if f.suggested {
		style = t.Chosen
	}
	x = c.Print(x, 0, style.Span(string(before)), t.Cursor.Span(string(runes[cursor])), t.Text.Span(string(after)))
	if f.input.Value() == "" {
		c.Print(x, 0, t.Shorten(c.Width()-x, t.Faint.Span(placeholder))...)
	}
}
