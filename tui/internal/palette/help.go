package palette

import (
	"slices"
	"strings"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

const (
	helpWidth    = 92
	basicsWidth  = 36 // of one column
	basicsIndent = 12
	topicIndent  = 16
)

// basic is a key that most people need.
type basic struct {
	keys, does string
}

type basicsGroup struct {
	heading string
	keys    []basic
}

// basics returns the two columns that fill the first screen of the help at 80×24.
func basics() [2][]basicsGroup {
	return [2][]basicsGroup{{
		{"Play", []basic{
			{"arrows", "move, or click a cell"},
			{"1-9", "put a digit"},
			{"0", "clear the cell"},
			{"p", "pencil marks on or off"},
			{"f", "fill in all pencil marks"},
			{"u", "undo"},
			{"C", "restart the puzzle"},
		}},
		{"Get help", []basic{
			{"H", "hint; again for more"},
			{"v", "check for mistakes"},
			{"S", "show the solution"},
			{"I", "read the puzzle's rules"},
			{":", "search every command"},
		}},
	}, {
		{"Type in a puzzle", []basic{
			{"n", "start an empty grid"},
			{"1-9 .", "a given; skip a cell"},
			{"e o", "mark a cell even; odd"},
			{"backspace", "take back a cell"},
			{"r", "add dots, cages, lines"},
			{"a", "apply the offered repair"},
			{"tab", "go to play, or back"},
		}},
		{"Puzzles", []basic{
			{"N", "new game, at any level"},
			{"b", "built-in puzzles"},
			{"ctrl+o", "open a file, or paste"},
			{"X", "print or export"},
			{"q", "quit; the board is saved"},
		}},
	}}
}

// showHelp opens on what most people need or, with a tool in hand, on its keys.
// Every key follows, by topic.
func (p *Palette) showHelp() {
	commands := p.commands()
	mode := p.screen.Board().Mode
	p.screen.Show(&dialog.Pager{Title: "Keys", Width: helpWidth, Text: func(t *theme.Theme, width int) []canvas.Line {
		first := basicsPage(t, width)
		if mode&part.Tools != 0 {
			ofOthers := func(c part.Command) bool { return c.Modes&mode == 0 || c.Modes&part.NoTool != 0 }
			first = topics(t, slices.DeleteFunc(slices.Clone(commands), ofOthers))
		}
		more := prose.Section{t.Faint.Line("Scroll down for every other key.")}
		return prose.Join(first, more, topics(t, commands))
	}})
}

func basicsPage(t *theme.Theme, width int) prose.Section {
	var columns [2]prose.Section
	for i, groups := range basics() {
		for _, group := range groups {
			section := prose.Section{t.Strong.Line(group.heading)}
			for _, b := range group.keys {
				section = append(section, keyRow(t, b.keys, basicsIndent, b.does))
			}
			columns[i] = prose.Join(columns[i], section)
		}
	}
	const gap = 2
	if width < 2*basicsWidth+gap {
		return prose.Join(columns[0], columns[1])
	}
	var page prose.Section
	for i, left := range columns[0] {
		page = append(page, slices.Concat(padded(t, left, basicsWidth+gap), columns[1][i]))
	}
	return page
}

// topics gives each key a row. The commands of a topic that have none share one.
func topics(t *theme.Theme, commands []part.Command) (text prose.Section) {
	for len(commands) > 0 {
		topic := commands[0].Topic
		section := prose.Section{t.Strong.Line(topic.String())}
		var keyless []string
		for ; len(commands) > 0 && commands[0].Topic == topic; commands = commands[1:] {
			if c := commands[0]; c.Help().Key != "" {
				section = append(section, keyRow(t, c.Help().Key, topicIndent, c.Help().Desc))
			} else if c.Name != "" {
				keyless = append(keyless, c.Name)
			}
		}
		if keyless != nil {
			section = append(section, keyRow(t, ":", topicIndent, "also finds: "+strings.Join(keyless, " · ")))
		}
		text = prose.Join(text, section)
	}
	return text
}

// keyRow has some keys, and from a column on what they do.
func keyRow(t *theme.Theme, keys string, indent int, does string) canvas.Line {
	var caps canvas.Line
	for name := range strings.FieldsSeq(keys) {
		caps = append(caps, t.Keycap(name), t.Text.Span(canvas.Glue))
	}
	return slices.Concat(padded(t, caps, indent), t.Keyed(t.Text, "\t"+does))
}

func padded(t *theme.Theme, line canvas.Line, width int) canvas.Line {
	return append(slices.Clip(line), t.Text.Span(strings.Repeat(canvas.Glue, max(0, width-t.Measure(line...)))))
}
