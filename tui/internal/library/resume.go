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

// openOrResume goes back to the unfinished board of a puzzle, or else opens a new one.
// The problems are those of the file that it came from, and are shown as warnings.
func (l *Library) openOrResume(item format.Item, origin files.Origin, problems []string) {
	boards := l.store
	current := l.screen.Board().Slot
	l.screen.Start(jobs.DiskWork, "Reading", func(context.Context, func(jobs.Update)) jobs.Update {
		_ = boards.Flush() // the autosave reports its own failures
		old, found := findUnfinished(boards, item, origin)
		isOnScreen := found && boards.Same(old.Slot, current)
		return func() {
			switch {
			case isOnScreen:
				l.screen.Send(part.SetFile{File: old.File})
				l.screen.Send(part.Close{})
				sayResumed(l.screen)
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
	l.jumpTo(b)
	sayResumed(l.screen)
}

func sayResumed(screen part.Host) {
	screen.Say(part.Good, "Resumed where you left off.", "To start it again, press `C`.")
}

// findUnfinished returns the board on which the user left off playing an item's puzzle.
//
// An item may bring progress of its own, which must not be hidden. It gives way only to
// a board with the same progress, or to one that came from that very file and so has
// gone further.
func findUnfinished(boards *store.Store, item format.Item, origin files.Origin) (store.Board, bool) {
	p := item.Game.Puzzle
	if !hasClues(p) {
		return store.Board{}, false
	}
	b, found := boards.LastPlayed(func(q puzzles.Puzzle) bool { return part.SameClues(p, q) })
	if !found {
		return store.Board{}, false
	}
	g := b.History.Now().Game
	if !g.Started() || part.IsFinished(g) {
		return store.Board{}, false
	}
	cameFromFile := origin.Fingerprint != "" && origin.Fingerprint == b.File.Fingerprint
	if item.Game.Started() && !cameFromFile && !item.Game.Equal(g) {
		return store.Board{}, false
	}
	// The board takes the file as its own, unless saving would change the file's title or notes.
	if origin.Path != "" && p.Equal(g.Puzzle) {
		b.File = origin
	}
	return b, true
}
