package store

import (
	"encoding/json"
	"errors"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/history"
)

// The versions of the format. A new one is needed whenever an older oddoku would
// misread a saved board.
const (
	firstVersion  = 1
	notesVersion  = 2 // adds corner notes and colours
	newestVersion = notesVersion
)

var (
	errGarbled    = errors.New("its text is garbled")
	errOffGrid    = errors.New("it has a cell or a digit that does not fit its grid")
	errMiscounted = errors.New("its edits are miscounted")
)

// header is all of a save but its edits. It is enough to list the board, and to open it.
type header struct {
	Version     int                     `json:"version"`
	Stamp       string                  `json:"stamp"` // new with each save
	Saved       time.Time               `json:"saved"`
	Game        string                  `json:"game"` // as .odk
	Solved      []cell                  `json:"solved,omitempty"`
	Covered     map[cell]puzzles.Digits `json:"covered,omitempty"`
	Done        int                     `json:"done"`   // how many edits can be undone
	Undone      int                     `json:"undone"` // how many can be redone
	Cursor      cell                    `json:"cursor"`
	SetUp       bool                    `json:"setUp,omitempty"`
	Seconds     int64                   `json:"seconds"`
	HideTimer   bool                    `json:"hideTimer,omitempty"`
	Path        string                  `json:"path,omitempty"`
	Fingerprint string                  `json:"fingerprint,omitempty"`
	Previous    ID                      `json:"previous,omitempty"`
	Record      Record                  `json:"record,omitzero"`
}

func headerOf(b Board, stamp string, now time.Time) (header, error) {
	state := b.History.Now()
	game, err := format.Text(state.Game, format.ODK)
	if err != nil {
		return header{}, err
	}
	done, undone := b.History.Len()
	h := header{
		Version:     newestVersion,
		Stamp:       stamp,
		Saved:       now,
		Game:        game,
		Covered:     map[cell]puzzles.Digits{},
		Done:        done,
		Undone:      undone,
		Cursor:      cell(b.Cursor),
		SetUp:       b.SetUp,
		Seconds:     int64(b.Elapsed / time.Second),
		HideTimer:   b.HideTimer,
		Path:        b.File.Path,
		Fingerprint: b.File.Fingerprint,
		Record:      b.Record,
	}
	if b.Previous != nil {
		h.Previous = b.Previous.id
	}
	for c, solved := range state.Solved.All() {
		if solved {
			h.Solved = append(h.Solved, cell(c))
		}
		if covered := state.Covered.At(c); covered != 0 {
			h.Covered[cell(c)] = covered
		}
	}
	return h, nil
}

func decodeHeader(line []byte) (header, error) {
	// The version is read alone first, since a newer one may have changed every other field.
	var only struct{ Version int }
	if err := decodeLine(line, &only); err != nil {
		return header{}, err
	}
	if only.Version > newestVersion {
		return header{}, format.ErrNewerVersion
	}
	var h header
	err := decodeLine(line, &h)
	return h, err
}

// decodeLine drops the JSON package's reason for a failure, which speaks of Go's types.
func decodeLine[T any](line []byte, into *T) error {
	if err := json.Unmarshal(line, into); err != nil {
		return errGarbled
	}
	return nil
}

// hasSaneCounts guards against a garbled count, since room is made for every edit that is counted.
func (h header) hasSaneCounts() bool {
	const maxEdits = 10_000_000
	return min(h.Done, h.Undone) >= 0 && max(h.Done, h.Undone) <= maxEdits
}

func (h header) elapsed() time.Duration { return time.Duration(max(h.Seconds, 0)) * time.Second }

// state returns the present game, after checking that all the header's cells are on its grid.
func (h header) state() (history.State, error) {
	game, err := format.Parse(h.Game)
	if err != nil {
		return history.State{}, err
	}
	size := game.Puzzle.Size()
	if !h.Cursor.fits(size) {
		return history.State{}, errOffGrid
	}
	state := history.NewState(game)
	for _, c := range h.Solved {
		if !c.fits(size) {
			return history.State{}, errOffGrid
		}
		state.Solved.Set(puzzles.Cell(c), true)
	}
	for c, covered := range h.Covered {
		if !c.fits(size) || !digitsFit(covered, size) {
			return history.State{}, errOffGrid
		}
		state.Covered.Set(puzzles.Cell(c), covered)
	}
	return state, nil
}

func digitsFit(digits puzzles.Digits, size int) bool { return digits&^puzzles.AllDigits(size) == 0 }

// cell is written as its name, such as "r4c3".
type cell puzzles.Cell

func (c cell) fits(size int) bool { return puzzles.Cell(c).Within(size) }

func (c cell) MarshalText() ([]byte, error) { return []byte(puzzles.Cell(c).String()), nil }

func (c *cell) UnmarshalText(name []byte) error {
	parsed, err := puzzles.ParseCell(string(name))
	*c = cell(parsed)
	return err
}
