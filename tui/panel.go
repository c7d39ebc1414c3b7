package tui

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/theme"
)

// section is a few paragraphs that belong together.
type section = []canvas.Line

// join sets sections apart by blank rows.
func join(sections ...section) (all section) {
	for _, s := range sections {
		for len(s) > 0 && s[0] == nil {
			s = s[1:]
		}
		if len(all) > 0 && len(s) > 0 {
			all = append(all, nil)
		}
		all = append(all, s...)
	}
	return all
}

// panel returns the rows beside the grid. The story comes before all else: the
// parts above and below it give way when it needs their room.
func (m *model) panel(p page) []canvas.Line {
	t, width, height := m.theme, p.panel.Dx(), p.panel.Dy()
	tell := func(listed int) section {
		if status := m.status(); t.Measure(status...) > p.status.Dx() {
			return join(section{status}, m.alerts(), m.story(listed))
		}
		return join(m.alerts(), m.story(listed))
	}
	listed := max(1, min(len(m.clues.rivals()), height))
	story := tell(listed)
	rows := t.Wrap(width, join(m.verdictSection(), m.cursorSection(), story, m.notes())...)
	if len(rows) > height && len(story) > 0 {
		headline := section{m.headline(&m.clues, judging)}
		for listed > 1 && len(t.Wrap(width, join(headline, story)...)) > height {
			listed--
			story = tell(listed)
		}
		rows = t.Wrap(width, join(headline, story, m.notes())...)
	}
	// The figures stand at the foot, where they do not jump as the story changes.
	foot := section{nil}
	for _, s := range [...]section{m.leftToPlace(width), m.modelSection()} {
		if more := t.Wrap(width, s...); len(more) > 0 && len(rows)+1+len(more)+len(foot) <= height {
			foot = slices.Concat(section{nil}, more, foot)
		}
	}
	if len(foot) == 1 {
		return rows
	}
	return slices.Concat(rows, make(section, height-len(rows)-len(foot)), foot)
}

// strip returns what is said under the grid when there is no panel.
func (m *model) strip() section {
	t := m.theme
	var story section
	if v := m.shownVerdict(); v == nil || v.asked || v.Status == solver.None {
		story = m.story(1)
	}
	// Each row here costs the grid one, so only the story's first part is told.
	if end := slices.IndexFunc(story, func(line canvas.Line) bool { return line == nil }); end > 0 {
		story = story[:end]
	}
	if status := m.status(); status != nil {
		return slices.Concat(section{status}, m.alerts(), story)
	}
	if m.hint != nil || m.tool != 0 {
		return append(m.alerts(), story...)
	}
	summary := m.headline(&m.clues, judging)
	if m.entries.asked {
		summary = append(m.headline(&m.entries, judgingEntries), t.Faint.Span(" with your entries"))
	}
	summary = slices.Concat(summary, t.Text.Line("  "), m.cursorLine())
	if m.puzzle().Notes != "" {
		summary = append(summary, m.advice("  `I` has the setter's notes")...)
	}
	return slices.Concat(section{summary}, m.alerts(), story)
}

// story is what the screen is telling the user at length, if anything. It lists
// at most so many repairs.
func (m *model) story(listed int) section {
	switch {
	case m.jobs.current[solving].slow() && m.progress.Variables > 0:
		return m.progressStory()
	case m.tool != 0:
		return m.toolStory()
	case m.hint != nil:
		return m.hintStory()
	case m.finished && m.mode() == play && m.board.History.Now().Solved.Filled() == 0:
		praise := "★ Finished!"
		if !m.board.HideTimer {
			praise = "★ Finished in " + clock(m.board.Elapsed) + "!"
		}
		return section{m.theme.Good.Line(praise), m.theme.Text.Line("Every rule holds."), m.advice("`N` makes another, `b` browses more.")}
	default:
		return m.verdictStory(listed)
	}
}

func (m *model) progressStory() section {
	t, stats := m.theme, m.progress
	// The external engines report nothing until they end.
	elapsed := max(stats.Elapsed, time.Duration(m.jobs.current[solving].pulses)*pulsePeriod)
	story := section{{t.Accent.Span("Solving"), t.Faint.Span(" · " + duration(elapsed))}, t.Text.Line("Model built: " + modelSize(stats))}
	if m.engine == solver.Builtin {
		story = append(story,
			t.Text.Line(fmt.Sprintf("%d of %d cells fixed", stats.Fixed.Filled(), m.size()*m.size())),
			t.Text.Line(searchFigures(stats)))
	}
	return story
}

func modelSize(stats solver.Stats) string {
	return grouped(stats.Variables) + canvas.Glue + "binaries · " + count(stats.Constraints, "constraint")
}

// alerts are the warnings that stay until they are dealt with.
func (m *model) alerts() (alerts section) {
	t := m.theme
	if m.saveErr != nil {
		alerts = section{append(t.Bad.Line("! \tAutosave failed: "+m.saveErr.Error()+". "), m.advice("`W` saves to a file.")...)}
	}
	if len(m.warnings) > 0 && m.hint == nil {
		advice := " `esc` dismisses."
		if len(m.warnings) > 1 {
			advice = fmt.Sprintf(" `I` lists %d more, `esc` dismisses.", len(m.warnings)-1)
		}
		alerts = append(alerts, slices.Concat(t.Warn.Line("! \t"), t.Text.Line(dialog.Sentence(m.warnings[0])), m.advice(advice)))
	}
	return alerts
}

func (m *model) notes() section {
	if m.puzzle().Notes == "" {
		return nil
	}
	const most = 1000 // the rest is a key away
	text, more := m.puzzle().Notes, section{}
	if len(text) > most {
		text, more = strings.ToValidUTF8(text[:most], "")+"…", section{m.advice("`I` has them in full.")}
	}
	return append(section{m.theme.Faint.Line("The setter's notes"), m.theme.Text.Line(text)}, more...)
}

func (m *model) verdictSection() section {
	t, p := m.theme, m.puzzle()
	clues := "for the clues: " + count(p.Givens.Filled(), "given")
	if len(p.Cages) > 0 {
		clues += ", " + count(len(p.Cages), "cage")
	}
	s := section{m.headline(&m.clues, judging), t.Faint.Line(clues)}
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
		s = append(s, append(legend(puzzles.Even, theme.Even, "[]", t.EvenMark), legend(puzzles.Odd, theme.Odd, "()", t.OddMark)...))
	}
	if m.entries.asked || m.entries.Status != "" {
		s = append(s, m.headline(&m.entries, judgingEntries), t.Faint.Line("for the clues and your entries"))
	}
	return s
}

func (m *model) cursorSection() section {
	s := section{m.cursorLine()}
	for _, clash := range m.clashes {
		if slices.Contains(clash.Cells, m.board.Cursor) {
			return append(s, m.theme.Bad.Line(dialog.Sentence(clash.Reason)))
		}
	}
	return s
}

// cursorLine says in words what is in the cell under the cursor.
func (m *model) cursorLine() canvas.Line {
	c := m.board.Cursor
	square := m.board.History.Now().Square(c)
	var facts []string
	tell := func(known bool, fact string) {
		if known {
			facts = append(facts, fact)
		}
	}
	tell(square.Given != 0, "given "+square.Given.String())
	tell(square.Entry != 0 && !square.Solved, "your "+square.Entry.String())
	tell(square.Solved, "solved as "+square.Entry.String())
	tell(square.Mark != puzzles.Unmarked, square.Mark.String())
	tell(square.EntryMark != puzzles.Unmarked, square.EntryMark.String()+", you say")
	cage, caged := moves.CageAt(m.puzzle(), c)
	tell(caged, "cage of "+strconv.Itoa(cage.Sum))
	for _, house := range m.houses {
		extra := house.Kind > puzzles.RegionHouse && house.Kind != puzzles.CageHouse && house.Kind != puzzles.PositionHouse
		tell(extra && slices.Contains(house.Cells, c) && !slices.Contains(facts, house.Kind.String()), house.Kind.String())
	}
	if v := m.shownVerdict(); v != nil && v.Candidates.Size() > 0 && square.Given+square.Entry == 0 {
		tell(true, "can be "+listDigits(v.Candidates.At(c)))
	} else {
		tell(square.Pencil != 0, "pencilled "+listDigits(square.Pencil))
	}
	return canvas.Line{m.theme.Accent.Span(c.String()), m.theme.Text.Span("  " + strings.Join(facts, " · "))}
}

func (m *model) modelSection() section {
	t := m.theme
	if m.clues.stats.Variables == 0 {
		return nil
	}
	engine := m.engine.Title() + " engine"
	if last := m.lastSolve; last != nil && last.engine == m.engine {
		engine += " · " + duration(last.Elapsed)
	}
	return section{t.Faint.Line("Model"), t.Text.Line(modelSize(m.clues.stats)), t.Text.Line(engine)}
}

// leftToPlace counts, for each digit, the cells that still want it.
func (m *model) leftToPlace(width int) section {
	t, n := m.theme, m.size()
	if m.mode() != play || m.finished {
		return nil
	}
	placed := make([]int, n+1)
	for c := range m.puzzle().Cells() {
		placed[moves.DigitAt(m.game(), c)]++
	}
	s, column := section{t.Faint.Line("Left to place")}, len(strconv.Itoa(n))
	for d := 1; d <= n; d++ {
		if (d-1)%(width/(column+1)) == 0 {
			s = append(s, nil, nil)
		}
		digit, left := t.Strong, strconv.Itoa(n-placed[d])
		if placed[d] >= n {
			digit, left = t.Faint, "·"
		}
		s[len(s)-2] = append(s[len(s)-2], digit.Span(fmt.Sprintf("%*d ", column, d)))
		s[len(s)-1] = append(s[len(s)-1], t.Faint.Span(fmt.Sprintf("%*s ", column, left)))
	}
	return s
}
