package part

import (
	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/store"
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
	// ResetTimer starts the timer again from zero.
	ResetTimer struct{}
	// Show opens a dialog on top of any others.
	Show struct{ Dialog dialog.Dialog }
	// Close closes a dialog, or all of them if it names none.
	Close struct{ Dialog dialog.Dialog }
	// ShowHelp opens the page of keys.
	ShowHelp struct{}
	// Rewind scrolls the story back to its start.
	Rewind struct{}
	// Do hands a command to Bubble Tea.
	Do struct{ Cmd tea.Cmd }
)

// What one part tells the others.
type (
	// Changed says that the game on the board has changed. The screen sends it.
	Changed struct {
		Before puzzles.Puzzle // the zero puzzle if the board was opened
		Cause  Cause
		Label  string // of the move, if one was just made
	}
	// Asking says that a new question is put, so that the last answer gives way.
	Asking struct {
		// Searches is true if the answer has yet to be found, and false for a check,
		// which is answered at once.
		Searches bool
	}
	// Searched says that a search for a hint or a solution has run to its end, and its answer is shown.
	Searched struct{ Kind jobs.Kind }
	// Begin starts a new board on a game whose progress oddoku made, and not the player.
	Begin struct{ Game puzzles.Game }
	// Browse goes to the previous (-1) or the next (1) of what the story lists, such as repairs.
	Browse struct{ By int }
	// PaintRegions puts the tool for regions in hand.
	PaintRegions struct{}
	// Export asks where to write the kind of file that has this extension.
	Export struct{ Extension string }
	// SetObjective says which objective the model has from now on.
	SetObjective struct{ To solver.Objective }
)

// Turn returns the index that the message leads to in a list, going round its ends.
func (b Browse) Turn(at, length int) int { return (at + b.By + length) % length }

// Cause is why the game changed.
type Cause uint8

// The causes.
const (
	Moved Cause = iota
	Undone
	Redone
	Opened
)
