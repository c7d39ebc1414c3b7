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

func (l *Library) showRecent() {
	boards, current := l.store, l.screen.Board().Slot
	l.screen.Start(jobs.Errand, "Reading the recent boards", func(context.Context, func(jobs.Update)) jobs.Update {
		_ = boards.Flush() // the autosave reports its own failures
		recent := boards.Recent(current)
		bests := boards.Bests()
		now := time.Now()
		rows := make([]dialog.Row, len(recent))
		for i, b := range recent {
			rows[i] = recentRow(b, bests, now)
		}
		return func() {
			if len(recent) == 0 {
				l.screen.Say(part.Neutral, "This is your only board so far.", "`b` browses the built-in puzzles.")
				return
			}
			l.screen.Show(newPuzzleList("Recent boards", len(recent), func(i int) (puzzles.Game, dialog.Row) {
				return recent[i].Game, rows[i]
			}, func(i int) {
				l.fetch(func() (store.Board, error) { return boards.Load(recent[i].ID) }, func(b store.Board) {
					l.earlier, l.redos = nil, nil
					l.switchTo(b)
				})
			}))
		}
	})
}

// recentRow has room for the greatest kind of help. Its note tells all.
func recentRow(b store.Summary, bests []store.Best, now time.Time) dialog.Row {
	tag := []string{progress(b.Game), prose.Clock(b.Elapsed)}
	if help := prose.HelpTaken(b.Record); help != nil {
		tag = append(tag, help[0])
	}
	note := "Played " + prose.Ago(now.Sub(b.Saved)) + ". " + prose.Help(b.Record)
	kind := b.Game.Puzzle.Kind()
	level := b.Record.Level
	if i := slices.IndexFunc(bests, func(best store.Best) bool { return best.Kind == kind && best.Level == level }); i >= 0 {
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
	return fmt.Sprintf("%d%%", 100*(g.WithEntries().Givens.Filled()-givens)/max(1, n*n-givens))
}

func (l *Library) showBests() {
	boards := l.store
	l.screen.Start(jobs.Errand, "Reading the boards", func(context.Context, func(jobs.Update)) jobs.Update {
		_ = boards.Flush() // the autosave reports its own failures
		bests := boards.Bests()
		return func() {
			if len(bests) == 0 {
				l.screen.Say(part.Neutral, "No best time yet.", "Finish a puzzle with no hint, check or solve.")
				return
			}
			l.screen.Show(&dialog.Pager{Title: "Best unaided times", Width: 56, Text: func(t *theme.Theme, width int) []canvas.Line {
				var rows [][]canvas.Span
				for _, best := range bests {
					rows = append(rows, []canvas.Span{t.Strong.Span(prose.Clock(best.Time)), t.Text.Span(best.Kind), t.Text.Span(string(best.Level))})
				}
				return dialog.Table(t, width, rows...)
			}})
		}
	})
}
