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
// those that can be redone. The header alone is enough to list the board.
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

var errOffGrid = errors.New("it has a cell or a digit that does not fit its grid")

// encode writes a board. An edit never changes, so each is encoded only once.
func (s *Slot) encode(b Board, stamp string, now time.Time) ([]byte, error) {
	state := b.History.Now()
	game, err := format.Text(state.Game, format.ODK)
	if err != nil {
		return nil, err
	}
	done, undone := b.History.Edits()
	h := header{
		Version: versionFor(state.Game, slices.Concat(done, undone)), Stamp: stamp, Saved: now, Game: game, Done: len(done), Undone: len(undone),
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
	first, err := json.Marshal(h)
	if err != nil {
		return nil, err
	}
	lines := [][]byte{first}
	for _, e := range slices.Concat(done, undone) {
		if s.encoded[e] == nil {
			if s.encoded[e], err = encodeEdit(e); err != nil {
				return nil, err
			}
		}
		lines = append(lines, s.encoded[e])
	}
	return bytes.Join(append(lines, nil), []byte("\n")), nil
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

func decode(data []byte) (header, history.History, error) {
	lines := slices.Collect(bytes.Lines(data))
	if len(lines) == 0 {
		return header{}, history.History{}, errors.New("it is empty")
	}
	h, err := decodeHeader(lines[0])
	if err != nil {
		return h, history.History{}, err
	}
	state, err := h.state()
	if err != nil {
		return h, history.History{}, err
	}
	if h.Done < 0 || h.Undone < 0 || h.Done+h.Undone != len(lines)-1 {
		return h, history.History{}, errors.New("part of it is missing")
	}
	edits := make([]*history.Edit, len(lines)-1)
	for i := range edits {
		if edits[i], err = decodeEdit(lines[i+1], state.Puzzle.Size()); err != nil {
			return h, history.History{}, fmt.Errorf("line %d: %w", i+2, err)
		}
	}
	return h, history.New(state, edits[:h.Done], edits[h.Done:]), nil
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
