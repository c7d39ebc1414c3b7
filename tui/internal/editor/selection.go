package editor

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/part"
)

// selection is the cells that a key acts on in play. The cursor is always in it.
type selection struct {
	screen   part.Host
	picked   []puzzles.Cell // none for the cursor alone
	dragging bool           // the button went down on the grid
}

func (s *selection) several() bool { return len(s.picked) > 1 }

func (s *selection) cells() []puzzles.Cell {
	if s.several() {
		return slices.Clone(s.picked)
	}
	return []puzzles.Cell{s.screen.Cursor()}
}

// choose selects some cells, with the cursor on the last.
func (s *selection) choose(cells []puzzles.Cell) {
	s.screen.MoveCursor(cells[len(cells)-1]) // which lets go of the old ones
	s.picked = cells
}

func (s *selection) without(c puzzles.Cell) []puzzles.Cell {
	return slices.DeleteFunc(s.cells(), func(other puzzles.Cell) bool { return other == c })
}

func (s *selection) extend(to puzzles.Cell) { s.choose(append(s.without(to), to)) }

func (s *selection) click(at Place) {
	s.dragging = true
	switch {
	case !at.Adding:
		s.screen.MoveCursor(at.Cell)
	case s.several() && slices.Contains(s.picked, at.Cell):
		s.dragging = false
		s.choose(s.without(at.Cell))
	default:
		s.extend(at.Cell)
	}
}

// drag also takes the cells that a fast mouse jumps over along a row, a column or a diagonal.
func (s *selection) drag(to puzzles.Cell) {
	way := minus(to, s.screen.Cursor())
	straight := way.Row == 0 || way.Col == 0 || way.Row == way.Col || way.Row == -way.Col
	for c := s.screen.Cursor(); straight && c != to; c = plus(c, clamped(way, -1, 1)) {
		s.extend(c)
	}
	s.extend(to)
}

func (s *selection) update(msg part.Msg) {
	switch msg := msg.(type) {
	case part.MoveCursor:
		s.picked = nil
	case part.SwitchMode:
		s.picked, s.dragging = nil, false
	case part.Changed:
		if msg.Cause == part.Opened || !slices.Contains(s.picked, s.screen.Cursor()) {
			s.picked, s.dragging = nil, false
		}
	}
}
