package hint

import (
	"context"
	"time"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
)

// searchDeadline is a backstop: the solver gives up and reveals a digit well before it.
const searchDeadline = time.Minute

// search starts the job that finds a hint about one cell or, if that is nil, about any.
func (h *Hint) search(about *puzzles.Cell) {
	if !h.screen.ReadyToAsk() {
		return
	}
	s := h.solver
	state := h.screen.Board().History.Now()
	h.screen.Start(jobs.Hinting, "Looking for a hint", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		found, err := findHint(ctx, s, state, about)
		return func() {
			switch {
			case err != nil:
				h.screen.Fail(prose.Plain(err), "`S` solves with no time limit.")
			case len(found.Steps) == 0:
				sayWhyNoHint(h.screen, found.Outcome, about)
			default:
				h.screen.ReadyToShow()
				h.shown = newWalkthrough(found, about, h.screen.Board().History.Now())
				h.turnTo(place{step: 0, page: lookPage})
			}
		}
	})
}

func findHint(ctx context.Context, s Solver, state history.State, about *puzzles.Cell) (solver.Hint, error) {
	ctx, cancel := context.WithTimeout(ctx, searchDeadline)
	defer cancel()
	hintFor := func(g puzzles.Game) (solver.Hint, error) {
		if about != nil {
			return s.HintAt(ctx, g, *about)
		}
		return s.Hint(ctx, g)
	}
	found, err := hintFor(state.Game)
	if len(found.Steps) > 0 && found.Steps[0].Technique == solver.Mistake {
		// A wrong entry rubs out the pencil marks that led to it. With those put back,
		// the solver can point at the mark that was the first mistake.
		return hintFor(moves.Uncovered(state))
	}
	return found, err
}

func sayWhyNoHint(screen part.Host, outcome solver.Outcome, about *puzzles.Cell) {
	board := screen.Board()
	switch {
	case outcome == solver.Unsolvable:
		screen.SayUnsolvable("There is no hint: the clues have no solution.")
	case outcome == solver.Ambiguous:
		sayLogicRanOut(screen)
	case about != nil && !board.Finished:
		screen.Say(part.Good, about.String()+" is right as it is.", "Move to an empty cell, or press `H`.")
	case board.SetUp:
		screen.Say(part.Good, "The grid is complete.", "`N` makes a new puzzle.")
	default:
		screen.Say(part.Good, "The grid is complete.", prose.NextPuzzle)
	}
}

func sayLogicRanOut(screen part.Host) {
	screen.Say(part.Warning, "Logic has run out: the puzzle has several solutions.", "`v` shows where.")
}
