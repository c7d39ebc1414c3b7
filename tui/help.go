package tui

import (
	"fmt"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/theme"
)

func (m *model) showHelp() {
	m.show(&dialog.Pager{Title: "Keys", Width: 92, Text: func(t *theme.Theme, _ int) []canvas.Line {
		var text section
		topic := ""
		for _, c := range m.commands {
			if c.Help().Key == "" {
				continue
			}
			if c.topic != topic {
				topic = c.topic
				text = join(text, section{t.Strong.Line(topic)})
			}
			text = append(text, canvas.Line{t.Key.Span(fmt.Sprintf("%-13s\t", c.Help().Key)), t.Text.Span(c.Help().Desc)})
		}
		return text
	}})
}

// helpAction opens the help over a pager, to which Esc then returns.
func (m *model) helpAction() dialog.Action {
	return dialog.Action{Binding: dialog.Bind("", "", "?", "f1"), Run: m.showHelp}
}

func (m *model) showAbout() {
	p, path, warnings := m.puzzle(), m.board.File.Path, m.warnings
	rules := []string{fmt.Sprintf("Each row, column and %s holds 1 to %d once.", map[bool]string{false: "box", true: "region"}[p.IsJigsaw()], p.Size())}
	tell := func(applies bool, rule string) {
		if applies {
			rules = append(rules, rule)
		}
	}
	tell(p.Marks.Filled() > 0, "A cell marked [ ] holds an even digit, one marked ( ) an odd digit.")
	for _, named := range namedRules() {
		tell(p.Rules.Has(named.rule), named.about)
	}
	tell(len(p.Cages) > 0, "The digits of a cage all differ, and add up to the number above it.")
	tell(len(p.Houses) > 0, "The digits inside a double outline all differ.")
	tell(len(p.Magic) > 0, "A magic square holds 1–9, and its rows, columns and any drawn diagonals add up to 15.")

	m.show(&dialog.Pager{Title: "About this puzzle", Width: 68, Actions: []dialog.Action{m.helpAction()}, Text: func(t *theme.Theme, _ int) []canvas.Line {
		list := func(heading string, items ...string) (s section) {
			for _, item := range items {
				if item != "" {
					s = append(s, t.Text.Line(item))
				}
			}
			if s == nil {
				return nil
			}
			return append(section{t.Faint.Line(heading)}, s...)
		}
		return join(
			section{{t.Strong.Span(titleOf(p)), t.Text.Span(byline(p))}},
			list("Rules of "+p.Kind(), rules...), list("The setter's notes", p.Notes), list("File", path),
			list("Warnings", warnings[:min(len(warnings), 200)]...),
		)
	}})
}
