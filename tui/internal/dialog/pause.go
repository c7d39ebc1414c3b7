package dialog

import (
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Pause stands in the place of the board until a key or a click.
type Pause struct{ Text string }

// Update implements [Dialog].
func (*Pause) Update(msg tea.Msg) bool {
	switch msg.(type) {
	case tea.KeyPressMsg, tea.MouseClickMsg:
		return true
	default:
		return false
	}
}

// Draw implements [Dialog].
func (p *Pause) Draw(window canvas.Canvas, t *theme.Theme) {
	const width = 36
	lines := t.Wrap(innerWidth(window, t, width), t.Text.Line(p.Text))
	content := frame(window, t, "Paused", width, len(lines), Bind("any key", "play on"))
	content.PrintLines(lines)
}
