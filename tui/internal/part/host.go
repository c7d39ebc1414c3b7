package part

import (
	"errors"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
)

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
	return h.Play(Move{Label: label, Change: change})
}

// MoveCursor sends [MoveCursor].
func (h Host) MoveCursor(to puzzles.Cell) { h.Send(MoveCursor{To: to}) }

// Show sends [Show].
func (h Host) Show(d dialog.Dialog) { h.Send(Show{Dialog: d}) }

// Say sends a [Notice].
func (h Host) Say(tone Tone, text, advice string) {
	h.Send(Notice{Tone: tone, Text: text, Advice: advice})
}

// Fail shows an error. That may quote a file, so it is kept apart from the advice,
// in which backquotes mark keys.
func (h Host) Fail(err error, advice string) {
	h.Send(Notice{Tone: Bad, Text: dialog.Sentence(err.Error()), Advice: advice, Failure: true})
}

// Start runs a job in the background. The label is shown beside a spinner if it proves slow.
func (h Host) Start(kind jobs.Kind, label string, work jobs.Work) {
	cmd := h.Jobs().Start(kind, label, work)
	h.Send(Do{Cmd: cmd})
}

// ReadyToAsk clears away the last answer and any search, before a hint or a solution
// is looked for. If the puzzle cannot be solved as it stands, as with unfinished
// regions, it says why and returns false.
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
// It is called only once there is an answer, since a key that fails must change no mode.
func (h Host) ReadyToShow() {
	if h.Board().SetUp {
		h.Send(SwitchMode{})
		h.Send(Asking{Searches: true}) // The parts took the switch for the end of the question.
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
// the verdict already tells what is wrong with unfinished regions.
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
