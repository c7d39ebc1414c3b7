package part

import (
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Tone is how a notice is meant.
type Tone uint8

// The tones.
const (
	Neutral Tone = iota
	Good
	Warning
	Bad
)

// Notice is a message to the user, in the status line. It stays until the next key.
// The zero Notice says nothing, so to send it clears the line.
type Notice struct {
	Tone   Tone
	Text   string
	Advice string // what to do next, with `keys` in backquotes

	Failure       bool // it reports an error, and answers no question
	NeedsSolution bool // the advice is dropped if the clues turn out to have none
}

// Line styles the notice. It returns nil if there is none.
func (n Notice) Line(t *theme.Theme) canvas.Line {
	if n.Text == "" {
		return nil
	}
	styles := [...]canvas.Style{Neutral: t.Text, Good: t.Good, Warning: t.Warn, Bad: t.Bad}
	style := styles[n.Tone]
	style.Attr &^= canvas.Bold
	return append(style.Line(n.Text+" "), prose.Advice(t, n.Advice)...)
}
