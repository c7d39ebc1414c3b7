package dialog

import (
	"fmt"
	"slices"

	"charm.land/bubbles/v2/key"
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
	lines := t.Wrap(innerWidth(window, width), t.Text.Line(p.Text))
	frame(window, t, "Paused", width, len(lines), Bind("any key", "play on")).PrintLines(lines)
}

// Selectable shows a long word of ASCII, such as a link, from edge to edge with
// nothing else on its rows. The screen leaves the mouse to the terminal meanwhile.
type Selectable struct {
	Heading func(t *theme.Theme) canvas.Line
	Text    string
	Actions []Action

	top, height int
}

// Update implements [Dialog].
func (s *Selectable) Update(msg tea.Msg) bool {
	for _, action := range s.Actions {
		if pressed(msg, action.Keys()...) {
			action.Run()
			return action.Closes
		}
	}
	s.top = max(0, s.top+movement(msg, s.height))
	return pressed(msg, "enter", "q")
}

// Draw implements [Dialog].
func (s *Selectable) Draw(window canvas.Canvas, t *theme.Theme) {
	window.Fill(t.Text)
	heading := t.Wrap(window.Width(), s.Heading(t))
	heading = heading[:min(len(heading), window.Height()/3)]
	window.PrintLines(heading)

	rows := slices.Collect(slices.Chunk([]byte(s.Text), window.Width()))
	s.height = max(1, window.Height()-len(heading)-3)
	s.top = max(0, min(s.top, (len(rows)-1)/s.height*s.height)) // whole pages, so that no row is selected twice
	end := min(len(rows), s.top+s.height)
	for y, row := range rows[s.top:end] {
		window.Print(0, len(heading)+1+y, t.Text.Span(string(row)))
	}

	var keys []key.Binding
	if len(rows) > s.height {
		keys = append(keys, Bind("pgdown", fmt.Sprintf("rows %d-%d of %d", s.top+1, end, len(rows))))
	}
	for _, action := range s.Actions {
		keys = append(keys, action.Binding)
	}
	window.Print(0, window.Height()-1, HelpLine(t, window.Width(), keys, Bind("esc", "close", "esc"))...)
}

// Is reports whether a dialog is of one type.
func Is[T Dialog](d Dialog) bool {
	_, is := d.(T)
	return is
}
