package hint

import (
	"fmt"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Story implements [part.Part]. It is the words of the page.
func (h *Hint) Story(t *theme.Theme, _ int) prose.Section {
	if h.shown == nil {
		return nil
	}
	return h.shown.story(t)
}

// Legend explains the marks that the hint has put on the grid, if there are any.
func (h *Hint) Legend(t *theme.Theme) canvas.Line {
	if h.shown == nil {
		return nil
	}
	return h.shown.picture.Legend(t)
}

func (w *walkthrough) story(t *theme.Theme) prose.Section {
	step := w.step()
	stepNumber := ""
	if len(w.Steps) > 1 {
		stepNumber = fmt.Sprintf("Step %d of %d. ", w.at.step+1, len(w.Steps))
	}
	if w.at.page == lookPage {
		return prose.Section{
			{t.Hint.Span("Hint"), t.Faint.Span(" · where to look")},
			{t.Faint.Span(stepNumber), t.Text.Span(step.Look)},
			prose.Advice(t, "`H` says why, `esc` dismisses."),
		}
	}
	story := prose.Section{{t.Hint.Span("Hint"), t.Faint.Span(" · why · "), t.Strong.Span(string(step.Technique))}}
	if w.at.page == whyPage {
		story = append(story, canvas.Line{t.Faint.Span(stepNumber), t.Text.Span(step.Text)})
	} else {
		linkNumber := fmt.Sprintf("Link %s of %s.", prose.Grouped(int(w.at.page)+1), prose.Grouped(len(step.Links)))
		story = append(story, t.Faint.Line(stepNumber+strings.ReplaceAll(linkNumber, " ", canvas.Glue)))
		story = append(story, w.linkStory(t)...)
	}
	return append(story, prose.Advice(t, w.keysAdvice()))
}

// linkStory gives the suppositions in force, and then the link under its number on the grid.
func (w *walkthrough) linkStory(t *theme.Theme) (story prose.Section) {
	links := w.picture.inForce
	last := len(links) - 1
	var suppositions []string
	for _, link := range links[:last] {
		if link.Supposed {
			suppositions = append(suppositions, fmt.Sprintf("%s=%s", link.Cell, link.Digit))
		}
	}
	if len(suppositions) > 0 {
		list := t.Supposed.Span(strings.Join(suppositions, ", "))
		story = append(story, canvas.Line{t.Faint.Span("If "), list, t.Faint.Span(":")})
	}
	number := t.Hint.Span(fmt.Sprintf("%d. ", len(links)))
	story = append(story, canvas.Line{number, t.Text.Span(links[last].Text)})
	if w.at.page == lastPage(w.step()) {
		story = append(story, t.Strong.Line("So "+conclusion(w.step())+"."))
	}
	return story
}

// keysAdvice says what the keys do on a page that gives a reason.
func (w *walkthrough) keysAdvice() string {
	step := w.step()
	hasMoreLinks := w.at.page < lastPage(step)
	switch {
	case w.at.page == whyPage && step.TooLong():
		links := prose.Count(len(step.Links), "link")
		return "`]` walks its " + links + ". `H` takes it as proved. `enter` gives the digit."
	case hasMoreLinks && step.Links[w.at.page].Depth > 1:
		return "`H` next, `[` back, `>` skips this case."
	case hasMoreLinks:
		return "`H` next, `[` back, `>` skips to the end."
	case w.at.step < w.made:
		return "This step is made. `H` goes on."
	case w.at.step+1 < len(w.Steps):
		return "`H` makes this step, `enter` all of them."
	default:
		return "`H` makes the move, `esc` dismisses."
	}
}

// conclusion says in a clause what a step changes, such as "r1c1 is not 2 or 3".
func conclusion(step solver.Step) string {
	if len(step.Place) > 0 {
		return fmt.Sprintf("%s is %s", step.Place[0].Cell, step.Place[0].Digit)
	}
	cells := slices.Compact(cellsOf(step.Eliminate))
	if len(cells) != 1 {
		return prose.Count(len(step.Eliminate), "candidate") + " are ruled out"
	}
	var digits puzzles.Digits
	for _, out := range step.Eliminate {
		digits |= puzzles.DigitsOf(out.Digit)
	}
	return fmt.Sprintf("%s is not %s", cells[0], strings.ReplaceAll(prose.Digits(digits), canvas.Glue, " or "))
}
