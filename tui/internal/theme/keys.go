package theme

import (
	"strings"

	"oddoku/tui/internal/canvas"
)

// Keycap draws the name of a key as a key, so that it is never taken for a word.
func (t *Theme) Keycap(name string) canvas.Span {
	return t.Key.Span(canvas.Glue + strings.ReplaceAll(name, " ", canvas.Glue) + canvas.Glue)
}

// Keyed styles the program's own words, in which `keys` stand in backquotes.
// Text from a user or a file must not go through it.
func (t *Theme) Keyed(style canvas.Style, text string) canvas.Line {
	var line canvas.Line
	for i, piece := range strings.Split(text, "`") {
		inBackquotes := i%2 == 1
		if inBackquotes {
			line = append(line, t.Keycap(piece))
		} else {
			line = append(line, style.Span(piece))
		}
	}
	return line
}
