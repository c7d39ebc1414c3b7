package dialog

import (
	"strings"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/theme"
)

const nothingMatches = "Nothing matches. `backspace` widens the search."

// search is what a [List] and a [Menu] share: a field to type in, above the rows that match.
type search struct {
	field field
	rows  rowCursor
}

// searchEvent is what the owner of a search has to act on.
type searchEvent int

const (
	noEvent     searchEvent = iota
	textChanged             // the matches must be found anew
	rowChosen               // by Enter, or by a click on the row that is current already
)

// update handles a message, while there are count matches.
func (s *search) update(msg tea.Msg, count int) searchEvent {
	rowBefore := s.rows.current
	clicked := s.rows.click(msg, count)
	clickedAgain := clicked && s.rows.current == rowBefore
	if count > 0 && (clickedAgain || pressed(msg, "enter")) {
		return rowChosen
	}
	if by := movement(msg, s.rows.pageSize()); by != 0 {
		s.rows.move(by, count)
		return noEvent
	}
	textBefore := s.field.text()
	s.field.update(msg)
	if s.field.text() == textBefore {
		return noEvent
	}
	s.rows = rowCursor{}
	return textChanged
}

// arrowsBinding is the help for moving where letters would be typed into a field.
func arrowsBinding(t *theme.Theme) key.Binding { return Bind(t.Pick("↑↓", "up down"), "move") }

// fold is text as a search sees it. Nobody types the × of 9×9, and many spell as Americans do.
func fold(text string) string {
	text = strings.ToLower(text)
	text = strings.ReplaceAll(text, "×", "x")
	text = strings.ReplaceAll(text, "color", "colour")
	return strings.ReplaceAll(text, "center", "centre")
}
