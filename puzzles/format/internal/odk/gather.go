package odk

import (
	"strings"

	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/internal/text"
)

// Reader gathers the fields of one puzzle after another. It reuses its storage,
// which a collection of many puzzles would otherwise spend its time allocating.
// The zero Reader is ready for use.
type Reader struct {
	record         Record
	scanner        layout.Scanner
	size           int  // the bytes of the puzzle so far
	afterSeparator bool // whether the last line was "===", taken for a ruled line
}

// place is where a line stands with respect to the puzzle being read.
type place uint8

const (
	inside place = iota
	atEnd        // it is the separator
	beyond       // it is the first line of the next puzzle
)

// Next reads a puzzle, of which the next line is the first. It always reads to the end
// of the puzzle, whatever is wrong in it. The record is valid until the next call.
func (r *Reader) Next(lines *text.Lines) *Record {
	r.scanner.Reset()
	r.record = Record{fields: r.record.fields[:0]}
	r.size = 0
	r.afterSeparator = false
	for at := inside; at == inside; {
		line, ok := lines.Next()
		if !ok {
			break
		}
		if line.Overlong {
			at = r.takeOverlong(line)
		} else {
			at = r.take(line)
		}
		if at == beyond {
			lines.Back()
		}
	}
	return &r.record
}

// take adds a line to the record.
//
// A line "===" ends the puzzle, unless a grid still lacks rows: then it may be a ruled
// line between two bands. If a key follows it, it was a separator after all.
func (r *Reader) take(line text.Line) place {
	record := &r.record
	original := line.Text
	line.Text = text.Fold(original)
	trimmed := strings.TrimSpace(line.Text)
	r.size += len(original) + 1
	isTooLarge := r.size > parsed.MaxPuzzle
	if isTooLarge {
		record.err = parsed.ErrPuzzleTooLarge
	}
	isBlank := trimmed == "" && !strings.Contains(original, "\t\t\t") // Tabs alone are a spreadsheet's empty row.
	if isBlank || strings.HasPrefix(trimmed, "#") || strings.HasPrefix(trimmed, layout.Fence) {
		return inside
	}

	key, value, hasKey := CutKey(trimmed)
	if hasKey && r.afterSeparator {
		return beyond
	}
	r.afterSeparator = trimmed == layout.Separator
	if r.afterSeparator && (record.err != nil || !record.last().lacksRows()) {
		return atEnd
	}

	// After a fault only the version matters, since a newer one would explain the fault.
	if isTooLarge || record.err != nil && key != versionKey {
		return inside
	}
	if hasKey {
		record.addField(key, line.Number).setValue(value, original)
	} else {
		record.err = r.addRow(line)
	}
	return inside
}

// addRow adds a line that has no key to the field above it.
func (r *Reader) addRow(source text.Line) error {
	last := r.record.last()
	mayBeWholeGrid := len(last.rows) == 0 && (last.key == gridKey || !takesRows(last.key))
	if mayBeWholeGrid {
		source.Text = oneline.WithoutColumns(source.Text)
	}
	line := r.scanner.Scan(source)
	switch {
	case line.Kind == layout.Words && (!takesRows(last.key) || last.isFull()):
		return notAKey(line.Number, strings.TrimSpace(line.Text))
	case takesRows(last.key):
		last.rows = append(last.rows, line.AsRow())
	case IsKey(last.key) && line.Kind == layout.Row:
		r.record.addKeylessRow(line)
	}
	// What follows an unknown key is passed over, so that the error is about the key.
	return nil
}

func (f *field) isFull() bool { return len(f.rows) < layout.MaxLines && f.rows.Full() }

// hasRoom reports whether the field takes rows, and has too few lines for a square.
func (f *field) hasRoom() bool {
	return takesRows(f.key) && len(f.rows) < layout.MaxLines && !f.rows.Full()
}

// lacksRows reports whether the field is a grid of which more must follow.
func (f *field) lacksRows() bool {
	if !f.hasRoom() {
		return false
	}
	legible := f.rows.Legible()
	if len(legible) == 0 && len(f.rows) > 0 {
		return false // The overlong line may have been the whole grid.
	}
	return !legible.IsTable()
}

// setValue takes what follows the colon. The original is the whole line before it was folded.
func (f *field) setValue(value, original string) {
	f.value = value
	switch {
	case f.key == titleKey || f.key == authorKey || f.key == notesKey:
		// Words keep the characters that they were written in.
		if _, written, ok := strings.Cut(original, ":"); ok {
			f.value = unescapeText(strings.TrimSpace(written))
		}
	case takesRows(f.key) && value != "":
		if f.key == gridKey {
			value = oneline.WithoutColumns(value)
		}
		row := layout.ScanText(value, f.line)
		f.rows = append(f.rows, row.AsRow())
	}
}
