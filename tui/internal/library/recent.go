package library

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// showRecent lists the other saved boards, to go back to one.
func (l *Library) showRecent() {
	boards := l.store
	current := l.screen.Board().Slot
	l.screen.Start(jobs.DiskWork, "Reading the recent boards", func(context.Context, func(jobs.Update)) jobs.Update {
		_ = boards.Flush() // the autosave reports its own failures
		recent := boards.Recent(current)
		bests := boards.Bests()
		now := time.Now()
		rows := make([]dialog.Row, len(recent))
		for i, b := range recent {
			rows[i] = recentRow(b, bests, now)
		}
		entry := func(i int) (puzzles.Game, dialog.Row) { return recent[i].Game, rows[i] }
		choose := func(i int) {
			l.fetch(func() (store.Board, error) { return boards.Load(recent[i].ID) }, l.jumpTo)
		}
		return func() {
			if len(recent) == 0 {
				l.screen.Say(part.Neutral, "This is your only board so far.", "`b` browses the built-in puzzles.")
				return
			}
			l.screen.Show(newPuzzleList("Recent boards", len(recent), entry, choose))
		}
	})
}

// recentRow describes a saved board. Its tag has room only for the greatest kind of
// help that was taken, and its note tells of all of it.
func recentRow(b store.Summary, bests []store.Best, now time.Time) dialog.Row {
	tag := []string{progress(b.Game), prose.Clock(b.Elapsed)}
	if help := prose.HelpTaken(b.Record); help != nil {
		tag = append(tag, help[0])
	}
	note := "Played " + prose.Ago(now.Sub(b.Saved)) + ". " + prose.Help(b.Record)
	kind := b.Game.Puzzle.Kind()
	level := b.Record.Level
	isOfItsKind := func(best store.Best) bool { return best.Kind == kind && best.Level == level }
	if i := slices.IndexFunc(bests, isOfItsKind); i >= 0 {
		note += fmt.Sprintf(" Best unaided %s %s: %s.", level, kind, prose.Clock(bests[i].Time))
	}
	return dialog.Row{Name: prose.Title(b.Game.Puzzle), Tag: strings.Join(tag, " "), Note: note}
}

// progress is the share of the open cells that have a digit, right or wrong.
func progress(g puzzles.Game) string {
	if part.IsFinished(g) {
		return "done"
	}
	n := g.Puzzle.Size()
	givens := g.Puzzle.Givens.Filled()
	entered := g.WithEntries().Givens.Filled() - givens
	open := max(1, n*n-givens)
	return fmt.Sprintf("%d%%", 100*entered/open)
}

func (l *Library) showBests() {
	boards := l.store
	l.screen.Start(jobs.DiskWork, "Reading the boards", func(context.Context, func(jobs.Update)) jobs.Update {
		_ = boards.Flush() // the autosave reports its own failures
		bests := boards.Bests()
		return func() {
			if len(bests) == 0 {
				l.screen.Say(part.Neutral, "No best time yet.", "Finish a puzzle with no hint, check or solve.")
				return
			}
			l.screen.Show(newBestsPager(bests))
		}
	})
}

func newBestsPager(bests []store.Best) *dialog.Pager {
	table := func(t *theme.Theme, width int) []canvas.Line {
		var rows [][]canvas.Span
		for _, best := range bests {
			rows = append(rows, []canvas.Span{
				t.Strong.Span(prose.Clock(best.Time)),
				t.Text.Span(best.Kind),
				t.Text.Span(string(best.Level)),
			})
		}
		return dialog.Table(t, width, rows...)
	}
	return &dialog.Pager{Title: "Best unaided times", Width: 56, Text: table}
}
