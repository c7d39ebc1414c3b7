package moves

import (
	"slices"
	"testing"

	"oddoku/puzzles"
	"oddoku/tui/internal/history"
)

func TestPencilMarksKeepWhatAClueAllowsAndDropWhatBreaksIt(t *testing.T) {
	eachSample(t, 8, func(t *testing.T, s sample) {
		// All cells of the clue are filled but one. For a rule of the whole grid, the filled cells are a
		// step, a king's move and a knight's move from the open one.
		open := puzzles.Cell{Row: 1, Col: 3}
		filled := []puzzles.Cell{{Row: 1, Col: 2}, {Col: 2}, {Col: 1}}
		if s.clue.Cells != nil {
			open, filled = s.clue.Cells[0], s.clue.Cells
		}
		for c, digit := range s.full.All() {
			if c != open && slices.Contains(filled, c) {
				s.game.Entries.Set(c, digit)
			}
		}
		state := history.NewState(s.game)
		FillPencil(&state)
		marks := state.Pencil.At(open)

		if fitting := digitsWithoutClash(s.game, open); fitting != 0 && marks&^fitting != 0 {
			t.Fatalf("with %s, %s is pencilled %v, want no more than %v", s.clue.Name(), open, marks, fitting)
		}
		if answer := s.full.At(open); s.holds() && !marks.Has(answer) {
			t.Fatalf("with %s, %s is pencilled %v, want %v among them", s.clue.Name(), open, marks, answer)
		}
	})
}

func digitsWithoutClash(g puzzles.Game, c puzzles.Cell) puzzles.Digits {
	g = g.Clone()
	var fitting puzzles.Digits
	for digit := range puzzles.AllDigits(9).All() {
		g.Entries.Set(c, digit)
		if Clashes(g) == nil {
			fitting |= puzzles.DigitsOf(digit)
		}
	}
	return fitting
}

func wantMarks(t *testing.T, when string, got puzzles.Digits, want ...puzzles.Digit) {
	t.Helper()
	if got != puzzles.DigitsOf(want...) {
		t.Errorf("%s the marks are %v, want %v", when, got, puzzles.DigitsOf(want...))
	}
}

func TestASumOfOneCellIsPencilled(t *testing.T) {
	s := history.NewState(gameWith(t, "cage: 3 r1c1", ""))
	FillPencil(&s)
	wantMarks(t, "in a cage of 3", s.Pencil.At(puzzles.Cell{}), 3)
}

func TestMarksComeBackWhenTheEntryThatCoveredThemGoes(t *testing.T) {
	entry, peer := puzzles.Cell{}, puzzles.Cell{Col: 8}
	for _, kind := range []Marks{Centre, Corner} {
		s := history.NewState(gameWith(t, "", ""))
		shown, _ := kind.grids(&s)
		kind.Toggle(&s, 4, peer)
		kind.Toggle(&s, 5, peer)

		Enter(&s, entry, 5)
		Tidy(&s)
		wantMarks(t, "beside a 5", shown.At(peer), 4)

		Erase(&s, entry)
		Tidy(&s)
		wantMarks(t, "once it is erased", shown.At(peer), 4, 5)
	}
}
