package play

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
)

// Selection is the cells that a key acts on. The cursor is always one of them, and any plain move of the
// cursor lets go of the others.
type Selection struct {
	screen   part.Host
	picked   []puzzles.Cell // fewer than two stand for the cursor alone
	dragging bool           // the button went down on the grid, and is still down
}

func (s *Selection) hasSeveral() bool { return len(s.picked) > 1 }

// cells returns the selected cells, in a slice that the caller may change.
func (s *Selection) cells() []puzzles.Cell {
	if s.hasSeveral() {
		return slices.Clone(s.picked)
	}
	return []puzzles.Cell{s.screen.Cursor()}
}

// Light lights the selected cells, if there are more than the cursor's.
func (s *Selection) Light(scene *grid.Scene) {
	if s.hasSeveral() {
		scene.Light(grid.Selected, s.picked...)
	}
}

// Click selects one cell. With a modifier key it adds the cell to the selection, or takes it out.
func (s *Selection) Click(at nav.Place) {
	s.dragging = true
	switch {
	case !at.Adding:
		s.screen.MoveCursor(at.Cell)
	case s.hasSeveral() && slices.Contains(s.picked, at.Cell):
		s.dragging = false
		s.choose(s.without(at.Cell))
	default:
		s.extend(at.Cell)
	}
}

// IsDragging reports whether the mouse adds the cells that it moves over.
func (s *Selection) IsDragging() bool { return s.dragging }

// Drag adds a cell, and those that a fast mouse has jumped over along a row, a column or a diagonal.
func (s *Selection) Drag(to puzzles.Cell) {
	from := s.screen.Cursor()
	way := nav.Offset(from, to)
	isStraight := way.Row == 0 || way.Col == 0 || way.Row == way.Col || way.Row == -way.Col
	if isStraight {
		for c := from; c != to; c = nav.Towards(c, to) {
			s.extend(c)
		}
	}
	s.extend(to)
}

// Release ends a drag.
func (s *Selection) Release() { s.dragging = false }

// extend adds a cell, and puts the cursor on it.
func (s *Selection) extend(to puzzles.Cell) { s.choose(append(s.without(to), to)) }

func (s *Selection) without(c puzzles.Cell) []puzzles.Cell {
	return slices.DeleteFunc(s.cells(), func(other puzzles.Cell) bool { return other == c })
}

// choose selects some cells, with the cursor on the last. The cursor moves first, because its message empties
// the selection.
func (s *Selection) choose(cells []puzzles.Cell) {
	s.screen.MoveCursor(cells[len(cells)-1])
	s.picked = cells
}

func (s *Selection) update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.MoveCursor:
		s.picked = nil
	case part.SwitchMode:
		s.drop()
	case part.Changed:
		// Undo and redo move the cursor with no message of their own.
		if msg.Cause == part.Opened || !slices.Contains(s.picked, s.screen.Cursor()) {
			s.drop()
		}
	}
}

func (s *Selection) drop() {
	s.picked = nil
	s.dragging = false
}
