// Package panel chooses the words that stand beside the grid, or under it in a small window.
//
// The parts of the screen each have something to say, and there is seldom room
// for all of it. A panel with room to spare has these sections:
//
//	the verdict         ✓ One solution · easy, and a count of the clues
//	the cursor's cell   r1c1  your 9, and what the clues on it demand
//	the story           alerts, and what a part is telling at length, such as a hint
//	the setter's notes
//	the figures         the size of the model, and the digits left to place
//
// The story matters most, so the others give way when it needs their room.
//
//	panel.go     which sections there is room for
//	story.go     the story, the alerts and the status line
//	cursor.go    the section on the cursor's cell
//	sections.go  the sections on the whole board
package panel

import (
	"slices"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/hint"
	"oddoku/tui/internal/layout"
	"oddoku/tui/internal/library"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/solve"
	"oddoku/tui/internal/sums"
	"oddoku/tui/internal/theme"
	"oddoku/tui/internal/verdict"
)

// Panel holds all that the words of one frame are made from. It changes none of
// it but the cache in Sums.
type Panel struct {
	Theme   *theme.Theme
	Screen  part.Host
	Scene   func() grid.Scene // is asked only where the cursor is
	SaveErr error             // why the last autosave failed, or nil

	Parts   []part.Part // the most pressing first
	Hint    *hint.Hint
	Solve   *solve.Solve
	Verdict *verdict.Verdict
	Library *library.Library
	Sums    *sums.Lister
}

// Beside implements [layout.Text].
func (p *Panel) Beside(width, height, statusWidth int) []canvas.Line {
	// A status that is too long for its own line is told here, before the alerts.
	var longStatus prose.Section
	if status := p.Status(); p.Theme.Measure(status...) > statusWidth {
		longStatus = prose.Section{status}
	}
	story := func(listed int) prose.Section { return prose.Join(longStatus, p.alerts(), p.story(listed)) }
	listed := max(1, min(len(p.Verdict.Rivals()), height))

	// A long hint has the panel to itself, so that its pages hold still as they are turned.
	if p.Hint.NeedsRoom() {
		return p.Theme.Wrap(width, story(listed)...)
	}
	room := room{Charset: p.Theme.Charset, width: width, height: height}
	rows := p.body(room, story, listed)
	return room.withFoot(rows,
		leftToPlace(p.Theme, p.Screen.Board(), width),
		p.Solve.Figures(p.Theme, p.Verdict.Stats()),
	)
}

// body returns the rows above the figures. The story is made by tell, with a list
// in it of at most so many items. If not everything fits, then in this order:
//
//  1. With the cursor on a clue, the verdict shrinks, to keep what the clue demands in view.
//  2. The verdict shrinks to its headline, and the cursor's cell goes.
//  3. The story lists fewer items.
//
// The setter's notes come last, and are simply scrolled out of view.
func (p *Panel) body(room room, tell func(listed int) prose.Section, listed int) []canvas.Line {
	t := p.Theme
	puzzle := p.Screen.Puzzle()
	cursor := p.cursor()
	onClue := len(cursor.clues) > 0

	verdictRows := verdictSection(t, p.Verdict, puzzle)
	cursorRows := cursor.section(room.width >= layout.RoomyPanel)
	story := tell(listed)
	notes := settersNotes(t, puzzle)
	if onClue && !room.fits(verdictRows, cursorRows, story) {
		verdictRows = append(prose.Section{p.Verdict.Headline(t)}, gridRules(t, puzzle)...)
	}
	rows := room.wrap(verdictRows, cursorRows, story, notes)
	if len(rows) <= room.height || len(story) == 0 {
		return rows
	}
	if onClue && room.fits(verdictRows, cursorRows, story) {
		return rows
	}

	headline := prose.Section{p.Verdict.Headline(t)}
	for listed > 1 && !room.fits(headline, story) {
		listed--
		story = tell(listed)
	}
	return room.wrap(headline, story, notes)
}

// Under implements [layout.Text]. Each row of the strip costs the grid one, so it says little.
func (p *Panel) Under(width int) []canvas.Line {
	var story prose.Section
	if !p.Verdict.Unprompted() {
		story = upToBlankRow(p.story(1))
	}
	return p.Theme.Wrap(width, slices.Concat(p.stripLead(), p.alerts(), story)...)
}

// stripLead starts the strip: with the status, or else with the verdict and the
// cursor's cell in one line. A hint or a tool needs neither.
func (p *Panel) stripLead() prose.Section {
	t := p.Theme
	if status := p.Status(); status != nil {
		return prose.Section{status}
	}
	if p.Hint.Showing() || p.Screen.Board().Mode&part.Tools != 0 {
		return nil
	}
	summary := slices.Concat(p.Verdict.Summary(t), t.Text.Line("  "), p.cursor().line(nil))
	if p.Screen.Puzzle().Notes != "" {
		summary = append(summary, prose.Advice(t, "  Press `I` for the setter's notes")...)
	}
	return prose.Section{summary}
}

// upToBlankRow returns the first part of a text.
func upToBlankRow(text prose.Section) prose.Section {
	blank := slices.IndexFunc(text, func(line canvas.Line) bool { return line == nil })
	if blank > 0 {
		return text[:blank]
	}
	return text
}

// room is the size of a panel, against which sections are tried.
type room struct {
	canvas.Charset
	width, height int
}

func (r room) wrap(sections ...prose.Section) []canvas.Line {
	return r.Wrap(r.width, prose.Join(sections...)...)
}

func (r room) fits(sections ...prose.Section) bool { return len(r.wrap(sections...)) <= r.height }

// withFoot adds to some rows those sections that still fit, from the bottom of the
// panel up. There they do not jump as the rows above them change.
func (r room) withFoot(rows []canvas.Line, sections ...prose.Section) []canvas.Line {
	blank := []canvas.Line{nil}
	foot := blank
	for _, section := range sections {
		wrapped := r.Wrap(r.width, section...)
		taller := slices.Concat(blank, wrapped, foot)
		if len(wrapped) > 0 && len(rows)+len(taller) <= r.height {
			foot = taller
		}
	}
	if len(foot) == len(blank) {
		return rows
	}
	gap := make([]canvas.Line, r.height-len(rows)-len(foot))
	return slices.Concat(rows, gap, foot)
}
