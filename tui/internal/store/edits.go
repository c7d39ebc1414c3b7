package store

import (
	"encoding/json"
	"errors"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/history"
)

// The types here mirror those of package history. They are the saved format, so their
// JSON names stay as they are, whatever becomes of the others.

// edit is one line of a board's file after its header.
type edit struct {
	Label  string       `json:"label"`
	Cursor cell         `json:"cursor"`
	Cells  []cellChange `json:"cells,omitempty"`
	Frame  *[2]string   `json:"frame,omitempty"` // the text and rules before and after, as .odk
}

type cellChange struct {
	Cell cell   `json:"cell"`
	From square `json:"from,omitzero"`
	To   square `json:"to,omitzero"`
}

// square is everything about one cell. It converts to and from [history.Square].
type square struct {
	Given     puzzles.Digit  `json:"given,omitempty"`
	Mark      puzzles.Parity `json:"mark,omitempty"`
	Region    puzzles.Region `json:"region,omitempty"`
	Entry     puzzles.Digit  `json:"entry,omitempty"`
	EntryMark puzzles.Parity `json:"entryMark,omitempty"`
	Pencil    puzzles.Digits `json:"pencil,omitempty"`
	Covered   puzzles.Digits `json:"covered,omitempty"`
	Solved    bool           `json:"solved,omitempty"`

	Corners        puzzles.Digits `json:"corners,omitempty"`
	CoveredCorners puzzles.Digits `json:"coveredCorners,omitempty"`
	Colour         puzzles.Colour `json:"colour,omitempty"`
}

// fits reports whether every value can occur in a grid of some size.
func (s square) fits(size int) bool {
	return int(max(s.Given, s.Entry)) <= size &&
		int(s.Region) <= size &&
		max(s.Mark, s.EntryMark) <= puzzles.Odd &&
		s.Colour <= puzzles.MaxColour &&
		digitsFit(s.Pencil|s.Covered|s.Corners|s.CoveredCorners, size)
}

func (e edit) cellsFit(size int) bool {
	for _, change := range e.Cells {
		if !change.Cell.fits(size) || !change.From.fits(size) || !change.To.fits(size) {
			return false
		}
	}
	return e.Cursor.fits(size)
}

func encodeEdits(edits []*history.Edit) ([]json.RawMessage, error) {
	lines := make([]json.RawMessage, len(edits))
	for i, e := range edits {
		line, err := encodeEdit(e)
		if err != nil {
			return nil, err
		}
		lines[i] = line
	}
	return lines, nil
}

func encodeEdit(e *history.Edit) ([]byte, error) {
	out := edit{Label: e.Label, Cursor: cell(e.Cursor)}
	for _, change := range e.Cells {
		out.Cells = append(out.Cells, cellChange{
			Cell: cell(change.Cell),
			From: square(change.From),
			To:   square(change.To),
		})
	}
	if e.Frame != nil {
		from, fromErr := format.Text(puzzles.NewGame(e.Frame.From), format.ODK)
		to, toErr := format.Text(puzzles.NewGame(e.Frame.To), format.ODK)
		if err := errors.Join(fromErr, toErr); err != nil {
			return nil, err
		}
		out.Frame = &[2]string{from, to}
	}
	return json.Marshal(out)
}

// decodeEdit refuses an edit that does not fit the grid, since undoing it would panic.
func decodeEdit(line []byte, size int) (*history.Edit, error) {
	var in edit
	if err := decodeLine(line, &in); err != nil {
		return nil, err
	}
	e := &history.Edit{Label: in.Label, Cursor: puzzles.Cell(in.Cursor)}
	if in.Frame != nil {
		from, fromErr := format.Parse(in.Frame[0])
		to, toErr := format.Parse(in.Frame[1])
		if err := errors.Join(fromErr, toErr); err != nil {
			return nil, err
		}
		if from.Puzzle.Size() != size || to.Puzzle.Size() != size {
			return nil, errOffGrid
		}
		e.Frame = &history.Change[puzzles.Puzzle]{From: from.Puzzle, To: to.Puzzle}
	}
	if !in.cellsFit(size) {
		return nil, errOffGrid
	}
	for _, change := range in.Cells {
		squares := history.Change[history.Square]{From: history.Square(change.From), To: history.Square(change.To)}
		e.Cells = append(e.Cells, history.CellChange{Cell: puzzles.Cell(change.Cell), Change: squares})
	}
	return e, nil
}
