package dialog

import (
	"fmt"
	"strings"

	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Row is one line of a list.
type Row struct {
	Name   string
	Tag    string // stands on the right
	Detail string // is searched too, and is shown where a preview does not fit
	Note   string // stands under the list while the row is current
}

// List picks one of many things. Typing filters it, word by word.
type List struct {
	title   string
	length  int
	row     func(i int) Row // is called only when needed, since a file can hold a million
	preview func(c canvas.Canvas, t *theme.Theme, i int)
	choose  func(i int)

	search  search
	folded  []string // each row as the search sees it, made at the first search
	matches []int
}

// NewList returns a list that shows a preview of the current row where there is room.
func NewList(
	title string,
	length int,
	row func(i int) Row,
	preview func(c canvas.Canvas, t *theme.Theme, i int),
	choose func(i int),
) *List {
	l := &List{title: title, length: length, row: row, preview: preview, choose: choose}
	l.search.field = newField("")
	l.match()
	return l
}

// match finds the rows that hold every word that is typed.
func (l *List) match() {
	words := strings.Fields(fold(l.search.field.text()))
	l.matches = l.matches[:0]
	for i := range l.length {
		if len(words) == 0 || containsAll(l.foldedRow(i), words) {
			l.matches = append(l.matches, i)
		}
	}
}

// foldedRow returns a row as the search sees it. The rows must first be asked for in order.
func (l *List) foldedRow(i int) string {
	if i == len(l.folded) {
		row := l.row(i)
		l.folded = append(l.folded, fold(row.Name+" "+row.Tag+" "+row.Detail))
	}
	return l.folded[i]
}

func containsAll(text string, words []string) bool {
	for _, word := range words {
		if !strings.Contains(text, word) {
			return false
		}
	}
	return true
}

// current is the index, among all rows, of the current one. There must be a match.
func (l *List) current() int { return l.matches[l.search.rows.current] }

// Update implements [Dialog].
func (l *List) Update(msg tea.Msg) bool {
	event := l.search.update(msg, len(l.matches))
	switch event {
	case textChanged:
		l.match()
	case rowChosen:
		l.choose(l.current())
	}
	return event == rowChosen
}

// Draw implements [Dialog].
func (l *List) Draw(window canvas.Canvas, t *theme.Theme) {
	const width, height = 84, 21
	const narrowestList, gap, previewWidth = 30, 2, 39
	position := min(l.search.rows.current+1, len(l.matches))
	title := fmt.Sprintf("%s · %d of %d", l.title, position, len(l.matches))
	content := frame(window, t, title, width, height, Bind("enter", "open"), arrowsBinding(t))

	listWidth := content.Width() - gap - previewWidth
	if listWidth >= narrowestList {
		l.drawSearch(content.Sub(canvas.Rect(0, 0, listWidth, content.Height())), t)
		if len(l.matches) > 0 {
			l.preview(content.Sub(canvas.Rect(listWidth+gap, 0, previewWidth, content.Height())), t, l.current())
		}
		return
	}
	// One row of detail takes the place of the preview.
	lastRow := content.Height() - 1
	l.drawSearch(content.Rows(0, lastRow), t)
	if len(l.matches) > 0 {
		detail := t.Faint.Span(l.row(l.current()).Detail)
		content.Print(0, lastRow, t.Shorten(content.Width(), detail)...)
	}
}

// drawSearch draws the field, the rows that match, and the current row's note.
func (l *List) drawSearch(c canvas.Canvas, t *theme.Theme) {
	l.search.field.draw(c.Rows(0, 1), t, "type to filter")
	list := c.Rows(1, c.Height()-1)
	if len(l.matches) == 0 {
		list.PrintLines(t.Wrap(list.Width(), nil, t.Keyed(t.Faint, nothingMatches)))
		return
	}
	if note := l.row(l.current()).Note; note != "" {
		const noteRows = 4 // Every note gets the same room, so that the list holds still.
		height := min(noteRows, list.Height()/2)
		top := list.Height() - height
		list.Rows(top, height).PrintLines(t.Wrap(list.Width(), t.Faint.Line(note)))
		list = list.Rows(0, max(1, top-1))
	}
	l.search.rows.draw(list, t, len(l.matches), func(i, width int) canvas.Line {
		row := l.row(l.matches[i])
		return spread(t, width, t.Text.Span(row.Name), t.Faint.Span(" "+row.Tag+" "))
	})
}
