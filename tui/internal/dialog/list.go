package dialog

import (
	"fmt"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

const nothingMatches = "Nothing matches. `backspace` widens the search."

// Row is one line of a list. The filter looks at Detail as well. Note stands
// under the list while the row is current.
type Row struct{ Name, Tag, Detail, Note string }

// List picks one of many things. Typing filters it, word by word.
type List struct {
	title   string
	length  int
	row     func(i int) Row // made when needed: a file can hold a million
	preview func(c canvas.Canvas, t *theme.Theme, i int)
	choose  func(i int)

	filter  field
	folded  []string // each row as the filter sees it, from the first search on
	matches []int
	rows    rows
}

// NewList returns a list that shows a preview of the current row where there is room.
func NewList(title string, length int, row func(i int) Row, preview func(c canvas.Canvas, t *theme.Theme, i int), choose func(i int)) *List {
	l := &List{title: title, length: length, row: row, preview: preview, choose: choose, filter: newField("")}
	l.match()
	return l
}

// fold is text as a search sees it. Nobody types the × of 9×9, and many spell as Americans do.
func fold(text string) string {
	text = strings.ReplaceAll(strings.ToLower(text), "×", "x")
	return strings.ReplaceAll(strings.ReplaceAll(text, "color", "colour"), "center", "centre")
}

// spread sets a name on the left of a row, and a tag on the right.
func spread(t *theme.Theme, width int, name, tag canvas.Span) canvas.Line {
	line := t.Shorten(width-t.Measure(tag), name)
	return append(line, t.Text.Span(strings.Repeat(" ", max(0, width-t.Measure(line...)-t.Measure(tag)))), tag)
}

func (l *List) match() {
	words := strings.Fields(fold(l.filter.text()))
	l.matches = l.matches[:0]
	l.rows = rows{}
	for i := range l.length {
		if len(words) > 0 && i == len(l.folded) {
			row := l.row(i)
			l.folded = append(l.folded, fold(row.Name+" "+row.Tag+" "+row.Detail))
		}
		if !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(l.folded[i], word) }) {
			l.matches = append(l.matches, i)
		}
	}
}

// Update implements [Dialog].
func (l *List) Update(msg tea.Msg) bool {
	before := l.rows.current
	filter := l.filter.text()
	clickedTwice := l.rows.click(msg, len(l.matches)) && l.rows.current == before
	if (clickedTwice || pressed(msg, "enter")) && len(l.matches) > 0 {
		l.choose(l.matches[l.rows.current])
		return true
	}
	if by := movement(msg, l.rows.drawn.Dy()); by != 0 {
		l.rows.move(by, len(l.matches))
	} else if l.filter.update(msg); l.filter.text() != filter {
		l.match()
	}
	return false
}

// Draw implements [Dialog].
func (l *List) Draw(window canvas.Canvas, t *theme.Theme) {
	const narrowestList, previewWidth, gap = 30, 39, 2
	title := fmt.Sprintf("%s · %d of %d", l.title, min(l.rows.current+1, len(l.matches)), len(l.matches))
	c := frame(window, t, title, 84, 21, Bind("enter", "open"), Bind(t.Pick("↑↓", "up down"), "move"))
	width := c.Width()
	detail := 1
	if width >= narrowestList+gap+previewWidth {
		width = width - previewWidth - gap
		detail = 0
	}
	l.filter.draw(c.Sub(canvas.Rect(0, 0, width, 1)), t, "type to filter")
	list := c.Sub(canvas.Rect(0, 1, width, c.Height()-1-detail))
	if len(l.matches) == 0 {
		list.PrintLines(t.Wrap(width, nil, t.Keyed(t.Faint, nothingMatches)))
		return
	}
	if note := l.row(l.matches[l.rows.current]).Note; note != "" {
		const noteRows = 4 // the same for each row, so that the list holds still
		rows := min(noteRows, list.Height()/2)
		list.Sub(canvas.Rect(0, list.Height()-rows, width, rows)).PrintLines(t.Wrap(width, t.Faint.Line(note)))
		list = list.Sub(canvas.Rect(0, 0, width, max(1, list.Height()-rows-1)))
	}
	l.rows.draw(list, t, len(l.matches), func(i, width int) canvas.Line {
		row := l.row(l.matches[i])
		return spread(t, width, t.Text.Span(row.Name), t.Faint.Span(" "+row.Tag+" "))
	})
	current := l.matches[l.rows.current]
	if detail > 0 {
		c.Print(0, c.Height()-1, t.Shorten(width, t.Faint.Span(l.row(current).Detail))...)
	} else {
		l.preview(c.Sub(canvas.Rect(width+gap, 0, previewWidth, c.Height())), t, current)
	}
}
