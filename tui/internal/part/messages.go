package part

import (
	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// Msg is one of the types in this file, or a [jobs.CrashMsg].
type Msg = tea.Msg

// What a part asks of the screen.
type (
	// MoveCursor puts the cursor on a cell.
	MoveCursor struct{ To puzzles.Cell }
	// SwitchMode goes from set-up to play, or back.
	SwitchMode struct{}
	// Open puts another board on the screen. The one before stays in the store.
	Open struct{ Board store.Board }
	// SetFile names the file that the board is saved to.
	SetFile struct{ File files.Origin }
	// SetRecord replaces what is known of how the board was played.
	SetRecord struct{ Record store.Record }
	// ResetTimer starts the timer again from nothing.
	ResetTimer struct{}
	// Show opens a dialog on top of any others.
	Show struct{ Dialog dialog.Dialog }
	// Close closes a dialog, or with none all of them.
	Close struct{ Dialog dialog.Dialog }
	// ShowHelp opens the page of keys.
	ShowHelp struct{}
	// Rewind scrolls the story back to its start.
	Rewind struct{}
	// Do hands a command to Bubble Tea.
	Do struct{ Cmd tea.Cmd }
)

// What is meant for other parts.
type (
	// Changed says that the game is another than before.
	Changed struct {
		Before puzzles.Puzzle // the zero puzzle if the board was opened
		Cause  Cause
		Label  string // of the move, if one was just made
	}
	// Asking says that a new question is put, so that the last answer gives way.
	Asking struct {
		Searches bool // the answer is yet to be found; else it is a check, answered at once
	}
	// Searched says that a search for a hint or a solution has run to its end, and its answer is shown.
	Searched struct{ Kind jobs.Kind }
	// Begin starts a new board on a game whose progress oddoku made, and not the player.
	Begin struct{ Game puzzles.Game }
	// Leaf goes to the previous (-1) or next (1) of what the story lists.
	Leaf struct{ By int }
	// PaintRegions puts the tool for regions in hand.
	PaintRegions struct{}
	// Export asks where to write the kind of file that has this extension.
	Export struct{ Extension string }
)

// Turn returns the place that leafing leads to, round the ends of a list.
func (l Leaf) Turn(at, length int) int { return (at + l.By + length) % length }

// Cause is why the game changed.
type Cause uint8

// The causes.
const (
	Moved Cause = iota
	Undone
	Redone
	Opened
)

// Tone is how a notice is meant.
type Tone uint8

// The tones.
const (
	Neutral Tone = iota
	Good
	Warning
	Bad
)

// Notice is a message to the user that stays until the next key.
type Notice struct {
	Tone   Tone
	Text   string
	Advice string // what to do next, with `keys` in backquotes

	Failure       bool // it reports an error, and answers no question
	NeedsSolution bool // the advice is dropped if the clues turn out to have none
}

// Line styles the notice. It returns nil if there is none.
func (n Notice) Line(t *theme.Theme) canvas.Line {
	if n.Text == "" {
		return nil
	}
	style := [...]canvas.Style{Neutral: t.Text, Good: t.Good, Warning: t.Warn, Bad: t.Bad}[n.Tone]
	style.Attr &^= canvas.Bold
	return append(style.Line(n.Text+" "), prose.Advice(t, n.Advice)...)
}
