package tui

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/prose"
)

// cursorPlace returns the cursor's cell, or its place outside the grid.
func (s *screen) cursorPlace() (place puzzles.Cell, outside bool) {
	if spot := s.scene().Spot; s.board.SetUp && spot != nil && !spot.Within(s.link.Size()) {
		return *spot, true
	}
	return s.board.Cursor, false
}

// cluesAtCursor leaves out parity marks, cages and houses, for which a word or two is enough.
func (s *screen) cluesAtCursor() (clues []puzzles.Clue) {
	all := s.link.Puzzle().Clues
	if len(all) == 0 {
		return nil
	}
	place, _ := s.cursorPlace()
	for _, c := range all {
		if slices.Contains(c.Cells, place) || grid.StandsAt(c, place) {
			clues = append(clues, c)
		}
	}
	return clues
}

// demands names each clue at the cursor and says what it asks, once for those that ask the same.
func (s *screen) demands() (rows prose.Section) {
	t, n, clues := s.theme, s.link.Size(), s.cluesAtCursor()
	for i, c := range clues {
		name := strings.TrimPrefix(c.Name(), "the ")
		rows = append(rows, canvas.Line{grid.Sign(t, c.Rule), t.Strong.Span(" " + name)})
		if i+1 == len(clues) || clues[i+1].Demand(n) != c.Demand(n) {
			rows = append(rows, t.Text.Line(c.Demand(n)))
		}
	}
	return rows
}

// gridRules names the rules of the whole grid, most of which draw nothing on it.
func (s *screen) gridRules() prose.Section {
	var names []string
	for _, rule := range puzzles.Declared() {
		if s.link.Puzzle().Rules&rule.Bit() != 0 {
			names = append(names, rule.Title())
		}
	}
	if names == nil {
		return nil
	}
	return prose.Section{{s.theme.Faint.Span("Rules: "), s.theme.Text.Span(strings.Join(names, ", "))}}
}
