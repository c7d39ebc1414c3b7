package odk

import (
	"errors"
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/internal/text"
)

// Record is the fields of one puzzle, still as text.
type Record struct {
	// OverlongLine is the number of the first line that was too long to read, or 0.
	OverlongLine int

	fields []field
	err    error // the fault that was met in gathering them
}

// field is a line "key: value", with the rows that follow it.
type field struct {
	key   string // in lower case
	value string
	line  int
	rows  layout.Block
}

func (r *Record) last() *field { return &r.fields[len(r.fields)-1] }

// addField starts a field. It takes over the room for rows that an earlier puzzle's field had.
func (r *Record) addField(key string, line int) *field {
	r.fields = slices.Grow(r.fields, 1)[:len(r.fields)+1]
	f := r.last()
	*f = field{key: key, line: line, rows: f.rows[:0]}
	return f
}

// addKeylessRow starts a grid that has no "grid:" above it.
func (r *Record) addKeylessRow(row layout.Line) {
	f := r.addField(noKey, row.Number)
	f.rows = append(f.rows, row)
}

// HasGrid reports whether the record has givens of its own.
func (r *Record) HasGrid() bool {
	return slices.ContainsFunc(r.fields, func(f field) bool {
		return f.key == gridKey || f.key == noKey && len(f.rows.Legible()) > 0
	})
}

// Check returns the fault that keeps the record from being read, if any. The lines
// of words above it are meant as its title, so one that looks like a key is a fault.
// A newer version outranks all other faults, since it may be their cause.
func (r *Record) Check(above []text.Line) error {
	if err := checkVersion(r.fields); err != nil {
		return err
	}
	if r.err != nil {
		return r.err
	}
	for _, line := range above {
		word, _, _ := strings.Cut(strings.ToLower(line.Text), " ")
		lacksColon := IsKey(word) && word != gridKey // "Grid 01" is a common title.
		if lacksColon || strings.Contains(line.Text, ":") {
			return notAKey(line.Number, line.Text)
		}
	}
	return nil
}

// Game applies the fields to their own grid. If they have none it applies them to g,
// which is a grid that was typed above them, or else the zero Game.
func (r *Record) Game(g puzzles.Game) (puzzles.Game, error) {
	fields := r.fields
	err := checkKeys(fields)
	if err != nil {
		return g, err
	}
	if i := indexOfKey(fields, gridKey); i >= 0 {
		g, err = fields[i].section().Givens()
	} else if i := indexOfKey(fields, noKey); i >= 0 {
		g, err = fields[i].rows.Game() // Rows under no key are read as any typed grid is.
	} else if g.Puzzle.Size() == 0 {
		err = errors.New(`the puzzle has no "grid:"`)
	}
	if err != nil {
		return g, err
	}

	// Boxes go first, because whether a rule fits depends on them.
	if i := indexOfKey(fields, boxesKey); i > 0 {
		fields = slices.Concat(fields[i:i+1], fields[:i], fields[i+1:])
	}
	var notes []string
	for _, f := range fields {
		if f.key == notesKey {
			notes = append(notes, f.value)
		}
		if err := f.applyTo(&g); err != nil {
			return g, f.locate(err)
		}
	}
	if notes != nil {
		g.Puzzle.Notes = strings.Join(notes, "\n")
	}
	return g, nil
}
