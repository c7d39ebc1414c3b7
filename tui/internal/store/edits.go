package store

import (
	"encoding/json"
	"errors"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/tui/internal/history"
)

type edit struct {
	Label  string       `json:"label"`
	Cursor cell         `json:"cursor"`
	Cells  []cellChange `json:"cells,omitempty"`
	Frame  *[2]string   `json:"frame,omitempty"` // before and after, as .odk
}

type cellChange struct {
	Cell cell   `json:"cell"`
	From square `json:"from,omitzero"`
	To   square `json:"to,omitzero"`
}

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

func (s square) fits(size int) bool {
	return int(max(s.Given, s.Entry)) <= size && int(s.Region) <= size &&
		max(s.Mark, s.EntryMark) <= puzzles.Odd && s.Colour <= puzzles.MaxColour &&
		(s.Pencil|s.Covered|s.Corners|s.CoveredCorners)&^puzzles.AllDigits(size) == 0
}

// versionFor returns the lowest version that holds a board. Version 1 has no
// corner notes or colours, and would drop them from the history unnoticed.
func versionFor(g puzzles.Game, edits []*history.Edit) int {
	noted := func(s history.Square) bool { return s.Corners|s.CoveredCorners != 0 || s.Colour != 0 }
	changesNotes := func(e *history.Edit) bool {
		return slices.ContainsFunc(e.Cells, func(c history.CellChange) bool { return noted(c.From) || noted(c.To) })
	}
	if g.Corners.Filled()+g.Colours.Filled() > 0 || slices.ContainsFunc(edits, changesNotes) {
		return 2
	}
	return 1
}

func encodeEdit(e *history.Edit) ([]byte, error) {
	out := edit{Label: e.Label, Cursor: cell(e.Cursor)}
	for _, change := range e.Cells {
		out.Cells = append(out.Cells, cellChange{cell(change.Cell), square(change.From), square(change.To)})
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

func decodeEdit(line []byte, size int) (*history.Edit, error) {
	var in edit
	if err := decodeLine(line, &in); err != nil {
		return nil, err
	}
	e := &history.Edit{Label: in.Label, Cursor: puzzles.Cell(in.Cursor)}
	fits := e.Cursor.Within(size)
	for _, change := range in.Cells {
		c := puzzles.Cell(change.Cell)
		fits = fits && c.Within(size) && change.From.fits(size) && change.To.fits(size)
		e.Cells = append(e.Cells, history.CellChange{
			Cell: c, Change: history.Change[history.Square]{From: history.Square(change.From), To: history.Square(change.To)},
		})
	}
	if in.Frame != nil {
		from, fromErr := format.Parse(in.Frame[0])
		to, toErr := format.Parse(in.Frame[1])
		if err := errors.Join(fromErr, toErr); err != nil {
			return nil, err
		}
		fits = fits && from.Puzzle.Size() == size && to.Puzzle.Size() == size
		e.Frame = &history.Change[puzzles.Puzzle]{From: from.Puzzle, To: to.Puzzle}
	}
	if !fits {
		return nil, errOffGrid
	}
	return e, nil
}
