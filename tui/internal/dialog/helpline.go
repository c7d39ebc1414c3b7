package dialog

import (
	"slices"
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

// HelpCache remembers the last result of [HelpLine], which would otherwise take a
// tenth of each frame although few keys change it. The zero value is ready to use.
type HelpCache struct {
	theme            *theme.Theme
	width            int
	bindings, pinned []key.Binding
	line             canvas.Line
}

// Line returns what [HelpLine] would. Neither its arguments nor its result may be changed afterwards.
func (c *HelpCache) Line(t *theme.Theme, width int, bindings, pinned []key.Binding) canvas.Line {
	known := t == c.theme && width == c.width && sameHelp(bindings, c.bindings) && sameHelp(pinned, c.pinned)
	if !known {
		line := HelpLine(t, width, bindings, pinned...)
		*c = HelpCache{theme: t, width: width, bindings: bindings, pinned: pinned, line: line}
	}
	return c.line
}

func sameHelp(a, b []key.Binding) bool {
	return slices.EqualFunc(a, b, func(a, b key.Binding) bool { return a.Help() == b.Help() })
}
