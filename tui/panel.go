package tui

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// panel returns the rows beside the grid. The story comes before all else: the
// parts above and below it give way when it needs their room.
func (s *screen) panel(p page) []canvas.Line {
	t := s.theme
	width := p.panel.Dx()
	height := p.panel.Dy()
	tell := func(listed int) prose.Section {
		if status := s.status(); t.Measure(status...) > p.status.Dx() {
			return prose.Join(prose.Section{status}, s.alerts(), s.story(listed))
		}
		return prose.Join(s.alerts(), s.story(listed))
	}
	listed := max(1, min(len(s.verdict.Rivals()), height))
	story := tell(listed)
	if s.hint.NeedsRoom() { // its pages hold still as they are turned
		return t.Wrap(width, story...)
	}
	verdict := s.verdictSection()
	cursor := s.cursorSection(width)
	fits := func(sections ...prose.Section) bool { return len(t.Wrap(width, prose.Join(sections...)...)) <= height }
	onClues := len(s.cluesAtCursor()) > 0
	if onClues && !fits(verdict, cursor, story) {
		verdict = append(prose.Section{s.verdict.Headline(t)}, gridRules(t, s.host.Puzzle())...)
	}
	rows := t.Wrap(width, prose.Join(verdict, cursor, story, settersNotes(t, s.host.Puzzle()))...)
	if len(rows) > height && len(story) > 0 && (!onClues || !fits(verdict, cursor, story)) {
		headline := prose.Section{s.verdict.Headline(t)}
		for listed > 1 && !fits(headline, story) {
			listed--
			story = tell(listed)
		}
		rows = t.Wrap(width, prose.Join(headline, story, settersNotes(t, s.host.Puzzle()))...)
	}
	// The figures stand at the foot, where they do not jump as the story changes.
	foot := prose.Section{nil}
	for _, figures := range [...]prose.Section{leftToPlace(t, s.Board(), width), s.solve.Figures(t, s.verdict.Stats())} {
		if more := t.Wrap(width, figures...); len(more) > 0 && len(rows)+1+len(more)+len(foot) <= height {
			foot = slices.Concat(prose.Section{nil}, more, foot)
		}
	}
	if len(foot) == 1 {
		return rows
	}
	return slices.Concat(rows, make(prose.Section, height-len(rows)-len(foot)), foot)
}

// strip returns what is said under the grid when there is no panel.
func (s *screen) strip() prose.Section {
	t := s.theme
	var story prose.Section
	if !s.verdict.Unprompted() {
		story = s.story(1)
	}
	// Each row here costs the grid one, so only the story's first part is told.
	if end := slices.IndexFunc(story, func(line canvas.Line) bool { return line == nil }); end > 0 {
		story = story[:end]
	}
	if status := s.status(); status != nil {
		return slices.Concat(prose.Section{status}, s.alerts(), story)
	}
	if s.hint.Showing() || s.mode()&part.Tools != 0 {
		return append(s.alerts(), story...)
	}
	summary := slices.Concat(s.verdict.Summary(t), t.Text.Line("  "), s.cursorLine(true))
	if s.host.Puzzle().Notes != "" {
		summary = append(summary, prose.Advice(s.theme, "  Press `I` for the setter's notes")...)
	}
	return slices.Concat(prose.Section{summary}, s.alerts(), story)
}

// story is what the first part with something to tell is telling.
func (s *screen) story(listed int) prose.Section {
	for _, p := range s.parts {
		if story := p.Story(s.theme, listed); len(story) > 0 {
			return story
		}
	}
	return nil
}

// alerts are the warnings that stay until they are dealt with.
func (s *screen) alerts() (alerts prose.Section) {
	t := s.theme
	if s.saveErr != nil {
		alerts = prose.Section{append(t.Bad.Line("! \tAutosave failed: "+s.saveErr.Error()+". "), prose.Advice(t, "`W` saves to a file.")...)}
	}
	if alert := s.library.Alert(t); alert != nil && !s.hint.Showing() {
		alerts = append(alerts, alert)
	}
	if alert := s.verdict.Alert(t); alert != nil && !s.hint.Showing() {
		alerts = append(alerts, alert)
	}
	return alerts
}

func (s *screen) verdictSection() prose.Section {
	t := s.theme
	p := s.host.Puzzle()
	counts := []string{prose.Count(p.Givens.Filled(), "given")}
	all := p.AllClues()
	for len(all) > 0 { // they come rule by rule
		rule := all[0].Rule
		before := len(all)
		all = slices.DeleteFunc(all, func(c puzzles.Clue) bool { return c.Rule == rule })
		if rule.Shape() != puzzles.OnCell || rule.Look().Ink == puzzles.Tinted { // parity marks have the legend below
			counts = append(counts, prose.Count(before-len(all), rule.Noun()))
		}
	}
	rows := prose.Section{s.verdict.Headline(t), t.Faint.Line("for the clues: " + strings.Join(counts, ", "))}
	rows = append(rows, gridRules(t, s.host.Puzzle())...)
	if p.Marks.Filled() > 0 {
		var marks [puzzles.Odd + 1]int
		for _, mark := range p.Marks.All() {
			marks[mark]++
		}
		legend := func(parity puzzles.Parity, ground theme.Ground, shape string, style canvas.Style) canvas.Line {
			return canvas.Line{
				style.Over(t.Shades[ground][theme.Unlit]).Span(shape[:1] + canvas.Glue + shape[1:]),
				t.Faint.Span(fmt.Sprint(canvas.Glue, marks[parity], canvas.Glue, parity, "  ")),
			}
		}
		rows = append(rows, append(legend(puzzles.Even, theme.Even, "[]", t.EvenMark), legend(puzzles.Odd, theme.Odd, "()", t.OddMark)...))
	}
	return append(rows, s.verdict.OfEntries(t)...)
}
