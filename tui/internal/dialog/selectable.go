package dialog

import (
	"fmt"
	"slices"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Selectable shows a long word of ASCII, such as a link, so that it can be
// selected with the mouse: from edge to edge, with no frame and nothing else on
// its rows. The screen leaves the mouse to the terminal meanwhile.
type Selectable struct {
	Heading func(t *theme.Theme) canvas.Line
	Text    string
	Actions []Action

	top      int // the first row in view
	pageSize int // the number of rows that fit, as of the last Draw
}

// Update implements [Dialog].
func (s *Selectable) Update(msg tea.Msg) bool {
	if action := actionFor(msg, s.Actions); action != nil {
		action.Run()
		return action.Closes
	}
	s.top = max(0, s.top+movement(msg, s.pageSize))
	return pressed(msg, "enter", "q")
}

// Draw implements [Dialog].
func (s *Selectable) Draw(window canvas.Canvas, t *theme.Theme) {
	window.Fill(t.Text)
	heading := t.Wrap(window.Width(), s.Heading(t))
	heading = heading[:min(len(heading), window.Height()/3)]
	window.PrintLines(heading)

	// A viewport would fill its last page with rows of the one before, which would then be selected twice.
	const otherRows = 3 // a blank row on either side of the text, and the help line
	rows := slices.Collect(slices.Chunk([]byte(s.Text), window.Width()))
	s.pageSize = max(1, window.Height()-len(heading)-otherRows)
	lastPage := (len(rows) - 1) / s.pageSize
	s.top = max(0, min(s.top, lastPage*s.pageSize))
	end := min(len(rows), s.top+s.pageSize)
	for y, row := range rows[s.top:end] {
		window.Print(0, len(heading)+1+y, t.Text.Span(string(row)))
	}

	var keys []key.Binding
	if len(rows) > s.pageSize {
		keys = append(keys, Bind("pgdown", fmt.Sprintf("rows %d-%d of %d", s.top+1, end, len(rows))))
	}
	for _, action := range s.Actions {
		keys = append(keys, action.Binding)
	}
	window.Print(0, window.Height()-1, HelpLine(t, window.Width(), keys, closeBinding())...)
}
