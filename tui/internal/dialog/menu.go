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
	Key     string // the key that does the same without the menu
	Aliases string // further words that find it
	About   string // a sentence on it, with `keys` in backquotes
	State   string // stands beside the name, if the thing is in use
	Verb    string // what Enter does
	Refusal error  // why it cannot be run, or nil
	Run     func()
}

// Menu runs one of some items. Typing filters it, and the best match comes first.
type Menu struct {
	title   string
	items   []Item
	matches []Item
	search  search
}

// NewMenu returns a menu with its first item current.
func NewMenu(title string, items []Item) *Menu {
	return &Menu{title: title, items: items, matches: items, search: search{field: newField("")}}
}

// closeness says how well an item matches a search. The best comes first.
type closeness int

const (
	exact        closeness = iota // the whole name, the name up to its colon, or the key
	startOfName                   // "hid" for "hidden single"
	wordsOfName                   // "sin hid" for the same
	wordsOfAlias                  // some of the words are among the aliases
	wordsOfAbout                  // some of the words are in the sentence
	insideName                    // "den"
	runTogether                   // "xwing" for "X-Wing"
	noMatch
)

func (item Item) closenessTo(typed string) closeness {
	search := foldHyphens(typed)
	name := foldHyphens(item.Name)
	switch {
	case search == name, strings.HasPrefix(name, search+":"), typed == item.Key:
		return exact
	case strings.HasPrefix(name, search):
		return startOfName
	case hasWords(name, search):
		return wordsOfName
	case hasWords(name+" "+item.Aliases, search):
		return wordsOfAlias
	case hasWords(name+" "+item.Aliases+" "+item.About, search):
		return wordsOfAbout
	case strings.Contains(name, search):
		return insideName
	case strings.HasPrefix(strings.ReplaceAll(name, " ", ""), search):
		return runTogether
	default:
		return noMatch
	}
}

// foldHyphens is [fold], and also lets "anti king" find "Anti-king".
func foldHyphens(text string) string { return strings.ReplaceAll(fold(text), "-", " ") }

// hasWords reports whether each word of a search starts a word of the text, or is the plural of one.
func hasWords(text, search string) bool {
	text = " " + foldHyphens(text)
	for word := range strings.FieldsSeq(search) {
		singular := strings.TrimSuffix(word, "s")
		if !strings.Contains(text, " "+word) && !strings.Contains(text, " "+singular+" ") {
			return false
		}
	}
	return true
}

// match finds the items for what is typed, and sorts them.
func (m *Menu) match() {
	typed := m.search.field.text()
	if typed == "" {
		m.matches = m.items
		return
	}
	m.matches = nil
	for _, item := range m.items {
		if item.closenessTo(typed) != noMatch {
			m.matches = append(m.matches, item)
		}
	}
	// Of two names that match alike, the shorter comes first, since more of it was typed.
	slices.SortStableFunc(m.matches, func(a, b Item) int {
		return cmp.Or(
			cmp.Compare(a.closenessTo(typed), b.closenessTo(typed)),
			cmp.Compare(len(a.Name), len(b.Name)),
		)
	})
}

// current returns the current item. There must be a match.
func (m *Menu) current() Item { return m.matches[m.search.rows.current] }

// Update implements [Dialog].
func (m *Menu) Update(msg tea.Msg) bool {
	event := m.search.update(msg, len(m.matches))
	switch {
	case event == textChanged:
		m.match()
	case event == rowChosen && m.current().Refusal == nil:
		m.current().Run()
		return true
	}
	return false
}

// Draw implements [Dialog].
func (m *Menu) Draw(window canvas.Canvas, t *theme.Theme) {
	const width, height, aboutRows = 60, 18, 3
	title := fmt.Sprintf("%s · %d of %d", m.title, len(m.matches), len(m.items))
	content := frame(window, t, title, width, height, m.keys(t)...)
	m.search.field.draw(content.Rows(0, 1), t, "type to search")

	aboutHeight := min(aboutRows, content.Height()/3)
	aboutTop := content.Height() - aboutHeight
	content.Rows(aboutTop, aboutHeight).PrintLines(t.Wrap(content.Width(), m.about(t)))

	list := content.Rows(1, max(1, aboutTop-2)) // The field and a blank row take two.
	m.search.rows.draw(list, t, len(m.matches), func(i, width int) canvas.Line {
		return m.matches[i].line(t, width)
	})
	scrollbar(window, list, t, m.search.rows.top, len(m.matches))
}

// keys offers Enter only if it would do something.
func (m *Menu) keys(t *theme.Theme) []key.Binding {
	if len(m.matches) == 0 || m.current().Refusal != nil {
		return []key.Binding{arrowsBinding(t)}
	}
	return []key.Binding{Bind("enter", m.current().Verb), arrowsBinding(t)}
}

// about is the text under the list.
func (m *Menu) about(t *theme.Theme) canvas.Line {
	switch {
	case len(m.matches) == 0:
		return t.Keyed(t.Faint, nothingMatches)
	case m.current().Refusal != nil:
		return problemLine(t, Sentence(m.current().Refusal.Error()))
	default:
		return t.Keyed(t.Text, m.current().About)
	}
}

func (item Item) line(t *theme.Theme, width int) canvas.Line {
	switch {
	case item.State != "":
		return spread(t, width, t.Strong.Span(item.Name), t.Good.Span(" ✓ "+item.State+" "))
	case item.Refusal != nil && item.Key != "":
		return spread(t, width, t.Faint.Span(item.Name), t.Faint.Span("  "+item.Key+" "))
	case item.Refusal != nil:
		return spread(t, width, t.Faint.Span(item.Name), t.Faint.Span(" does not fit "))
	case item.Key != "":
		return spread(t, width, t.Text.Span(item.Name), t.Keycap(item.Key))
	default:
		return t.Text.Line(item.Name)
	}
}
