package tui

import (
	"image"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/editor"
	"oddoku/tui/internal/part"
)

// mouse reads the mouse against the page that was last laid out.
type mouse struct{ *hub }

func (m mouse) handle(msg tea.MouseMsg) {
	event := msg.Mouse()
	switch msg.(type) {
	case tea.MouseClickMsg:
		m.click(event)
	case tea.MouseMotionMsg:
		place, onBoard := m.placeUnder(event)
		if onBoard && event.Button == tea.MouseLeft {
			m.editor.Drag(place)
		}
	case tea.MouseReleaseMsg:
		m.editor.Release()
	case tea.MouseWheelMsg:
		m.wheel(event)
	}
}

func pointOf(event tea.Mouse) image.Point { return image.Pt(event.X, event.Y) }

func (m mouse) click(event tea.Mouse) {
	onOtherTab := pointOf(event).In(header(m).otherTab())
	place, onBoard := m.placeUnder(event)
	switch {
	case event.Button == tea.MouseLeft && onOtherTab:
		m.switchMode()
	case event.Button == tea.MouseLeft && onBoard:
		m.notice = part.Notice{}
		m.editor.Click(place)
	case event.Button == tea.MouseRight && onBoard:
		m.editor.RightClick(place)
	}
}

// placeUnder returns where on the board the mouse is. On a line of the grid, the
// place has the cells around it, and the last of those for a tool that wants one cell.
func (m mouse) placeUnder(event tea.Mouse) (place editor.Place, onBoard bool) {
	cells := m.window.Page.PlaceAt(pointOf(event))
	if len(cells) == 0 {
		return editor.Place{}, false
	}
	first, last := cells[0], cells[len(cells)-1]
	place = editor.Place{
		Cell:   last,
		Adding: event.Mod&(tea.ModCtrl|tea.ModAlt|tea.ModShift) != 0,
	}
	size := m.host.Size()
	if len(cells) > 1 && first.Within(size) && last.Within(size) {
		place.Around = cells
	}
	return place, true
}

// wheel scrolls the text or, over a grid that is too large, moves the cursor so that the grid follows.
func (m mouse) wheel(event tea.Mouse) {
	var down, right int
	switch event.Button {
	case tea.MouseWheelUp:
		down = -1
	case tea.MouseWheelDown:
		down = 1
	case tea.MouseWheelLeft:
		right = -1
	case tea.MouseWheelRight:
		right = 1
	}
	if !m.window.Page.IsOnCell(pointOf(event)) {
		m.window.TextTop += down
		return
	}
	to := m.board.Cursor
	to.Row += down
	to.Col += right
	if m.window.Page.Scrolls && to.Within(m.host.Size()) {
		m.editor.FinishNumber()
		m.host.MoveCursor(to)
	}
}
