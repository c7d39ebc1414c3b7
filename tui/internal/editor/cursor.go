package editor

import (
	"slices"
	"strings"

	"oddoku/puzzles"
)

// neighbour returns the cell that an arrow key leads to, wrapping at the edges.
func (e *Editor) neighbour(key string) puzzles.Cell {
	return wrapped(plus(e.screen.Cursor(), stepOf(key)), e.screen.Size())
}

// stepOf returns the way that an arrow key points, or a corner of the keypad.
func stepOf(key string) puzzles.Cell {
	switch strings.TrimPrefix(key, "shift+") {
	case "up", "k":
		return puzzles.Cell{Row: -1}
	case "down", "j":
		return puzzles.Cell{Row: 1}
	case "left", "h":
		return puzzles.Cell{Col: -1}
	case "right", "l":
		return puzzles.Cell{Col: 1}
	default:
		return map[string]puzzles.Cell{"7": {Row: -1, Col: -1}, "9": {Row: -1, Col: 1}, "1": {Row: 1, Col: -1}, "3": {Row: 1, Col: 1}}[key]
	}
}

func plus(c, step puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row + step.Row, Col: c.Col + step.Col}
}

func minus(c, from puzzles.Cell) puzzles.Cell {
	return puzzles.Cell{Row: c.Row - from.Row, Col: c.Col - from.Col}
}

func wrapped(c puzzles.Cell, size int) puzzles.Cell {
	return puzzles.Cell{Row: (c.Row + size) % size, Col: (c.Col + size) % size}
}

func clamped(c puzzles.Cell, least, most int) puzzles.Cell {
	return puzzles.Cell{Row: max(least, min(c.Row, most)), Col: max(least, min(c.Col, most))}
}

func inReadingOrder(cells ...puzzles.Cell) []puzzles.Cell {
	return slices.SortedFunc(slices.Values(cells), puzzles.Cell.Compare)
}

func (e *Editor) move(key string) {
	key = strings.TrimPrefix(key, "shift+")
	switch {
	case e.tool == e.clues:
		e.clues.pen.move(stepOf(key))
	case e.typesInOrder() && (key == "right" || key == "l"):
		e.advance(1)
	case e.typesInOrder() && (key == "left" || key == "h"):
		e.retreat()
	default:
		e.screen.MoveCursor(e.neighbour(key))
	}
}
