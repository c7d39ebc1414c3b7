package tui

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/prose"
)

// cursorPlace returns the cursor's cell, or its place outside the grid.
func (s *screen) cursorPlace() (place puzzles.Cell, outside bool) {
	if spot := s.scene().Spot; s.board.SetUp && spot != nil && !spot.Within(s.host.Size()) {
		return *spot, true
	}
	return s.board.Cursor, false
}

// cluesAtCursor leaves out parity marks, cages and houses, for which a word or two is enough.
func (s *screen) cluesAtCursor() (clues []puzzles.Clue) {
	all := s.host.Puzzle().Clues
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

func (s *screen) cursorSection(width int) prose.Section {
	rows := prose.Section{s.cursorLine(width >= roomyPanel)}
	demanded := demands(s.theme, s.host.Size(), s.cluesAtCursor())
	if s.solve.Covers() {
		return append(rows, demanded...)
	}
	for _, clash := range s.board.Clashes {
		if slices.Contains(clash.Cells, s.board.Cursor) {
			rows = append(rows, s.theme.Bad.Line(dialog.Sentence(clash.Reason)))
			break
		}
	}
	return slices.Concat(rows, demanded, s.sums.Section(s.theme, s.board))
}

// cursorLine says in words what is in the cell under the cursor. A narrow
// panel does without the clues that it goes on to tell in full.
func (s *screen) cursorLine(withClues bool) canvas.Line {
	if _, outside := s.cursorPlace(); outside {
		return s.theme.Accent.Line("In the margin")
	}
	c := s.board.Cursor
	square := s.board.History.Now().Square(c)
	if s.solve.Covers() {
		square = history.Square{Given: square.Given}
	}
	var facts []string
	tell := func(known bool, fact string) {
		if known {
			facts = append(facts, fact)
		}
	}
	tell(square.Given != 0, "given "+square.Given.String())
	tell(square.Entry != 0 && !square.Solved, "your "+square.Entry.String())
	tell(square.Solved, "solved as "+square.Entry.String())
	tell(square.EntryMark != puzzles.Unmarked, "you guess "+square.EntryMark.String())
	told := s.cluesAtCursor()
	for _, meaning := range s.board.Meanings {
		if !withClues && slices.ContainsFunc(told, meaning.Equal) {
			continue
		}
		fact := meaningAt(meaning, c, s.host.Size())
		tell(fact != "" && !slices.Contains(facts, fact), fact)
	}
	if candidates := s.verdict.Candidates(); candidates.Size() > 0 && square.Given+square.Entry == 0 {
		tell(true, "can be "+prose.Digits(candidates.At(c)))
	} else {
		tell(square.Pencil != 0, "pencilled "+prose.Digits(square.Pencil))
	}
	return canvas.Line{s.theme.Accent.Span(c.String()), s.theme.Text.Span("  " + strings.Join(facts, " · "))}
}
