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
	Chosen       int // an index into Values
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

// isItem reports whether the option is a plain menu item.
func (o *Option) isItem() bool { return len(o.Values) == 0 }

// turn goes to the next (1) or the previous (-1) value, round the ends.
func (o *Option) turn(by int) { o.Chosen = (o.Chosen + by + len(o.Values)) % len(o.Values) }

func (o *Option) line(t *theme.Theme, labelWidth int) canvas.Line {
	padding := strings.Repeat(" ", labelWidth-t.Measure(t.Text.Span(o.Label)))
	label := t.Text.Span(o.Label + padding)
	switch {
	case o.isItem():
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

	rows    rowCursor
	problem error // what Check said last
}

func (f *Form) current() *Option { return f.Options[f.rows.current] }

// Update implements [Dialog].
func (f *Form) Update(msg tea.Msg) bool {
	count := len(f.Options)
	clicked := f.rows.click(msg, count)
	option := f.current()
	switch {
	case pressed(msg, "enter"), clicked && option.isItem():
		f.check()
		if f.problem == nil {
			f.Submit(f.rows.current)
			return true
		}
	case !option.isItem() && (clicked || pressed(msg, "right", "l", "space")):
		option.turn(1)
		f.check()
	case !option.isItem() && pressed(msg, "left", "h"):
		option.turn(-1)
		f.check()
	case pressed(msg, "j", "tab"):
		f.rows.move(1, count)
	case pressed(msg, "k", "shift+tab"):
		f.rows.move(-1, count)
	default:
		f.rows.move(movement(msg, count), count)
	}
	return false
}

func (f *Form) check() {
	if f.Check != nil {
		f.problem = f.Check()
	}
}

// Draw implements [Dialog]. From the top it draws the lead, the options, a blank
// row, and what is said about the current option.
func (f *Form) Draw(window canvas.Canvas, t *theme.Theme) {
	const wantedWidth = 54
	width := innerWidth(window, t, wantedWidth)
	var lead []canvas.Line
	if f.Lead != "" {
		lead = t.Wrap(width, t.Text.Line(f.Lead), nil)
	}
	about := t.Wrap(width, f.about(t))
	aboutHeight := max(len(about), f.tallestAbout(t, width))
	content := frame(window, t, f.Title, width, len(lead)+len(f.Options)+1+aboutHeight, f.keys(t)...)

	lead = lead[:min(len(lead), content.Height()/2)]
	content.PrintLines(lead)
	content = content.Rows(len(lead), content.Height()-len(lead))

	list := content.Rows(0, max(1, content.Height()-aboutHeight-1))
	labelWidth := f.labelWidth(t)
	f.rows.draw(list, t, len(f.Options), func(i, _ int) canvas.Line { return f.Options[i].line(t, labelWidth) })
	scrollbar(window, list, t, f.rows.top, len(f.Options))
	content.Rows(list.Height()+1, aboutHeight).PrintLines(about)
}

// about is the text under the options.
func (f *Form) about(t *theme.Theme) canvas.Line {
	if f.problem != nil {
		return problemLine(t, Sentence(f.problem.Error()))
	}
	return t.Faint.Line(f.current().About)
}

// tallestAbout is the room that is kept under the options, so that the frame
// holds still as the cursor moves.
func (f *Form) tallestAbout(t *theme.Theme, width int) int {
	const leastRows = 2
	tallest := leastRows
	for _, option := range f.Options {
		tallest = max(tallest, len(t.Wrap(width, t.Text.Line(option.About))))
	}
	return tallest
}

// labelWidth is the column at which the values start.
func (f *Form) labelWidth(t *theme.Theme) int {
	const gap = 2
	widest := 0
	for _, option := range f.Options {
		widest = max(widest, t.Measure(t.Text.Span(option.Label)))
	}
	return widest + gap
}

func (f *Form) keys(t *theme.Theme) []key.Binding {
	submit := Bind("enter", cmp.Or(f.Verb, "choose"))
	move := Bind(t.Pick("↑↓", "j k"), "move")
	if f.current().isItem() {
		return []key.Binding{submit, move}
	}
	return []key.Binding{submit, Bind(t.Pick("←→", "h l"), "change"), move}
}
