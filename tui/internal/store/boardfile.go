package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"oddoku/puzzles"
	"oddoku/tui/internal/files"
	"oddoku/tui/internal/history"
)

// encode returns the bytes of a board's file.
func encode(b Board, stamp string, now time.Time) ([]byte, error) {
	h, err := headerOf(b, stamp, now)
	if err != nil {
		return nil, err
	}
	done, undone := b.History.Edits()
	edits := slices.Concat(done, undone)
	h.Version = lowestVersionFor(b.History.Now().Game, edits)
	data, err := json.Marshal(h)
	if err != nil {
		return nil, err
	}
	data = append(data, '\n')

	lines, err := encodeEdits(edits)
	if err != nil {
		return nil, err
	}
	for _, line := range lines {
		data = append(data, line...)
		data = append(data, '\n')
	}
	return data, nil
}

// lowestVersionFor returns the lowest version that holds a board. The edits count too,
// since the first version would drop notes and colours from the history unnoticed.
func lowestVersionFor(g puzzles.Game, edits []*history.Edit) int {
	if g.Corners.Filled()+g.Colours.Filled() > 0 {
		return notesVersion
	}
	hasNotes := func(s history.Square) bool { return s.Corners != 0 || s.CoveredCorners != 0 || s.Colour != 0 }
	for _, e := range edits {
		for _, change := range e.Cells {
			if hasNotes(change.From) || hasNotes(change.To) {
				return notesVersion
			}
		}
	}
	return firstVersion
}

// savedBoard is a board as it is being read.
type savedBoard struct {
	header
	done, undone []json.RawMessage // a line for each edit that the header counts; nil where it is lost
	cutShort     bool              // some line of the file or the journal is lost
	history      history.History   // what those lines decode to
}

// decode reads a board's file and its journal, either of which may be cut short. The edits
// stay as lines until the journal has been replayed, since it may drop many of them.
func decode(data, journal []byte) (*savedBoard, error) {
	s, err := splitBoardFile(data)
	if err != nil {
		return nil, err
	}
	s.replay(journal)
	s.history, err = s.decodeHistory()
	return s, err
}

// splitBoardFile decodes the header, and deals the other lines out to the two lists of edits.
func splitBoardFile(data []byte) (*savedBoard, error) {
	var lines []json.RawMessage
	for line := range bytes.Lines(data) {
		lines = append(lines, line)
	}
	if len(lines) == 0 {
		return nil, errors.New("it is empty")
	}
	h, err := decodeHeader(lines[0])
	if err != nil {
		return nil, err
	}
	edits := lines[1:]
	endsInHalfLine := len(edits) > 0 && !json.Valid(edits[len(edits)-1])
	if endsInHalfLine {
		edits = edits[:len(edits)-1]
	}
	missing := h.Done + h.Undone - len(edits)
	if !h.hasSaneCounts() || missing < 0 {
		return nil, errMiscounted
	}
	edits = append(edits, make([]json.RawMessage, missing)...)
	return &savedBoard{
		header:   h,
		done:     slices.Clip(edits[:h.Done]), // so that the journal's appends cannot reach into undone
		undone:   edits[h.Done:],
		cutShort: endsInHalfLine || missing > 0,
	}, nil
}

// decodeHistory decodes the game and the edits, and has the gaps bridged where edits are lost.
func (s *savedBoard) decodeHistory() (history.History, error) {
	state, err := s.state()
	if err != nil {
		return history.History{}, err
	}
	edits := make([]*history.Edit, s.Done+s.Undone)
	for i, line := range slices.Concat(s.done, s.undone) {
		if line == nil {
			continue
		}
		edits[i], err = decodeEdit(line, state.Puzzle.Size())
		if err != nil {
			return history.History{}, fmt.Errorf("edit %d: %w", i+1, err)
		}
	}
	return history.Mend(state, edits[:s.Done], edits[s.Done:]), nil
}

// board returns what was read as a board, in a new slot for its file.
func (s *savedBoard) board(id ID) Board {
	b := Board{
		Slot:      &Slot{id: id, stamp: s.Stamp, history: s.history},
		History:   s.history,
		Cursor:    puzzles.Cell(s.Cursor),
		SetUp:     s.SetUp,
		Elapsed:   s.elapsed(),
		HideTimer: s.HideTimer,
		File:      files.Origin{Path: s.Path, Fingerprint: s.Fingerprint},
		Record:    s.Record,
	}
	if s.Previous != "" {
		b.Previous = &Slot{id: s.Previous}
	}
	return b
}
