package library

import (
	"context"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/store"
)

// unfinished returns the board on which the user left off playing this puzzle.
// An item that brings progress of its own yields only to a board that was
// opened from that very file, and so has gone further.
func unfinished(boards *store.Store, item format.Item, origin files.Origin) (store.Board, bool) {
	p := item.Game.Puzzle
	if !hasClues(p) {
		return store.Board{}, false
	}
	b, found := boards.LastPlayed(func(q puzzles.Puzzle) bool { return part.SameClues(p, q) })
	if !found {
		return b, false
	}
	g := b.History.Now().Game
	fromFile := origin.Fingerprint != "" && origin.Fingerprint == b.File.Fingerprint
	if !g.Started() || part.IsFinished(g) || item.Game.Started() && !fromFile && !item.Game.Equal(g) {
		return b, false
	}
	if origin.Path != "" && p.Equal(g.Puzzle) { // else saving would change the file's title or notes
		b.File = origin
	}
	return b, true
}

func hasClues(p puzzles.Puzzle) bool { return p.Givens.Filled()+len(p.AllClues()) > 0 }

func (l *Library) openOrResume(item format.Item, origin files.Origin, problems []string) {
	boards, current := l.store, l.screen.Board().Slot
	l.screen.Start(jobs.Errand, "Reading", func(context.Context, func(jobs.Update)) jobs.Update {
		_ = boards.Flush() // the autosave reports its own failures
		old, found := unfinished(boards, item, origin)
		isCurrent := found && boards.Same(old.Slot, current)
		return func() {
			switch {
			case isCurrent:
				l.screen.Send(part.SetFile{File: old.File})
				l.screen.Send(part.Close{})
				l.sayResumed()
			case found:
				l.resume(old)
			default:
				l.open(item, origin)
			}
			l.warnings = append(l.warnings, problems...)
		}
	})
}

func (l *Library) resume(b store.Board) {
	l.earlier, l.redos = nil, nil
	l.switchTo(b)
	l.sayResumed()
}

func (l *Library) sayResumed() {
	l.screen.Say(part.Good, "Resumed where you left off.", "To start it again, press `C`.")
}
