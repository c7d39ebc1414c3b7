package hint

import (
	"context"
	"fmt"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
)

// Solver is the subset of [solver.Solver] that the part calls.
type Solver interface {
	Hint(context.Context, puzzles.Game) (solver.Hint, error)
	HintAt(context.Context, puzzles.Game, puzzles.Cell) (solver.Hint, error)
}

// Hint is the part.
type Hint struct {
	part.Quiet
	screen part.Host
	solver Solver
	shown  *walkthrough // nil if there is no hint
}

// New returns the part, with no hint showing.
func New(screen part.Screen, s Solver) *Hint {
	return &Hint{screen: part.Host{Screen: screen}, solver: s}
}

// Commands implements [part.Part].
func (h *Hint) Commands() []part.Command {
	searching := func() bool { return h.screen.Jobs().Running(jobs.Hinting) }
	const (
		hintHelp = "get a hint: where to look, again for why, and so on to the move"
		skipHelp = "in a chain, go back to the start of a case, or skip to its end"
	)
	return []part.Command{
		part.Questions.Key(part.AnyMode, "H", hintHelp, h.ask).
			Briefly("hint").
			Unless(searching).
			Named("hint").
			FoundBy("stuck nudge next step tip help").
			Ranked(part.Everyday),
		part.Questions.Key(part.AnyMode, "w", "hint for the cell under the cursor", h.askAtCursor).
			Unless(searching).
			Named("hint for this cell").
			FoundBy("why"),
		part.Questions.Keys(part.Play, "< >", skipHelp, h.skipCase, "<", ">").
			Unless(searching),
		part.Questions.Key(part.Play, "enter", "make all the steps of the hint, up to its digit", h.makeAll).
			Unless(searching),
	}
}

// Showing reports whether there is a hint on the screen.
func (h *Hint) Showing() bool { return h.shown != nil }

// NeedsRoom reports whether the hint writes candidates in the cells.
func (h *Hint) NeedsRoom() bool { return h.shown != nil && h.shown.showsCandidates }

// Update implements [part.Part].
func (h *Hint) Update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.Changed, part.SwitchMode, part.Asking:
		h.shown = nil
		h.screen.Jobs().Cancel(jobs.Hinting)
	case part.Browse:
		if h.shown == nil {
			return
		}
		if msg.By > 0 {
			h.turnTo(h.shown.at.next(h.shown.Steps))
		} else {
			h.turnTo(h.shown.at.previous(h.shown.Steps))
		}
	}
}

// Dismiss implements [part.Part].
func (h *Hint) Dismiss() bool {
	wasShowing := h.Showing()
	h.shown = nil
	return wasShowing
}

// ask answers H: it goes on with the hint that is showing, or looks for one.
func (h *Hint) ask() {
	if h.shown != nil {
		h.giveMore()
	} else {
		h.search(nil)
	}
}

// askAtCursor answers w, which goes on only with a hint that is about the same cell.
func (h *Hint) askAtCursor() {
	cursor := h.screen.Cursor()
	if h.shown != nil && h.shown.isAbout(cursor) {
		h.giveMore()
	} else {
		h.search(&cursor)
	}
}

// giveMore turns the page, or makes the step once its reason has been given. The page
// for why counts as the whole reason, so H takes a very long proof as read.
func (h *Hint) giveMore() {
	at := h.shown.at
	if at.page == whyPage || at.page >= lastPage(h.shown.step()) {
		h.makeSteps(at.step + 1)
	} else {
		h.turnTo(at.next(h.shown.Steps))
	}
}

// skipCase answers < and >, which go to the start and past the end of a case.
func (h *Hint) skipCase(key string) {
	if h.shown == nil || !h.shown.at.page.isLink() {
		return
	}
	at := h.shown.at
	links := h.shown.step().Links
	if key == "<" {
		at.page = startOfCase(links, at.page)
	} else {
		at.page = afterCase(links, at.page)
	}
	h.turnTo(at)
}

// turnTo shows a page. The cursor follows, unless the user chose the cell.
func (h *Hint) turnTo(at place) {
	shown := h.shown
	shown.turnTo(at, h.screen.Game())
	h.screen.Send(part.Rewind{})
	if c, ok := shown.focus(); ok && shown.about == nil {
		h.screen.MoveCursor(c)
	}
}

func (h *Hint) makeAll() {
	if h.shown != nil {
		h.makeSteps(len(h.shown.Steps))
	}
}

// makeSteps sees that the first count steps are on the board, as one move. It then
// goes on to the next step, or ends the hint if there is none.
func (h *Hint) makeSteps(count int) {
	shown := h.shown
	last := shown.Steps[count-1]
	endsHint := count == len(shown.Steps)
	if c, ok := targetOf(last); ok && (endsHint || shown.about == nil) {
		h.screen.MoveCursor(c)
	}
	if count > shown.made {
		steps := shown.Steps[shown.made:count]
		h.screen.Edit("the hint", func(s *history.State) { moves.Follow(s, steps...) })
		shown.made = count
	}
	if endsHint {
		h.shown = nil
		h.sayMade(last, shown.Outcome)
		return
	}
	h.shown = shown // the edit has dismissed the hint, as any change to the board does
	h.turnTo(place{step: count, page: lookPage})
	h.screen.Say(part.Good, "Now "+conclusion(last)+".", "`H` goes on, `[` looks back.")
}

// sayMade tells what the last step of a hint did. The cursor is on the cell that it changed.
func (h *Hint) sayMade(last solver.Step, outcome solver.Outcome) {
	c := h.screen.Cursor()
	switch {
	case last.Technique == solver.Mistake:
		h.screen.Say(part.Good, "The mistake in "+c.String()+" is taken back.", "`H` gives the next hint.")
	case outcome == solver.Ambiguous:
		sayLogicRanOut(h.screen)
	case !h.screen.Board().Finished:
		placed := fmt.Sprintf("%s is %d.", c, moves.DigitAt(h.screen.Game(), c))
		h.screen.Say(part.Good, placed, "`H` gives the next hint, `u` takes this one back.")
	}
}
