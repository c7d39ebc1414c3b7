package dialog

import (
	"cmp"
	"strings"

	"charm.land/bubbles/v2/key"
	tea "charm.land/bubbletea/v2"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// Option is one row of a form: a switch, a choice of values, or with no values
// a plain menu item.
type Option struct {
	Label, About string
	Values       []string
	Chosen       int
}

const off, on = "off", "on"

// Switch returns an option that is on or off.
func Switch(label, about string, isOn bool) *Option {
	o := &Option{Label: label, About: about, Values: []string{off, on}}
	if isOn {
		o.Chosen = 1
	}
	return o
}

// Choice returns an option that stands at the first of its values.
func Choice(label, about string, values ...string) *Option {
	return &Option{Label: label, About: about, Values: values}
}

// On reports whether the option has left its first value.
func (o *Option) On() bool { return o.Chosen != 0 }

// Value returns the chosen value.
func (o *Option) Value() string { return o.Values[o.Chosen] }

func (o *Option) line(t *theme.Theme, labelWidth int) canvas.Line {
	label := t.Text.Span(o.Label + strings.Repeat(" ", labelWidth-t.Measure(t.Text.Span(o.Label))))
	switch {
	case len(o.Values) == 0:
		return canvas.Line{label}
	case o.Value() == off:
		return canvas.Line{label, t.Faint.Span("○ " + off)}
	case o.Value() == on:
		return canvas.Line{label, t.Good.Span("● " + on)}
	default:
		return canvas.Line{label, t.Faint.Span("‹ "), t.Strong.Span(o.Value()), t.Faint.Span(" ›")}
	}
}

// Form is a menu, or a set of options.
type Form struct {
	Title   string
	Lead    string // if set, stands above the options
	Verb    string // what Enter does
	Options []*Option
	// Check, if set, says why the options do not go together. The form shows
	// the reason at once, and cannot be submitted until it is gone.
	Check func() error
	// Submit is given the index of the current row.
	Submit func(row int)

	rows    rows
	problem error
}

// Update implements [Dialog].
func (f *Form) Update(msg tea.Msg) bool {
	clicked := f.rows.click(msg, len(f.Options))
	option := f.Options[f.rows.current]
	isItem := len(option.Values) == 0
	switch count := len(option.Values); {
	case pressed(msg, "enter") || clicked && isItem:
		f.check()
		if f.problem == nil {
			f.Submit(f.rows.current)
			return true
		}
	case !isItem && (clicked || pressed(msg, "right", "l", "space")):
		option.Chosen = (option.Chosen + 1) % count
		f.check()
	case !isItem && pressed(msg, "left", "h"):
		option.Chosen = (option.Chosen + count - 1) % count
		f.check()
	case pressed(msg, "j", "tab"):
		f.rows.move(1, len(f.Options))
	case pressed(msg, "k", "shift+tab"):
		f.rows.move(-1, len(f.Options))
	default:
		f.rows.move(movement(msg, len(f.Options)), len(f.Options))
	}
	return false
}

func (f *Form) check() {
	if f.Check != nil {
		f.problem = f.Check()
	}
}

// Draw implements [Dialog].
func (f *Form) Draw(window canvas.Canvas, t *theme.Theme) {
	const width = 54
	inner := innerWidth(window, width)
	labelWidth := 0
	aboutHeight := 2
	keys := []key.Binding{Bind("enter", cmp.Or(f.Verb, "choose")), Bind(t.Pick("↑↓", "j k"), "move")}
	for _, o := range f.Options {
		labelWidth = max(labelWidth, t.Measure(t.Text.Span(o.Label))+2)
		aboutHeight = max(aboutHeight, len(t.Wrap(inner, t.Text.Line(o.About))))
	}
	current := f.Options[f.rows.current]
	if len(current.Values) > 0 {
		keys = []key.Binding{keys[0], Bind(t.Pick("←→", "h l"), "change"), keys[1]}
	}
	about := t.Wrap(inner, t.Faint.Line(current.About))
	if f.problem != nil {
		about = t.Wrap(inner, problemLine(t, Sentence(f.problem.Error())))
	}
	aboutHeight = max(aboutHeight, len(about))

	var lead []canvas.Line
	if f.Lead != "" {
		lead = t.Wrap(inner, t.Text.Line(f.Lead), nil)
	}
	c := frame(window, t, f.Title, width, len(lead)+len(f.Options)+1+aboutHeight, keys...)
	lead = lead[:min(len(lead), c.Height()/2)]
	c.PrintLines(lead)
	c = c.Sub(canvas.Rect(0, len(lead), c.Width(), c.Height()-len(lead)))
	list := c.Sub(canvas.Rect(0, 0, c.Width(), max(1, c.Height()-aboutHeight-1)))
	f.rows.draw(list, t, len(f.Options), func(i, _ int) canvas.Line { return f.Options[i].line(t, labelWidth) })
	scrollbar(window, list, t, f.rows.top, len(f.Options))
	c.Sub(canvas.Rect(0, list.Height()+1, c.Width(), aboutHeight)).PrintLines(about)
}

// Sentence gives an error's text a capital and a full stop. It leaves names
// such as "r4c3" and "oddoku" as they are.
func Sentence(text string) string {
	word, _, _ := strings.Cut(text, " ")
	if word != "" && word != "oddoku" && strings.Trim(word, "abcdefghijklmnopqrstuvwxyz-") == "" {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	if strings.HasSuffix(text, ".") || strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}
