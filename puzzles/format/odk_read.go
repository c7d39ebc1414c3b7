package format

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

// separator is the line between two puzzles of a collection.
const separator = "==="

// field is a line "key: value", with the rows that follow it.
type field struct {
	key, value string // the key in lower case; empty for rows under no key
	line       int
	rows       layout.Block
}

// odkStorage is reused from one puzzle of a collection to the next.
type odkStorage struct {
	fields  []field
	scanner layout.Scanner
}

// readODK reads from the current line to the end of its puzzle.
func (r *reader) readODK(start int) {
	r.closeGrid()
	r.lines.Back()
	fields, overlong, err := r.gatherFields()
	if r.lines.Err() != nil {
		return
	}

	// Keys with no grid of their own belong to the typed grid above them.
	item := Item{Line: start}
	hasGrid := slices.ContainsFunc(fields, func(f field) bool { return f.key == "grid" || f.key == "" && len(f.rows.Legible()) > 0 })
	if last := len(r.held) - 1; last >= 0 && !hasGrid && r.held[last].err == nil {
		r.held[last].weighCandidates()
		item, r.held = r.held[last].Item, r.held[:last]
	}
	item.overlong = cmp.Or(item.overlong, overlong)
	r.release()
	if r.lastLine != 0 {
		r.refuseWords()
	}
	for _, line := range r.heading.words {
		if key, _, _ := strings.Cut(strings.ToLower(line.text), " "); err == nil && (isKey(key) && key != "grid" || strings.Contains(line.text, ":")) {
			err = notAKey(line.Number, line.text)
		}
	}
	if newer := checkVersion(fields); newer != nil {
		err = newer
	}
	if err == nil && item.overlong == 0 {
		item.Game, err = buildGame(fields, item.Game)
	}
	r.heading.comments = nil
	r.heading.giveTo(&item)
	r.send(item, err)
}

// gatherFields always reads to the end of the puzzle, whatever is wrong in it.
// It also returns the number of the first line that is above the limit, or 0.
func (r *reader) gatherFields() (fields []field, overlong int, err error) {
	r.odk.scanner.Reset()
	fields = r.odk.fields[:0]
	size, afterSeparator := 0, false
	for line, ok := r.lines.Next(); ok; line, ok = r.lines.Next() {
		if line.Overlong {
			key, _, hasKey := cutKey(startOf(line))
			if hasKey && afterSeparator {
				r.lines.Back()
				break
			}
			overlong = cmp.Or(overlong, line.Number)
			afterSeparator = false
			fields = addOverlong(fields, key, line)
			continue
		}
		original := line.Text
		line.Text = text.Fold(original)
		trimmed := strings.TrimSpace(line.Text)
		size += len(original) + 1
		if size > maxPuzzle {
			err = errPuzzleTooLarge
		}
		if strings.HasPrefix(trimmed, "#") || strings.HasPrefix(trimmed, fence) || trimmed == "" && !strings.Contains(original, "\t\t\t") {
			continue
		}
		key, value, hasKey := cutKey(trimmed)
		if hasKey && afterSeparator {
			r.lines.Back() // The grid was short, and the separator meant.
			break
		}
		afterSeparator = trimmed == separator
		if afterSeparator && (err != nil || !endsInsideBlock(fields)) {
			break
		}
		switch {
		case size > maxPuzzle, err != nil && key != "version":
		case hasKey:
			fields = addField(fields, key, value, original, line.Number)
		default:
			if last := fields[len(fields)-1]; len(last.rows) == 0 && (last.key == "grid" || !isBlockKey(last.key)) {
				line.Text = withoutColumns(line.Text)
			}
			fields, err = addRow(fields, r.odk.scanner.Scan(line))
		}
	}
	r.odk.fields = fields
	return fields, overlong, err
}

// addOverlong keeps as much of a line above the limit as shows where its puzzle
// ends: its key, or else its place among the rows of a grid.
func addOverlong(fields []field, key string, line text.Line) []field {
	if key != "" {
		fields = addField(fields, key, "", "", line.Number)
		if _, value, _ := cutKey(startOf(line)); value == "" || !isBlockKey(key) {
			return fields
		}
	}
	row := standIn(line)
	switch last := &fields[len(fields)-1]; {
	case !isBlockKey(last.key) && row.Kind == layout.Row:
		fields = append(fields, field{line: line.Number, rows: layout.Block{row}})
	case len(last.rows) < maxGridLines && isBlockKey(last.key) && !last.rows.Full():
		last.rows = append(last.rows, row)
	}
	return fields
}

func addField(fields []field, key, value, original string, line int) []field {
	fields = slices.Grow(fields, 1)[:len(fields)+1]
	f := &fields[len(fields)-1]
	*f = field{key, value, line, f.rows[:0]} // the room for rows is an earlier puzzle's
	switch {
	case key == "title" || key == "author" || key == "notes":
		// Words keep the characters that they were written in.
		if _, written, ok := strings.Cut(original, ":"); ok {
			f.value = unescapeText(strings.TrimSpace(written))
		}
	case key == "grid" && value != "":
		f.rows = append(f.rows, asRow(scan(withoutColumns(value), line)))
	case isBlockKey(key) && value != "":
		f.rows = append(f.rows, asRow(scan(value, line)))
	}
	return fields
}

func asRow(line layout.Line) layout.Line {
	if line.Kind == layout.Words {
		line.Kind = layout.Row
	}
	return line
}

func addRow(fields []field, line layout.Line) ([]field, error) {
	last := &fields[len(fields)-1]
	switch {
	case line.Kind == layout.Words && (!isBlockKey(last.key) || len(last.rows) < maxGridLines && last.rows.Full()):
		return fields, notAKey(line.Number, strings.TrimSpace(line.Text))
	case isBlockKey(last.key):
		last.rows = append(last.rows, asRow(line))
	case isKey(last.key) && line.Kind == layout.Row:
		fields = append(fields, field{line: line.Number, rows: layout.Block{line}})
	}
	return fields, nil
}

// endsInsideBlock is true while a grid lacks rows, so that "===" may be a ruled line.
func endsInsideBlock(fields []field) bool {
	last := fields[len(fields)-1]
	if !isBlockKey(last.key) || len(last.rows) >= maxGridLines || last.rows.Full() {
		return false
	}
	legible := last.rows.Legible()
	if len(legible) == 0 && len(last.rows) > 0 {
		return false // it may have been the whole grid
	}
	_, err := legible.Table(0)
	return err != nil
}

func checkVersion(fields []field) error {
	for _, f := range fields {
		if f.key != "version" {
			continue
		}
		version, err := strconv.ParseUint(f.value, 10, 32)
		if version > odkVersion {
			return text.Errorf(f.line, "%w: this is version %.20s of the format, and this program reads up to %d",
				ErrNewerVersion, f.value, odkVersion)
		}
		if err != nil || version == 0 {
			return text.Errorf(f.line, "%.20q is not a version: write 1", f.value)
		}
	}
	return nil
}

// buildGame applies the fields to their own grid, or else to g.
func buildGame(fields []field, g puzzles.Game) (puzzles.Game, error) {
	if err := checkKeys(fields); err != nil {
		return g, err
	}
	for _, f := range fields {
		if f.key == "grid" || f.key == "" {
			var err error
			g, err = f.grid()
			if err != nil {
				return g, err
			}
		}
	}
	if g.Puzzle.Size() == 0 {
		return g, errors.New(`the puzzle has no "grid:"`)
	}
	// Boxes go first, because whether a rule fits depends on them.
	if i := slices.IndexFunc(fields, func(f field) bool { return f.key == "boxes" }); i > 0 {
		fields = slices.Concat(fields[i:i+1], fields[:i], fields[i+1:])
	}
	var notes []string
	for _, f := range fields {
		if f.key == "notes" {
			notes = append(notes, f.value)
		} else if err := f.applyTo(&g); err != nil {
			if _, located := errors.AsType[*text.Error](err); !located {
				err = &text.Error{Line: f.line, Cause: err}
			}
			return g, err
		}
	}
	if notes != nil {
		g.Puzzle.Notes = strings.Join(notes, "\n")
	}
	return g, nil
}

func (f field) table(size int) (layout.Table, error) {
	if len(f.rows) == 0 {
		return layout.Table{}, text.Errorf(f.line, "no rows follow %q", f.key+":")
	}
	table, err := f.rows.Table(size)
	if err != nil && size != 0 {
		err = fmt.Errorf("%s: %w", f.key, err)
	}
	return table, err
}

// grid reads the clues. Under "grid:" all lines are decoration, but rows under
// no key are read as any typed grid is.
func (f field) grid() (puzzles.Game, error) {
	table, err := f.table(0)
	if err != nil {
		return puzzles.Game{}, err
	}
	if f.key == "" {
		return table.Game()
	}
	p, err := puzzles.New(table.Size())
	switch {
	case err != nil:
	case table.HasLetters():
		err = table.Letters(p.Givens)
	default:
		err = table.Numbers(p.Givens, p.Marks)
	}
	return puzzles.NewGame(p), err
}
