package book

import (
	"encoding/json"
	"errors"
	"io"
	"iter"

	"oddoku/cli/internal/spool"
	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet"
)

// entry is a [sheet.Entry] in a form that can be a line of JSON.
type entry struct {
	Puzzle   string          // as .odk
	Solution []puzzles.Digit // in reading order, or empty
	Level    string
}

// readEntries yields the entries of a spool, from its start each time that it is ranged over.
func readEntries(s *spool.Spool) iter.Seq2[sheet.Entry, error] {
	return func(yield func(sheet.Entry, error) bool) {
		r, err := s.Reader()
		if err != nil {
			yield(sheet.Entry{}, err)
			return
		}
		lines := json.NewDecoder(r)
		for {
			e, err := readEntry(lines)
			if errors.Is(err, io.EOF) {
				return
			}
			wantsMore := yield(e, err)
			if !wantsMore || err != nil {
				return
			}
		}
	}
}

func readEntry(lines *json.Decoder) (sheet.Entry, error) {
	var line entry
	if err := lines.Decode(&line); err != nil {
		return sheet.Entry{}, err
	}
	game, err := format.Parse(line.Puzzle)
	if err != nil {
		return sheet.Entry{}, err
	}
	e := sheet.Entry{Puzzle: game.Puzzle, Level: line.Level}
	if len(line.Solution) > 0 {
		e.Solution = puzzles.NewGrid[puzzles.Digit](game.Puzzle.Size())
		copy(e.Solution.Values(), line.Solution)
	}
	return e, nil
}
