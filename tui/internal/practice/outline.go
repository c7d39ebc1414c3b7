package practice

import (
	"context"
	"fmt"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// findOutline works out the path from the clues alone, whatever has been played.
func (p *Practice) findOutline() {
	if err := p.screen.Puzzle().Validate(); err != nil {
		p.screen.RefusePuzzle(err)
		return
	}
	s := p.solver
	start := p.screen.Puzzle()
	p.screen.Start(jobs.Hinting, "Following the hints", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, deadline)
		defer cancel()
		path, err := s.Outline(ctx, start)
		return func() {
			switch {
			case err != nil:
				p.screen.Fail(prose.Plain(err), "`H` gives one hint at a time.")
			case path.Outcome == solver.Unsolvable:
				p.screen.Say(part.Bad, "There is no path: the clues have no solution.", "")
			case len(path.Steps) > 0:
				p.showOutline(path)
			case path.Outcome == solver.Ambiguous:
				p.screen.Say(part.Warning, "There is no first step: the puzzle has several solutions.", "`v` shows where.")
			default:
				p.screen.Say(part.Neutral, "There is no path: the clues fill the grid.", "")
			}
		}
	})
}

// showOutline lists the hardest step, and then all of them in order.
func (p *Practice) showOutline(path solver.Hint) {
	steps := path.Steps
	peak := path.Hardest()
	places := []int{peak}
	for i := range steps {
		places = append(places, i)
	}
	row := func(i int) dialog.Row {
		at := places[i]
		r := dialog.Row{Name: fmt.Sprintf("%3d %s", at+1, steps[at].Technique), Tag: fmt.Sprintf("%.1f", steps[at].Score), Detail: steps[at].Look}
		if i == 0 {
			r.Name = "Hardest: " + string(steps[at].Technique)
		} else if at == peak {
			r.Tag = "hardest " + r.Tag
		}
		return r
	}
	preview := func(c canvas.Canvas, t *theme.Theme, i int) {
		at := places[i]
		text := prose.Section{
			{t.Faint.Span(fmt.Sprintf("Step %d of %d · ", at+1, len(steps))), t.Strong.Span(string(steps[at].Technique))},
			t.Text.Line(steps[at].Text),
		}
		if path.Outcome == solver.Ambiguous {
			text = slices.Insert(text, 0, t.Warn.Line("The path ends early: there are several solutions."))
		}
		c.PrintLines(t.Wrap(c.Width(), prose.Join(text, prose.Section{prose.Advice(t, "`enter` goes to the board before it.")})...))
	}
	p.screen.Show(dialog.NewList("Path of hints", len(places), row, preview, func(i int) { p.jump(steps, places[i]) }))
}

// jump replaces the player's progress with the board just before a step, as one move.
func (p *Practice) jump(steps []solver.Step, at int) {
	if !p.screen.ReadyToAsk() {
		return
	}
	p.screen.ReadyToShow()
	p.screen.Edit(fmt.Sprintf("the jump to step %d", at+1), func(s *history.State) {
		*s = history.NewState(puzzles.NewGame(s.Puzzle))
		s.Pencil = moves.Open(s.Game)
		moves.Follow(s, steps[:at]...)
	})
	p.screen.Say(part.Good, fmt.Sprintf("Before step %d of %d: %s.", at+1, len(steps), steps[at].Technique), "`H` gives a hint, `u` goes back.")
}
