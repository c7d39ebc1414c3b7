// Package finish is the part of the screen that counts the help a player takes,
// and tells of it when the grid is full.
package finish

import (
	"time"

	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// Finish is the part.
type Finish struct {
	part.Quiet
	screen   part.Host
	awaiting bool // a search was asked for, and its answer is not counted yet
	finished bool // the board was, before the last change
}

// New returns the part.
func New(screen part.Screen) *Finish { return &Finish{screen: part.Host{Screen: screen}} }

// Commands implements [part.Part].
func (f *Finish) Commands() []part.Command { return nil }

// Update implements [part.Part]. Help counts when it is shown, so a cancelled search is free.
func (f *Finish) Update(msg part.Msg) {
	b := f.screen.Board()
	r, running := b.Record, f.screen.Jobs().Running
	answered := f.awaiting && !running(jobs.Hinting) && !running(jobs.Solving)
	switch msg := msg.(type) {
	case part.Asking:
		// Of a graded puzzle with no entries, a check tells nothing new.
		f.awaiting = msg.Searches
		if !msg.Searches && !b.Finished && (hasEntries(b) || r.Level == "") {
			r.Checks++
		}
	case part.Rewind:
		if f.awaiting && b.Hinting {
			f.awaiting = false
			r.Hints++
		}
	case part.Notice:
		// In place of a hint or a solution, a search may say that the entries are right or wrong.
		if answered && !msg.Failure && (msg.Tone == part.Good || msg.Tone == part.Bad) && !b.Finished && hasEntries(b) {
			r.Checks++
		}
		f.awaiting = f.awaiting && !answered
	case part.Do: // a search of the path of hints starts with no question put
		f.awaiting = f.awaiting || running(jobs.Hinting)
	case part.Searched:
		// What is left to count, such as an outline or a relaxation, was shown without a word.
		if f.awaiting && msg.Kind == jobs.Hinting {
			r.Hints++
		} else if f.awaiting {
			r.Solves++
		}
		f.awaiting = false
	case part.SwitchMode:
		f.awaiting = f.awaiting && !answered
	case part.ResetTimer:
		r.Retimed = true
	case part.Changed:
		r = f.changed(msg, b)
		f.awaiting, f.finished = false, b.Finished
	}
	if r != b.Record {
		f.screen.Send(part.SetRecord{Record: r})
	}
}

func hasEntries(b part.Board) bool { return !part.SameClues(b.Game().WithEntries(), b.Game().Puzzle) }

func (f *Finish) changed(change part.Changed, b part.Board) store.Record {
	r := b.Record
	switch {
	case change.Cause == part.Opened:
	case !part.SameClues(change.Before, b.Game().Puzzle):
		r.Level = ""
		r.Seconds = 0
		r.Retimed = r.Retimed || b.Elapsed > 0
	case change.Label == "the solve":
		r.Solves++
	case b.Finished && !f.finished && r.Seconds == 0 && r.Unaided() && !r.Retimed:
		r.Seconds = int64(b.Elapsed / time.Second)
	}
	return r
}

// Story implements [part.Part]. A grid that the solver filled earns no time.
func (f *Finish) Story(t *theme.Theme, _ int) prose.Section {
	b := f.screen.Board()
	if !b.Finished || b.SetUp {
		return nil
	}
	next := prose.Section{t.Keyed(t.Text, prose.NextPuzzle), prose.Advice(t, "`N` lets you choose its level.")}
	if b.History.Now().Solved.Filled() > 0 {
		return append(prose.Section{t.Good.Line("✓ Solved"), t.Text.Line("The solver filled the grid.")}, next...)
	}
	heading := "★ Finished!"
	if !b.HideTimer {
		heading = "★ Finished in " + prose.Clock(b.Elapsed) + "!"
	}
	told := "Every rule holds. " + prose.Help(b.Record)
	if b.Record.Retimed && !b.HideTimer {
		told += " The time is not of one attempt at the whole puzzle."
	}
	return append(prose.Section{t.Good.Line(heading), t.Text.Line(told)}, next...)
}
