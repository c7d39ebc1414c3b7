package dialog

import (
	"strings"

	"charm.land/bubbles/v2/help"
	"charm.land/bubbles/v2/key"
	"charm.land/lipgloss/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// HelpLine lists as many bindings as fit, and then the pinned ones, which are never left out.
func HelpLine(t *theme.Theme, width int, bindings []key.Binding, pinned ...key.Binding) canvas.Line {
	view := help.Model{Styles: t.Help}
	end := view.ShortHelpView(pinned)

	const lastSpace = 1 // Each entry ends in a space, and the last one may fall off the line.
	room := width + lastSpace - lipgloss.Width(end)
	view.SetWidth(max(room, 1)) // A width of 0 would mean no limit.
	start := view.ShortHelpView(bindings)
	start = strings.TrimSuffix(start, " ") // The help leaves this before an ellipsis, and we have none.

	// The help puts a space with no style after each key. It becomes the keycap's right edge.
	line := canvas.Parse(start + end)[0]
	for i, span := range line {
		if span.Style == (canvas.Style{}) {
			line[i].Style = t.Key
		}
	}
	return line
}
