package dialog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Item is one thing that a menu can do.
type Item struct {
	Name    string
	Key     string // that does the same without the menu
	Aliases string // further words that find it
	About   string // with `keys` in backquotes
	State   string // beside the name, if it is in use
	Verb    string // what Enter does
	Refusal error  // why it cannot be run
	Run     func()
}

// Menu runs one of some items. Typing filters it, and the best match comes first.
type Menu struct {
	title          string
	items, matches []Item
	filter         field
	rows           rows
}

// NewMenu returns a menu with its first item current.
func NewMenu(title string, items []Item) *Menu {
	return &Menu{title: title, items: items, matches: items, filter: newField("")}
}

// distance ranks an item for a search, from 0 for its very name. It is −1 if it does not match.
func (item Item) distance(search string) int {
	plain := func(text string) string { return strings.ReplaceAll(fold(text), "-", " ") }
	typed := search
	search = plain(search)
	name := plain(item.Name)
	has := func(text string) bool {
		return !slices.ContainsFunc(strings.Fields(search), func(word string) bool {
			return !strings.Contains(" "+plain(text), " "+word) && !strings.Contains(" "+plain(text), " "+strings.TrimSuffix(word, "s")+" ")
		})
	}
	known := name + " " + item.Aliases
	return slices.Index([]bool{
		search == "" || search == name || strings.HasPrefix(name, search+":") || typed == item.Key, strings.HasPrefix(name, search), has(name), has(known), has(known + " " + item.About), strings.Contains(name, search),
		strings.HasPrefix(strings.ReplaceAll(name, " ", ""), search), // "xwing"
	}, true)
}

func (m *Menu) match() {
	search := m.filter.text()
	m.rows, m.matches = rows{}, slices.DeleteFunc(slices.Clone(m.items), func(item Item) bool { return item.distance(search) < 0 })
	if search != "" {
		// Of two names that match alike, the search is more of the shorter.
		slices.SortStableFunc(m.matches, func(a, b Item) int {
			return cmp.Or(cmp.Compare(a.distance(search), b.distance(search)), cmp.Compare(len(a.Name), len(b.Name)))
		})
	}
}

// Update implements [Dialog].
func (m *Menu) Update(msg tea.Msg) bool {
	before := m.rows.current
	filter := m.filter.text()
	clickedTwice := m.rows.click(msg, len(m.matches)) && m.rows.current == before
	if (clickedTwice || pressed(msg, "enter")) && len(m.matches) > 0 {
		item := m.matches[m.rows.current]
		if item.Refusal == nil {
			item.Run()
		}
		return item.Refusal == nil
	}
	if by := movement(msg, m.rows.drawn.Dy()); by != 0 {
		m.rows.move(by, len(m.matches))
	} else if m.filter.update(msg); m.filter.text() != filter {
		m.match()
	}
	return false
}

// Draw implements [Dialog].
func (m *Menu) Draw(window canvas.Canvas, t *theme.Theme) {
	const width, height, aboutRows = 60, 18, 3
	keys := []key.Binding{Bind(t.Pick("↑↓", "up down"), "move")}
	about := t.Keyed(t.Faint, nothingMatches)
	if len(m.matches) > 0 {
		if item := m.matches[m.rows.current]; item.Refusal != nil {
			about = problemLine(t, Sentence(item.Refusal.Error()))
		} else {
			keys, about = slices.Insert(keys, 0, Bind("enter", item.Verb)), t.Keyed(t.Text, item.About)
		}
	}
	c := frame(window, t, fmt.Sprintf("%s · %d of %d", m.title, len(m.matches), len(m.items)), width, height, keys...)
	m.filter.draw(c.Sub(canvas.Rect(0, 0, c.Width(), 1)), t, "type to search")
	foot := c.Height() - min(aboutRows, c.Height()/3)
	c.Sub(canvas.Rect(0, foot, c.Width(), c.Height()-foot)).PrintLines(t.Wrap(c.Width(), about))
	list := c.Sub(canvas.Rect(0, 1, c.Width(), max(1, foot-2)))
	m.rows.draw(list, t, len(m.matches), func(i, width int) canvas.Line {
		switch item := m.matches[i]; {
		case item.State != "":
			return spread(t, width, t.Strong.Span(item.Name), t.Good.Span(" ✓ "+item.State+" "))
		case item.Refusal != nil && item.Key != "":
			return spread(t, width, t.Faint.Span(item.Name), t.Faint.Span("  "+item.Key+" "))
		case item.Key != "":
			return spread(t, width, t.Text.Span(item.Name), t.Keycap(item.Key))
		case item.Refusal != nil:
			return spread(t, width, t.Faint.Span(item.Name), t.Faint.Span(" does not fit "))
		default:
			return t.Text.Line(item.Name)
		}
	})
	scrollbar(window, list, t, m.rows.top, len(m.matches))
}
