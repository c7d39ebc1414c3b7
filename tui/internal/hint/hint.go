// Package hint is the part of the screen that gives a hint away a step at a
// time, and each step in stages: where to look, why, and then the move.
//
//	hint.go     the keys, and the search
//	walk.go     the order of the pages, and the tree of a proof by cases
//	picture.go  a page on the board
//	story.go    a page in the panel
package hint

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

const hintDeadline = time.Minute // a backstop: the solver reveals a digit well before it

// Solver is what the part asks its questions of.
type Solver interface {
	Hint(context.Context, puzzles.Game) (solver.Hint, error)
	HintAt(context.Context, puzzles.Game, puzzles.Cell) (solver.Hint, error)
}

// Hint is the part.
type Hint struct {
	part.Quiet
	screen part.Host
	solver Solver
	shown  *progress // nil if there is no hint
}

// progress is a hint, and how much of it has been given away.
type progress struct {
	solver.Hint
	about   *puzzles.Cell // if it was asked for one cell
	start   history.State // before the first step
	made    int           // the steps that are on the board
	at      place
	picture picture                      // of that place
	roomy   bool                         // some step needs cells that are wide enough for candidates
	pencil  puzzles.Grid[puzzles.Digits] // the player's own, when the picture was made
}

func (p *progress) step() solver.Step { return p.Steps[p.at.step] }

// draw makes the picture of the page. A cell that the step speaks of shows the
// candidates that it reasons from, which partial pencil marks are not. The other
// cells show the player's own marks.
func (p *progress) draw() {
	own, read := p.start.Clone(), p.start.Clone()
	if p.Pencil.Size() != 0 {
		read.Pencil = p.Pencil.Clone()
	}
	moves.Follow(&own, p.Steps[:p.at.step]...)
	moves.Follow(&read, p.Steps[:p.at.step]...)
	p.picture = newPicture(read.Game, p.step(), p.at.page)
	drawn := p.picture.game.Pencil
	for c, marks := range own.Pencil.All() {
		drawn.Set(c, cmp.Or(drawn.At(c), marks))
	}
}

// New returns the part, with no hint showing.
func New(screen part.Screen, s Solver) *Hint {
	return &Hint{screen: part.Host{Screen: screen}, solver: s}
}

// Commands implements [part.Part].
func (h *Hint) Commands() []part.Command {
	looking := func() bool { return h.screen.Jobs().Running(jobs.Hinting) }
	return []part.Command{
		part.Questions.Key(part.AnyMode, "H", "get a hint: where to look, again for why, and so on to the move", h.ask).
			Briefly("hint").Unless(looking).Named("hint").FoundBy("stuck nudge next step tip help").Ranked(part.Everyday),
		part.Questions.Key(part.AnyMode, "w", "hint for the cell under the cursor", h.askHere).
			Unless(looking).Named("hint for this cell").FoundBy("why"),
		part.Questions.Keys(part.Play, "< >", "in a chain, go back to the start of a case, or skip to its end", h.skip, "<", ">").Unless(looking),
		part.Questions.Key(part.Play, "enter", "make all the steps of the hint, up to its digit", h.makeAll).Unless(looking),
	}
}

// Showing reports whether there is a hint on the screen.
func (h *Hint) Showing() bool { return h.shown != nil }

// NeedsRoom reports whether the hint writes candidates in the cells.
func (h *Hint) NeedsRoom() bool { return h.shown != nil && h.shown.roomy }

// Update implements [part.Part].
func (h *Hint) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed, part.SwitchMode, part.Asking:
		h.shown = nil
		h.screen.Jobs().Cancel(jobs.Hinting)
	case part.Leaf:
		if shown := h.shown; shown != nil && msg.By > 0 {
			h.turnTo(shown.at.next(shown.Steps))
		} else if shown != nil {
			h.turnTo(shown.at.previous(shown.Steps))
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
	c := h.screen.Cursor()
	s := h.solver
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
	now := h.screen.Board().History.Now()
	h.screen.Start(jobs.Hinting, "Looking for a hint", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, hintDeadline)
		defer cancel()
		found, err := search(ctx, now.Game)
		if len(found.Steps) > 0 && found.Steps[0].Technique == solver.Mistake {
			// The marks that led to a wrong entry have since been rubbed out by it.
			found, err = search(ctx, moves.Uncovered(now))
		}
		return func() {
			switch {
			case err != nil:
				h.screen.Fail(prose.Plain(err), "`S` solves with no time limit.")
			case len(found.Steps) > 0:
				h.screen.ReadyToShow()
				h.shown = &progress{Hint: found, about: about, start: h.screen.Board().History.Now(), roomy: slices.ContainsFunc(found.Steps, speaksOfCandidates)}
				h.turnTo(place{page: look})
			case found.Outcome == solver.Unsolvable:
				h.screen.SayUnsolvable("There is no hint: the clues have no solution.")
			case found.Outcome == solver.Ambiguous:
				h.logicRanOut()
			case about != nil && !h.screen.Board().Finished:
				h.screen.Say(part.Good, about.String()+" is right as it is.", "Move to an empty cell, or press `H`.")
			case h.screen.Board().SetUp:
				h.screen.Say(part.Good, "The grid is complete.", "`N` makes a new puzzle.")
			default:
				h.screen.Say(part.Good, "The grid is complete.", prose.NextPuzzle)
			}
		}
	})
}

func (h *Hint) logicRanOut() {
	h.screen.Say(part.Warning, "Logic has run out: the puzzle has several solutions.", "`v` shows where.")
}

// escalate gives away a little more. A proof that is too long is walked only on request.
func (h *Hint) escalate() {
	if shown := h.shown; shown.at.page != why && shown.at.page < ending(shown.step()) {
		h.turnTo(shown.at.next(shown.Steps))
	} else {
		h.makeSteps(shown.at.step + 1)
	}
}

func (h *Hint) skip(key string) {
	shown := h.shown
	if shown == nil || shown.at.page < firstLink {
		return
	}
	jump := afterCase
	if key == "<" {
		jump = startOfCase
	}
	h.turnTo(place{shown.at.step, jump(shown.step().Links, shown.at.page)})
}

func (h *Hint) makeAll() {
	if h.shown != nil {
		h.makeSteps(len(h.shown.Steps))
	}
}

// turnTo shows a page. The cursor follows, unless the user chose the cell.
func (h *Hint) turnTo(at place) {
	shown := h.shown
	shown.at = at
	shown.pencil = h.screen.Game().Pencil.Clone()
	shown.draw()
	h.screen.Send(part.Rewind{})
	c, ok := targetOf(shown.step())
	if at.page >= firstLink {
		c, ok = shown.step().Links[at.page].Cell, true
	}
	if ok && at.page != look && shown.about == nil {
		h.screen.MoveCursor(c)
	}
}

// makeSteps sees that so many steps are on the board, and goes on to the next if there is one.
func (h *Hint) makeSteps(count int) {
	shown := h.shown
	last := shown.Steps[count-1]
	done := count == len(shown.Steps)
	if c, ok := targetOf(last); ok && (done || shown.about == nil) {
		h.screen.MoveCursor(c)
	}
	if count > shown.made {
		h.screen.Edit("the hint", func(s *history.State) { moves.Follow(s, shown.Steps[shown.made:count]...) })
		shown.made = count
	}
	if !done {
		h.shown = shown // a change to the board dismisses a hint, but not this change
		h.turnTo(place{count, look})
		h.screen.Say(part.Good, "Now "+outcome(last)+".", "`H` goes on, `[` looks back.")
		return
	}
	h.shown = nil
	switch c := h.screen.Cursor(); {
	case last.Technique == solver.Mistake:
		h.screen.Say(part.Good, "The mistake in "+c.String()+" is taken back.", "`H` gives the next hint.")
	case shown.Outcome == solver.Ambiguous:
		h.logicRanOut()
	case !h.screen.Board().Finished:
		h.screen.Say(part.Good, fmt.Sprintf("%s is %d.", c, moves.DigitAt(h.screen.Game(), c)), "`H` gives the next hint, `u` takes this one back.")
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
