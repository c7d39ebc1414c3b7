package library

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

func (l *Library) showAbout() {
	p := l.screen.Puzzle()
	path := l.screen.Board().File.Path
	warnings := l.warnings
	basic := fmt.Sprintf("Each row, column and %s holds 1 to %d once.", map[bool]string{false: "box", true: "region"}[p.IsJigsaw()], p.Size())

	l.screen.Show(&dialog.Pager{Title: "About this puzzle", Width: 68, Actions: []dialog.Action{l.screen.HelpAction()}, Text: func(t *theme.Theme, _ int) []canvas.Line {
		list := func(heading string, items ...string) (s prose.Section) {
			for _, item := range items {
				if item != "" {
					s = append(s, t.Text.Line(item))
				}
			}
			if s == nil {
				return nil
			}
			return append(prose.Section{t.Faint.Line(heading)}, s...)
		}
		return prose.Join(
			prose.Section{{t.Strong.Span(prose.Title(p)), t.Text.Span(prose.Byline(p))}},
			append(list("Rules of "+p.Kind(), basic), legend(t, p.InUse())...), list("The setter's notes", p.Notes), list("File", path),
			list("Warnings", warnings[:min(len(warnings), 200)]...),
		)
	}})
}

// legend tells each rule beside its sign on the board.
func legend(t *theme.Theme, rules []puzzles.Rule) (rows prose.Section) {
	const column = 7
	for _, rule := range rules {
		sign := grid.Sign(t, rule)
		gap := strings.Repeat(canvas.Glue, max(1, column-t.Measure(sign)))
		rows = append(rows, canvas.Line{sign, t.Text.Span(gap + "\t" + rule.Sentence())})
	}
	return rows
}
