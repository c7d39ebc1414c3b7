package palette

import (
	"strings"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// showHelp opens on what most people need or, with a tool in hand, on its keys.
// Every key follows, by topic.
func (p *Palette) showHelp() {
	const helpWidth = 92
	commands := p.commands()
	mode := p.screen.Board().Mode
	text := func(t *theme.Theme, width int) []canvas.Line {
		var first prose.Section
		if mode&part.Tools != 0 {
			first = byTopic(t, commandsOfTool(commands, mode))
		} else {
			first = basicsPage(t, width)
		}
		more := prose.Section{t.Faint.Line("Scroll down for every other key.")}
		return prose.Join(first, more, byTopic(t, commands))
	}
	p.screen.Show(&dialog.Pager{Title: "Keys", Width: helpWidth, Text: text})
}

// commandsOfTool returns the commands that apply with a tool in hand, and not without one.
func commandsOfTool(commands []part.Command, tool part.Mode) []part.Command {
	var found []part.Command
	for _, c := range commands {
		if c.AppliesIn(tool) && !c.AppliesIn(part.NoTool) {
			found = append(found, c)
		}
	}
	return found
}

// byTopic makes a section of each run of commands with the same topic.
func byTopic(t *theme.Theme, commands []part.Command) prose.Section {
	var sections []prose.Section
	for len(commands) > 0 {
		end := 1
		for end < len(commands) && commands[end].Topic == commands[0].Topic {
			end++
		}
		sections = append(sections, topicSection(t, commands[:end]))
		commands = commands[end:]
	}
	return prose.Join(sections...)
}

// topicSection gives each key of one topic a row. The commands that have no key share the last.
func topicSection(t *theme.Theme, commands []part.Command) prose.Section {
	const indent = 16
	section := prose.Section{t.Strong.Line(commands[0].Topic.String())}
	var keyless []string
	for _, c := range commands {
		switch {
		case c.Help().Key != "":
			section = append(section, keyRow(t, c.Help().Key, indent, c.Help().Desc))
		case c.Name != "":
			keyless = append(keyless, c.Name)
		}
	}
	if len(keyless) > 0 {
		section = append(section, keyRow(t, ":", indent, "also finds: "+strings.Join(keyless, " · ")))
	}
	return section
}

// keyRow has some keycaps, and from the column indent on what the keys do.
//
// The full help of Bubbles has no headings, draws one keycap to a row, and cannot wrap.
func keyRow(t *theme.Theme, keys string, indent int, does string) canvas.Line {
	var row canvas.Line
	for name := range strings.FieldsSeq(keys) {
		row = append(row, t.Keycap(name), t.Text.Span(canvas.Glue))
	}
	padding := strings.Repeat(canvas.Glue, max(0, indent-t.Measure(row...)))
	row = append(row, t.Text.Span(padding))
	return append(row, t.Keyed(t.Text, "\t"+does)...)
}
