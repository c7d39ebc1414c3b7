package tui

import (
	"context"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/moves"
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
	b, found := boards.LastPlayed(func(q puzzles.Puzzle) bool { return sameClues(p, q) })
	if !found {
		return b, false
	}
	g := b.History.Now().Game
	fromFile := origin.Fingerprint != "" && origin.Fingerprint == b.File.Fingerprint
	if !g.Started() || isFinished(g) || item.Game.Started() && !fromFile && !item.Game.Equal(g) {
		return b, false
	}
	if origin.Path != "" && p.Equal(g.Puzzle) { // else saving would change the file's title or notes
		b.File = origin
	}
	return b, true
}

func hasClues(p puzzles.Puzzle) bool { return p.Givens.Filled()+p.Marks.Filled()+len(p.Cages) > 0 }

func isFinished(g puzzles.Game) bool {
	n := g.Puzzle.Size()
	return g.WithEntries().Givens.Filled() == n*n && g.Puzzle.Validate() == nil && len(moves.Clashes(g)) == 0
}

func (m *model) openOrResume(item format.Item, origin files.Origin, problems []string) {
	boards, current := m.store, m.board.Slot
	m.start(errand, "Reading", func(context.Context, func(update)) update {
		_ = boards.Flush() // the autosave reports its own failures
		old, found := unfinished(boards, item, origin)
		isCurrent := found && boards.Same(old.Slot, current)
		return func() {
			switch {
			case isCurrent:
				m.board.File = old.File
				m.dialogs = nil
				m.sayResumed()
			case found:
				m.resume(old)
			default:
				m.open(item, origin)
			}
			m.warnings = append(m.warnings, problems...)
		}
	})
}

func (m *model) resume(b store.Board) {
	m.earlier, m.redos = nil, nil
	m.switchTo(b)
	m.sayResumed()
}

func (m *model) sayResumed() { m.say(good, "Resumed where you left off.", "`C` starts afresh.") }
