package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/history"
)

// version goes up whenever an older oddoku would misread a saved board.
const version = 2

// A saved board is lines of JSON: a header, the edits that can be undone, then
// those that can be redone. A header alone is enough to list the board.
type header struct {
	Version     int                     `json:"version"`
	Stamp       string                  `json:"stamp"` // new with each save
	Saved       time.Time               `json:"saved"`
	Game        string                  `json:"game"` // as .odk
	Solved      []cell                  `json:"solved,omitempty"`
	Covered     map[cell]puzzles.Digits `json:"covered,omitempty"`
	Done        int                     `json:"done"`
	Undone      int                     `json:"undone"`
	Cursor      cell                    `json:"cursor"`
	SetUp       bool                    `json:"setUp,omitempty"`
	Seconds     int64                   `json:"seconds"`
	HideTimer   bool                    `json:"hideTimer,omitempty"`
	Path        string                  `json:"path,omitempty"`
	Fingerprint string                  `json:"fingerprint,omitempty"`
	Previous    ID                      `json:"previous,omitempty"`
	Record      Record                  `json:"record,omitzero"`
}

// cell is written as its name, "r4c3".
type cell puzzles.Cell

func (c cell) MarshalText() ([]byte, error) { return []byte(puzzles.Cell(c).String()), nil }

func (c *cell) UnmarshalText(name []byte) error {
	parsed, err := puzzles.ParseCell(string(name))
	*c = cell(parsed)
	return err
}

var (
	errOffGrid    = errors.New("it has a cell or a digit that does not fit its grid")
	errMiscounted = errors.New("its edits are miscounted")
)

func headerOf(b Board, stamp string, now time.Time) (header, error) {
	state := b.History.Now()
	game, err := format.Text(state.Game, format.ODK)
	if err != nil {
		return header{}, err
	}
	done, undone := b.History.Len()
	h := header{
		Version: version, Stamp: stamp, Saved: now, Game: game, Done: done, Undone: undone,
		Cursor: cell(b.Cursor), SetUp: b.SetUp, Seconds: int64(b.Elapsed / time.Second), HideTimer: b.HideTimer,
		Record: b.Record, Path: b.File.Path, Fingerprint: b.File.Fingerprint, Covered: map[cell]puzzles.Digits{},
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

// encode writes a whole board.
func encode(b Board, stamp string, now time.Time) ([]byte, error) {
	h, err := headerOf(b, stamp, now)
	if err != nil {
		return nil, err
	}
	edits := slices.Concat(b.History.Edits())
	h.Version = versionFor(b.History.Now().Game, edits)
	data, headerErr := json.Marshal(h)
	lines, err := encodeEdits(edits)
	for _, line := range lines {
		data = append(append(data, '\n'), line...)
	}
	return append(data, '\n'), errors.Join(headerErr, err)
}

// decodeLine drops the JSON package's reason, which speaks of Go's types.
func decodeLine[T any](line []byte, into *T) error {
	if json.Unmarshal(line, into) != nil {
		return errors.New("its text is garbled")
	}
	return nil
}

func decodeHeader(line []byte) (header, error) {
	// A newer version may have changed every other field.
	var only struct{ Version int }
	if err := decodeLine(line, &only); err != nil {
		return header{}, err
	}
	if only.Version > version {
		return header{}, format.ErrNewerVersion
	}
	var h header
	return h, decodeLine(line, &h)
}

// saved is a board as it was read.
type saved struct {
	header
	done, undone []json.RawMessage // nil for an edit that is lost
	cut          bool              // something is lost
	history      history.History
}

func (h header) checkCounts() error {
	const maxEdits = 10_000_000 // room is made for those that are lost
	if min(h.Done, h.Undone) < 0 || max(h.Done, h.Undone) > maxEdits {
		return errMiscounted
	}
	return nil
}

// decode reads a board's file and its journal, either of which may be cut short.
func decode(data, journal []byte) (s saved, err error) {
	var lines []json.RawMessage
	for line := range bytes.Lines(data) {
		lines = append(lines, line)
	}
	if len(lines) == 0 {
		return s, errors.New("it is empty")
	}
	s.header, err = decodeHeader(lines[0])
	if err != nil {
		return s, err
	}
	if last := len(lines) - 1; !json.Valid(lines[last]) {
		lines, s.cut = lines[:last], true
	}
	missing := s.Done + s.Undone - len(lines[1:])
	if s.checkCounts() != nil || missing < 0 {
		return s, errMiscounted
	}
	lines = append(lines[1:], make([]json.RawMessage, missing)...)
	s.done = slices.Clip(lines[:s.Done])
	s.undone = lines[s.Done:]
	s.cut = s.cut || missing > 0
	s.replay(journal)

	state, err := s.state()
	if err != nil {
		return s, err
	}
	edits := make([]*history.Edit, s.Done+s.Undone)
	for i, line := range slices.Concat(s.done, s.undone) {
		if line == nil {
			continue
		}
		edits[i], err = decodeEdit(line, state.Puzzle.Size())
		if err != nil {
			return s, fmt.Errorf("edit %d: %w", i+1, err)
		}
	}
	s.history = history.Mend(state, edits[:s.Done], edits[s.Done:])
	return s, nil
}

func (h header) state() (history.State, error) {
	game, err := format.Parse(h.Game)
	if err != nil {
		return history.State{}, err
	}
	state := history.NewState(game)
	for _, c := range append(h.Solved, h.Cursor) {
		if !puzzles.Cell(c).Within(game.Puzzle.Size()) {
			return state, errOffGrid
		}
	}
	for _, c := range h.Solved {
		state.Solved.Set(puzzles.Cell(c), true)
	}
	for c, covered := range h.Covered {
		if n := game.Puzzle.Size(); !puzzles.Cell(c).Within(n) || !(square{Covered: covered}).fits(n) {
			return state, errOffGrid
		}
		state.Covered.Set(puzzles.Cell(c), covered)
	}
	return state, nil
}
