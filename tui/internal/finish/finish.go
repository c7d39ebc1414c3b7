// Package finish is the part of the screen that counts the help a player takes,
// and tells of it when the grid is full.
//
// # What the person sees
//
// On a finished board the panel says, for example, "★ Finished in 4:32! Every rule
// holds. With 2 hints." A first finish with no help is also kept for the best times.
//
// # State and messages
//
// The counts are in the board's [store.Record], so they are saved with it and undo
// does not take them back. The part has no commands or jobs. It listens to the
// messages of the other parts, and sends [part.SetRecord] when a count changes.
//
// Help counts when it is shown, and not when it is asked for, so a search that is
// cancelled or fails is free. After a search starts, the first of these settles it:
//
//	Rewind, with a hint showing    a hint
//	Changed, by the solve          a solve
//	Notice, on the entries         a check
//	Searched                       a hint or a solve that came with none of those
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
	screen      part.Host
	awaiting    bool // a search was asked for, and its answer has not been counted yet
	wasFinished bool // the board was finished after the previous change
}

// New returns the part.
func New(screen part.Screen) *Finish { return &Finish{screen: part.Host{Screen: screen}} }

// Commands implements [part.Part].
func (f *Finish) Commands() []part.Command { return nil }

// Update implements [part.Part].
func (f *Finish) Update(msg part.Msg) {
	b := f.screen.Board()
	record := b.Record
	switch msg := msg.(type) {
	case part.Asking:
		f.awaiting = msg.Searches
		if !msg.Searches && checkCanHelp(b) {
			record.Checks++
		}
	case part.Do:
		// The outline of the path of hints starts its search with no Asking.
		if f.screen.Jobs().Running(jobs.Hinting) {
			f.awaiting = true
		}
	case part.Rewind:
		if f.awaiting && b.Hinting {
			f.awaiting = false
			record.Hints++
		}
	case part.Notice:
		if f.isAnswered() {
			f.awaiting = false
			if judgesEntries(msg, b) {
				record.Checks++
			}
		}
	case part.Searched:
		// An outline or a relaxation is shown with no other message.
		if f.awaiting && msg.Kind == jobs.Hinting {
			record.Hints++
		} else if f.awaiting {
			record.Solves++
		}
		f.awaiting = false
	case part.SwitchMode:
		if f.isAnswered() {
			f.awaiting = false
		}
	case part.ResetTimer:
		record.Retimed = true
	case part.Changed:
		record = f.recordAfter(msg, b)
		f.awaiting = false
		f.wasFinished = b.Finished
	}
	if record != b.Record {
		f.screen.Send(part.SetRecord{Record: record})
	}
}

// isAnswered reports whether the search that is awaited has ended.
func (f *Finish) isAnswered() bool {
	running := f.screen.Jobs().Running
	return f.awaiting && !running(jobs.Hinting) && !running(jobs.Solving)
}

// checkCanHelp reports whether the key v can tell the player anything. A puzzle that
// has a level is known to have one solution, so there it needs entries to check.
func checkCanHelp(b part.Board) bool {
	return !b.Finished && (hasEntries(b) || b.Record.Level == "")
}

// judgesEntries reports whether a search's notice, given in place of a hint or
// a solution, says that entries are right or wrong.
func judgesEntries(n part.Notice, b part.Board) bool {
	isVerdict := !n.Failure && (n.Tone == part.Good || n.Tone == part.Bad)
	return isVerdict && !b.Finished && hasEntries(b)
}

func hasEntries(b part.Board) bool { return !part.SameClues(b.Game().WithEntries(), b.Game().Puzzle) }

// recordAfter returns the board's record as a change of the game leaves it.
func (f *Finish) recordAfter(change part.Changed, b part.Board) store.Record {
	record := b.Record
	isFirstFinish := b.Finished && !f.wasFinished && record.Seconds == 0
	switch {
	case change.Cause == part.Opened:
		// The board has brought its own record.
	case !part.SameClues(change.Before, b.Game().Puzzle):
		// It is another puzzle, which the level and the time so far are not about.
		record.Level = ""
		record.Seconds = 0
		record.Retimed = record.Retimed || b.Elapsed > 0
	case change.Label == part.SolveLabel:
		record.Solves++
	case isFirstFinish && record.Unaided() && !record.Retimed:
		record.Seconds = int64(b.Elapsed / time.Second)
	}
	return record
}

// Story implements [part.Part]. A grid that the solver filled earns no time.
func (f *Finish) Story(t *theme.Theme, _ int) prose.Section {
	b := f.screen.Board()
	if !b.Finished || b.SetUp {
		return nil
	}
	heading, text := "✓ Solved", "The solver filled the grid."
	if b.History.Now().Solved.Filled() == 0 {
		heading, text = congratulation(b)
	}
	return prose.Section{
		t.Good.Line(heading),
		t.Text.Line(text),
		t.Keyed(t.Text, prose.NextPuzzle),
		prose.Advice(t, "`N` lets you choose its level."),
	}
}

func congratulation(b part.Board) (heading, text string) {
	text = "Every rule holds. " + prose.Help(b.Record)
	if b.HideTimer {
		return "★ Finished!", text
	}
	if b.Record.Retimed {
		text += " The time is not of one attempt at the whole puzzle."
	}
	return "★ Finished in " + prose.Clock(b.Elapsed) + "!", text
}
