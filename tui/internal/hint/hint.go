// Package hint is the part of the screen that gives a hint away in three stages:
// where to look, why, and then the move.
package hint

import (
	"context"
	"fmt"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

const (
	hintDeadline = time.Minute // a backstop: the solver reveals a digit well before it
	stepsAhead   = 3           // shown after the one that is lit
)

// Solver is what the part asks its questions of.
type Solver interface {
	Hint(context.Context, puzzles.Game) (solver.Hint, error)
	HintAt(context.Context, puzzles.Game, puzzles.Cell) (solver.Hint, error)
}

// Hint is the part.
type Hint struct {
	part.Quiet
	screen part.Link
	solver Solver
	shown  *progress // nil if there is no hint
}

// progress is a hint, and how much of it has been given away.
type progress struct {
	solver.Hint
	about     *puzzles.Cell // if it was asked for one cell
	explained bool          // it has reached the second stage
	step      int           // the one that is lit
}

// New returns the part, with no hint showing.
func New(screen part.Screen, s Solver) *Hint {
	return &Hint{screen: part.Link{Screen: screen}, solver: s}
}

// Commands implements [part.Part].
func (h *Hint) Commands() []part.Command {
	looking := func() bool { return h.screen.Jobs().Running(jobs.Hinting) }
	return []part.Command{
		part.Questions.Key(part.AnyMode, "H", "hint: where to look, again for why, again to make the move", h.ask).Briefly("hint").Unless(looking),
		part.Questions.Key(part.AnyMode, "w", "hint for the cell under the cursor", h.askHere).Unless(looking),
	}
}

// Showing reports whether there is a hint on the screen.
func (h *Hint) Showing() bool { return h.shown != nil }

// Update implements [part.Part].
func (h *Hint) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed, part.SwitchMode, part.Asking:
		h.shown = nil
		h.screen.Jobs().Cancel(jobs.Hinting)
	case part.Leaf:
		if shown := h.shown; shown != nil && shown.explained {
			shown.step = msg.Turn(shown.step, len(shown.Steps))
			h.pointAtStep()
		}
	}
}

// Dismiss implements [part.Part].
func (h *Hint) Dismiss() bool {
	was := h.Showing()
	h.shown = nil
	return was
}

func (h *Hint) ask() {
	if h.shown != nil {
		h.escalate()
		return
	}
	h.find(nil, h.solver.Hint)
}

func (h *Hint) askHere() {
	c, s := h.screen.Cursor(), h.solver
	if h.shown != nil && h.shown.about != nil && *h.shown.about == c {
		h.escalate()
		return
	}
	h.find(&c, func(ctx context.Context, g puzzles.Game) (solver.Hint, error) { return s.HintAt(ctx, g, c) })
}

func (h *Hint) find(about *puzzles.Cell, search func(context.Context, puzzles.Game) (solver.Hint, error)) {
	if !h.screen.ReadyToAsk() {
		return
	}
	g := h.screen.Game()
	h.screen.Start(jobs.Hinting, "Looking for a hint", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, hintDeadline)
		defer cancel()
		found, err := search(ctx, g)
		return func() {
			switch {
			case err != nil:
				h.screen.Fail(prose.Plain(err), "`S` solves with no time limit.")
			case len(found.Steps) > 0:
				h.shown = &progress{Hint: found, about: about}
			case found.Outcome == solver.Unsolvable:
				h.screen.Say(part.Bad, "There is no hint: the clues have no solution.", "`tab` switches to set-up.")
			case found.Outcome == solver.Ambiguous:
				h.logicRanOut()
			case about != nil && !h.screen.Board().Finished:
				h.screen.Say(part.Good, about.String()+" is right as it is.", "Move to an empty cell, or press `H`.")
			default:
				h.screen.Say(part.Good, "The grid is complete.", "`N` makes a new puzzle.")
			}
		}
	})
}

func (h *Hint) logicRanOut() {
	h.screen.Say(part.Warning, "Logic has run out: the puzzle has several solutions.", "`v` shows where.")
}

func (h *Hint) escalate() {
	shown := h.shown
	if h.screen.Send(part.Rewind{}); !shown.explained {
		shown.explained = true
		h.pointAtStep()
		return
	}
	last, before := shown.Steps[len(shown.Steps)-1], h.screen.Game()
	if c, ok := targetOf(last); ok {
		h.screen.MoveCursor(c)
	}
	h.screen.Edit("the hint", func(s *history.State) { moves.Follow(s, shown.Steps...) })
	h.shown = nil
	switch c := h.screen.Cursor(); {
	case last.Technique == solver.Mistake && h.screen.Game().Entries.Equal(before.Entries) && h.screen.Game().EntryMarks.Equal(before.EntryMarks):
		h.screen.Say(part.Good, "The missing pencil marks are back.", "`H` gives the next hint.")
	case last.Technique == solver.Mistake:
		h.screen.Say(part.Good, "The mistake in "+c.String()+" is taken back.", "`H` gives the next hint.")
	case shown.Outcome == solver.Ambiguous:
		h.logicRanOut()
	case !h.screen.Board().Finished:
		h.screen.Say(part.Good, fmt.Sprintf("%s is %d.", c, moves.DigitAt(h.screen.Game(), c)), "`H` gives the next hint, `u` takes this one back.")
	}
}

// pointAtStep takes the cursor to the step that is lit, unless the user chose the cell.
func (h *Hint) pointAtStep() {
	if c, ok := targetOf(h.shown.Steps[h.shown.step]); ok && h.shown.about == nil {
		h.screen.MoveCursor(c)
	}
}

// targetOf returns the first cell that a step changes.
func targetOf(step solver.Step) (puzzles.Cell, bool) {
	switch {
	case len(step.Place) > 0:
		return step.Place[0].Cell, true
	case len(step.Eliminate) > 0:
		return step.Eliminate[0].Cell, true
	case len(step.Cells) > 0:
		return step.Cells[0], true
	default:
		return puzzles.Cell{}, false
	}
}
