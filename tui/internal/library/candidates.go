package library

import (
	"context"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
)

const (
	takeCandidatesHelp = "take the candidates as clues"
	candidatesWarning  = "the givens alone have several solutions"
)

// offerCandidates names the command that takes a file's candidates in, if the puzzle seems to need them.
func (l *Library) offerCandidates(p puzzles.Puzzle) {
	s := l.solver
	l.screen.Start(jobs.Vetting, "", func(ctx context.Context, _ func(jobs.Update)) jobs.Update {
		ctx, cancel := context.WithTimeout(ctx, vetDeadline)
		defer cancel()
		if result, err := s.Count(ctx, p, 2, solver.Options{}); err != nil || result.Count < 2 {
			return nil
		}
		return func() {
			l.warnings = append(l.warnings, candidatesWarning)
		}
	})
}

// takeCandidates opens a new board on which the pencil marks are clues.
func (l *Library) takeCandidates() {
	item := format.Item{Game: l.screen.Game()}
	if item.Game.Pencil.Filled() == 0 {
		l.screen.Say(part.Neutral, "There are no pencil marks to take as clues.", "")
		return
	}
	item.TakeCandidates()
	l.open(item, files.Origin{})
	l.screen.Say(part.Good, "The candidates are now clues.", "`u` goes back.")
}
