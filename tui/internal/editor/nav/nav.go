// Package nav reads keys and the mouse as places on the grid and steps between them.
//
// A step is a [puzzles.Cell] used as a vector: {Row: -1} is one cell up.
package nav

import (
	"cmp"
	"strings"

	"oddoku/puzzles"
)

// Place is what the mouse is over.
type Place struct {
	Cell   puzzles.Cell   // the nearest cell, or a place in the margin
	Around []puzzles.Cell // on an edge its two cells, and on a corner its four, in reading order
	Adding bool           // Ctrl, Alt or Shift is held
}

// IsEdge reports whether the mouse is on the grid line between two cells.
func (p Place) IsEdge() bool { return len(p.Around) == 2 }

// IsCorner reports whether the mouse is where four cells meet.
func (p Place) IsCorner() bool { return len(p.Around) == 4 }

// FigureKeys names the keys with which a digit can start.
func FigureKeys() []string { return []string{"1", "2", "3", "4", "5", "6", "7", "8", "9"} }

// ShiftArrowKeys names the arrow keys with Shift held.
func ShiftArrowKeys() []string {
	return []string{"shift+up", "shift+down", "shift+left", "shift+right"}
}

// StepOf returns the step that a key stands for: an arrow with or without Shift, one of vi's h, j, k and l,
// or a corner of the numeric keypad. Any other key is no step, the zero cell.
func StepOf(key string) puzzles.Cell {
	switch strings.TrimPrefix(key, "shift+") {
	case "up", "k":
		return puzzles.Cell{Row: -1}
	case "down", "j":
		return puzzles.Cell{Row: 1}
	case "left", "h":
		return puzzles.Cell{Col: -1}
	case "right", "l":
		return puzzles.Cell{Col: 1}
	case "7":
		return puzzles.Cell{Row: -1, Col: -1}
	case "9":
		return puzzles.Cell{Row: -1, Col: 1}
	case "1":
		return puzzles.Cell{Row: 1, Col: -1}
	case "3":
		return puzzles.Cell{Row: 1, Col: 1}
	default:
		return puzzles.Cell{}
	}
}

// Add returns the cell that a step leads to, which may be off the grid.
func Add(c, step puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row + step.Row, Col: c.Col + step.Col}
}

// AddWrapping is [Add] on a grid whose opposite sides are joined.
func AddWrapping(c, step puzzles.Cell, size int) puzzles.Cell {
	to := Add(c, step)
	return puzzles.Cell{Row: (to.Row + size) % size, Col: (to.Col + size) % size}
}

// Offset returns the step that leads from one cell to another.
func Offset(from, to puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: to.Row - from.Row, Col: to.Col - from.Col}
}

// Towards returns the cell that is a king's move from one cell and nearest to another.
func Towards(from, to puzzles.Cell) puzzles.Cell {
	return Add(from, puzzles.Cell{Row: cmp.Compare(to.Row, from.Row), Col: cmp.Compare(to.Col, from.Col)})
}

// Clamp returns the nearest cell whose row and column are both in a range, with its ends.
func Clamp(c puzzles.Cell, least, most int) puzzles.Cell {
	return puzzles.Cell{Row: max(least, min(c.Row, most)), Col: max(least, min(c.Col, most))}
}
