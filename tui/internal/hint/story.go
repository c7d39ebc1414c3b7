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

// Story implements [part.Part].
func (h *Hint) Story(t *theme.Theme, _ int) prose.Section {
	shown := h.shown
	if shown == nil {
		return nil
	}
	step := shown.step()
	count := ""
	if len(shown.Steps) > 1 {
		count = fmt.Sprintf("Step %d of %d. ", shown.at.step+1, len(shown.Steps))
	}
	if shown.at.page == look {
		return prose.Section{
			{t.Hint.Span("Hint"), t.Faint.Span(" · where to look")},
			{t.Faint.Span(count), t.Text.Span(step.Look)},
			prose.Advice(t, "`H` says why, `esc` dismisses."),
		}
	}
	story := prose.Section{{t.Hint.Span("Hint"), t.Faint.Span(" · why · "), t.Strong.Span(string(step.Technique))}}
	if shown.at.page == why {
		story = append(story, canvas.Line{t.Faint.Span(count), t.Text.Span(step.Text)})
	} else {
		link := fmt.Sprintf("Link %s of %s.", prose.Grouped(int(shown.at.page)+1), prose.Grouped(len(step.Links)))
		story = append(story, t.Faint.Line(count+strings.ReplaceAll(link, " ", canvas.Glue)))
		story = append(story, shown.tellLink(t)...)
	}
	return append(story, prose.Advice(t, shown.advice()))
}

// tellLink gives the suppositions that stand, and then the link under its number on the board.
func (p *progress) tellLink(t *theme.Theme) (told prose.Section) {
	links := p.picture.standing
	var supposed []string
	for _, link := range links[:len(links)-1] {
		if link.Supposed {
			supposed = append(supposed, fmt.Sprintf("%s=%s", link.Cell, link.Digit))
		}
	}
	if supposed != nil {
		told = append(told, canvas.Line{t.Faint.Span("If "), t.Supposed.Span(strings.Join(supposed, ", ")), t.Faint.Span(":")})
	}
	told = append(told, canvas.Line{t.Hint.Span(fmt.Sprintf("%d. ", len(links))), t.Text.Span(links[len(links)-1].Text)})
	if p.at.page == ending(p.step()) {
		told = append(told, t.Strong.Line("So "+outcome(p.step())+"."))
	}
	return told
}

func (p *progress) advice() string {
	switch step := p.step(); {
	case p.at.page == why && step.TooLong():
		return fmt.Sprintf("`]` walks its %s. `H` takes it as proved. `enter` gives the digit.", prose.Count(len(step.Links), "link"))
	case p.at.page < ending(step) && step.Links[p.at.page].Depth > 1:
		return "`H` next, `[` back, `>` skips this case."
	case p.at.page < ending(step):
		return "`H` next, `[` back, `>` skips to the end."
	case p.at.step < p.made:
		return "This step is made. `H` goes on."
	case len(p.Steps) > p.at.step+1:
		return "`H` makes this step, `enter` all of them."
	default:
		return "`H` makes the move, `esc` dismisses."
	}
}

// Legend explains the marks that the hint has put on the board, if there are any.
func (h *Hint) Legend(t *theme.Theme) canvas.Line {
	if h.shown == nil {
		return nil
	}
	return h.shown.picture.Legend(t)
}

// outcome says in a clause what a step changes.
func outcome(step solver.Step) string {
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
