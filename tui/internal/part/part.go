// Package part is the contract between the screen and its parts.
//
// A [Part] owns its state and sees no other part. Through its [Host] it is told
// the [Board], as a copy, and answers with a [Move] or a [Msg]. The screen acts
// on a message at once, and then passes it to every part.
//
//	part.go      what a part gives, and what it is given
//	board.go     the board, and the moves that change it
//	messages.go  all that can be said
//	command.go   a key, its help and its action
//
// A new part embeds [Quiet], overrides what it has to say, and joins the list
// in the screen's constructor. Package parttest runs one without a terminal.
package part

import (
	"errors"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Part is a piece of the screen. Where parts compete, the first in the screen's list wins.
type Part interface {
	// Commands is asked once, for the keys, the help and the help line.
	Commands() []Command
	// Intercept is offered each key before the commands, and reports whether it used it up.
	Intercept(key string) bool
	// Update is told of each message, after the screen has acted on it.
	Update(Msg)
	// Dismiss backs out of one thing for Esc, and reports whether there was any.
	Dismiss() bool
	// Light adds to what is drawn on the grid.
	Light(*grid.Scene)
	// Story is what the part is telling at length, or nil. A list in it shows
	// at most so many items.
	Story(t *theme.Theme, listed int) prose.Section
}

// Quiet is a part that has nothing to say.
type Quiet struct{}

// Intercept implements [Part].
func (Quiet) Intercept(string) bool { return false }

// Dismiss implements [Part].
func (Quiet) Dismiss() bool { return false }

// Light implements [Part].
func (Quiet) Light(*grid.Scene) {}

// Story implements [Part].
func (Quiet) Story(*theme.Theme, int) prose.Section { return nil }

// Screen is all that a part can reach.
type Screen interface {
	Board() Board
	// Notice is the answer to the last key.
	Notice() Notice
	Jobs() *jobs.Runner
	// Play makes a move, and reports whether it changed anything. One that would
	// not leave a puzzle is refused with a notice.
	Play(Move) bool
	Send(Msg)
}

// Host is a [Screen] with short ways to say the usual things.
type Host struct{ Screen }

// Game returns the game on the board. It must not be changed in place.
func (h Host) Game() puzzles.Game { return h.Board().Game() }

// Puzzle returns the puzzle on the board. It must not be changed in place.
func (h Host) Puzzle() puzzles.Puzzle { return h.Game().Puzzle }

// Size returns the side of the grid.
func (h Host) Size() int { return h.Puzzle().Size() }

// Cursor returns the cell under the cursor.
func (h Host) Cursor() puzzles.Cell { return h.Board().Cursor }

// Edit plays a [Move].
func (h Host) Edit(label string, change func(*history.State)) bool {
	return h.Play(Move{label, change})
}

// MoveCursor sends [MoveCursor].
func (h Host) MoveCursor(to puzzles.Cell) { h.Send(MoveCursor{to}) }

// Show sends [Show].
func (h Host) Show(d dialog.Dialog) { h.Send(Show{d}) }

// Say sends a [Notice].
func (h Host) Say(tone Tone, text, advice string) {
	h.Send(Notice{Tone: tone, Text: text, Advice: advice})
}

// Fail shows an error, which may quote a file and so is kept apart from advice.
func (h Host) Fail(err error, advice string) {
	h.Send(Notice{Tone: Bad, Text: dialog.Sentence(err.Error()), Advice: advice, Failure: true})
}

// Start runs a job.
func (h Host) Start(kind jobs.Kind, label string, work jobs.Work) {
	h.Send(Do{h.Jobs().Start(kind, label, work)})
}

// ReadyToAsk clears the way for a hint or a solve, unless the regions are unfinished.
func (h Host) ReadyToAsk() bool {
	if err := h.Puzzle().Validate(); err != nil {
		h.RefusePuzzle(err)
		return false
	}
	h.Send(Asking{Searches: true})
	h.Jobs().Cancel(jobs.Hinting, jobs.Solving)
	return true
}

// ReadyToShow switches to play, for the answer to a question that was put in set-up.
// That waits for the answer, since a key that fails must change no mode.
func (h Host) ReadyToShow() {
	if h.Board().SetUp {
		h.Send(SwitchMode{})
		h.Send(Asking{Searches: true}) // the switch has withdrawn it
	}
}

// SayUnsolvable tells why a question has no answer, and the way to mend that.
func (h Host) SayUnsolvable(text string) {
	advice := "`tab` switches to set-up, to mend them."
	if h.Board().SetUp {
		advice = "Mend them first."
	}
	h.Say(Bad, text, advice)
}

// RefusePuzzle says why no question can be put to the puzzle. Outside a tool,
// the verdict tells already what is wrong with unfinished regions.
func (h Host) RefusePuzzle(err error) {
	if errors.Is(err, puzzles.ErrUnfinished) && h.Board().Mode&Tools == 0 {
		h.Say(Warning, "Finish the regions first.", "")
	} else {
		h.Fail(err, "")
	}
}

// HelpAction opens the help over a pager, to which Esc then returns.
func (h Host) HelpAction() dialog.Action {
	return dialog.Action{Binding: dialog.Bind("", "", "?", "f1"), Run: func() { h.Send(ShowHelp{}) }}
}
