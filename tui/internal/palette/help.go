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

// basic is a key that most people need, in a mode where it does what is said.
type basic struct {
	mode       part.Mode
	keys, does string
}

type basicsGroup struct {
	heading string
	keys    []basic
}

// basics returns the two columns that fill the first screen of the help at 80×24.
func basics() [2][]basicsGroup {
	const play, setUp = part.Play, part.SetUp
	return [2][]basicsGroup{{
		{"Play", []basic{
			{play, "arrows", "move, or click a cell"},
			{play, "1-9", "put a digit"},
			{play, "0", "clear the cell"},
			{play, "p", "pencil marks on or off"},
			{play, "f", "fill in all pencil marks"},
			{play, "u", "undo"},
			{play, "C", "restart the puzzle"},
		}},
		{"Get help", []basic{
			{play, "H", "hint; again for more"},
			{play, "v", "check for mistakes"},
			{play, "S", "show the solution"},
			{play, "I", "read the puzzle's rules"},
			{play, ":", "search every command"},
		}},
	}, {
		{"Type in a puzzle", []basic{
			{play, "n", "start an empty grid"},
			{setUp, "1-9 .", "a given; skip a cell"},
			{setUp, "e o", "mark a cell even; odd"},
			{setUp, "backspace", "take back a cell"},
			{setUp, "r", "add dots, cages, lines"},
			{setUp, "a", "apply the offered repair"},
			{setUp, "tab", "go to play, or back"},
		}},
		{"Puzzles", []basic{
			{play, "N", "new game, at any level"},
			{play, "b", "built-in puzzles"},
			{play, "ctrl+o", "open a file, or paste"},
			{play, "X", "print or export"},
			{play, "q", "quit; the board is saved"},
		}},
	}}
}

// showHelp opens on what most people need or, with a tool in hand, on its keys.
// Every key follows, by topic.
func (p *Palette) showHelp() {
	commands, mode := p.commands(), p.screen.Board().Mode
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
