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

// mostWarningsListed bounds the page, since a file may have a warning for each of its lines.
const mostWarningsListed = 200

// showAbout opens the page with the puzzle's rules, notes, file and warnings.
func (l *Library) showAbout() {
	p := l.screen.Puzzle()
	path := l.screen.Board().File.Path
	warnings := l.warnings[:min(len(l.warnings), mostWarningsListed)]
	text := func(t *theme.Theme, _ int) []canvas.Line {
		return prose.Join(
			prose.Section{{t.Strong.Span(prose.Title(p)), t.Text.Span(prose.Byline(p))}},
			append(underHeading(t, "Rules of "+p.Kind(), basicRule(p)), legend(t, p.InUse())...),
			underHeading(t, "The setter's notes", p.Notes),
			underHeading(t, "File", path),
			underHeading(t, "Warnings", warnings...),
		)
	}
	l.screen.Show(&dialog.Pager{
		Title:   "About this puzzle",
		Width:   68,
		Text:    text,
		Actions: []dialog.Action{l.screen.HelpAction()},
	})
}

func basicRule(p puzzles.Puzzle) string {
	region := "box"
	if p.IsJigsaw() {
		region = "region"
	}
	return fmt.Sprintf("Each row, column and %s holds 1 to %d once.", region, p.Size())
}

// underHeading returns a heading and the paragraphs that are not empty, or nil if all are.
func underHeading(t *theme.Theme, heading string, paragraphs ...string) prose.Section {
	section := prose.Section{t.Faint.Line(heading)}
	for _, paragraph := range paragraphs {
		if paragraph != "" {
			section = append(section, t.Text.Line(paragraph))
		}
	}
	if len(section) == 1 {
		return nil
	}
	return section
}

// legend tells each rule beside its sign on the board.
func legend(t *theme.Theme, rules []puzzles.Rule) (rows prose.Section) {
	const signWidth = 7
	for _, rule := range rules {
		sign := grid.Sign(t, rule)
		gap := strings.Repeat(canvas.Glue, max(1, signWidth-t.Measure(sign)))
		rows = append(rows, canvas.Line{sign, t.Text.Span(gap + "\t" + rule.Sentence())})
	}
	return rows
}
