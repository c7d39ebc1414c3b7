package practice

import (
	"context"
	"fmt"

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

// findOutline starts the job that works out the path from the clues alone, whatever has been played.
func (p *Practice) findOutline() {
	clues := p.screen.Puzzle()
	if err := clues.Validate(); err != nil {
		p.screen.RefusePuzzle(err)
		return
	}
	s := p.solver
	p.screen.Start(jobs.Hinting, "Following the hints", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, deadline)
		defer cancel()
		path, err := s.Outline(ctx, clues)
		return func() {
			switch {
			case err != nil:
				p.screen.Fail(prose.Plain(err), "`H` gives one hint at a time.")
			case path.Outcome == solver.Unsolvable:
				p.screen.Say(part.Bad, "There is no path: the clues have no solution.", "")
			case len(path.Steps) > 0:
				o := outline{Hint: path, hardest: path.Hardest(), screen: p.screen}
				p.screen.Show(dialog.NewList("Path of hints", 1+len(path.Steps), o.row, o.preview, o.jump))
			case path.Outcome == solver.Ambiguous:
				p.screen.Say(part.Warning, "There is no first step: the puzzle has several solutions.",
					"`v` shows where.")
			default:
				p.screen.Say(part.Neutral, "There is no path: the clues fill the grid.", "")
			}
		}
	})
}

// outline is a path of hints as a list. Row 0 is the hardest step, and the rows
// after it are all the steps in order.
type outline struct {
	solver.Hint
	hardest int // the index of the hardest step
	screen  part.Host
}

// stepOn returns the index of the step on a row.
func (o outline) stepOn(row int) int {
	if row == 0 {
		return o.hardest
	}
	return row - 1
}

func (o outline) row(row int) dialog.Row {
	at := o.stepOn(row)
	step := o.Steps[at]
	r := dialog.Row{
		Name:   fmt.Sprintf("%3d %s", at+1, step.Technique),
		Tag:    fmt.Sprintf("%.1f", step.Score),
		Detail: step.Look,
	}
	if row == 0 {
		r.Name = "Hardest: " + string(step.Technique)
	} else if at == o.hardest {
		r.Tag = "hardest " + r.Tag
	}
	return r
}

func (o outline) preview(c canvas.Canvas, t *theme.Theme, row int) {
	at := o.stepOn(row)
	step := o.Steps[at]
	var text prose.Section
	if o.Outcome == solver.Ambiguous {
		text = append(text, t.Warn.Line("The path ends early: there are several solutions."))
	}
	number := fmt.Sprintf("Step %d of %d · ", at+1, len(o.Steps))
	text = append(text, canvas.Line{t.Faint.Span(number), t.Strong.Span(string(step.Technique))})
	text = append(text, t.Text.Line(step.Text))
	advice := prose.Section{prose.Advice(t, "`enter` goes to the board before it.")}
	c.PrintLines(t.Wrap(c.Width(), prose.Join(text, advice)...))
}

// jump replaces the player's progress with the board just before a row's step, as one move.
func (o outline) jump(row int) {
	if !o.screen.ReadyToAsk() {
		return
	}
	at := o.stepOn(row)
	o.screen.ReadyToShow()
	o.screen.Edit(fmt.Sprintf("the jump to step %d", at+1), func(s *history.State) {
		*s = history.NewState(puzzles.NewGame(s.Puzzle))
		s.Pencil = moves.Open(s.Game)
		moves.Follow(s, o.Steps[:at]...)
	})
	text := fmt.Sprintf("Before step %d of %d: %s.", at+1, len(o.Steps), o.Steps[at].Technique)
	o.screen.Say(part.Good, text, "`H` gives a hint, `u` goes back.")
}
