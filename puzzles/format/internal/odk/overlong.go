package odk

import (
	"cmp"

	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/overlong"
	"oddoku/puzzles/internal/text"
)

// takeOverlong is [Reader.take] for a line above the limit. It keeps as much of the line
// as shows where the puzzle ends: its key, and its place among the rows of a grid.
func (r *Reader) takeOverlong(line text.Line) place {
	key, value, hasKey := CutKey(overlong.Start(line))
	if hasKey && r.afterSeparator {
		return beyond
	}
	r.afterSeparator = false
	record := &r.record
	record.OverlongLine = cmp.Or(record.OverlongLine, line.Number)
	if hasKey {
		record.addField(key, line.Number)
		if value == "" || !takesRows(key) {
			return inside
		}
	}
	if len(record.fields) == 0 {
		return inside // The first line alone was above the limit for a puzzle, so no field was kept.
	}
	row := overlong.StandIn(line)
	last := record.last()
	if last.hasRoom() {
		last.rows = append(last.rows, row)
	} else if !takesRows(last.key) && row.Kind == layout.Row {
		record.addKeylessRow(row)
	}
	return inside
}
