package verdict

import (
	"testing"

	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
)

func TestTrimmingEndsWithNoRedundantClue(t *testing.T) {
	s, v := start(t, "1234341221434321")
	v.startTrimming()
	s.Settle()
	s.Tells("16 redundant clues", "the 1 in r1c1").Press("a").Tells("Removed the 1 in r1c1", "15 redundant clues")
	for s.Lit(grid.Cause) != "" {
		s.Press("a")
	}
	s.Tells("No clue is redundant")
	parttest.Equal(t, "the status", v.Report().Status, solver.Unique)
	parttest.Equal(t, "there being something to dismiss", v.Dismiss(), true)
}

func TestAnEvenOddPuzzleGetsMarksUnlessToldOtherwise(t *testing.T) {
	s, v := start(t, "e...............")
	s.Send(part.SwitchMode{})
	s.Press("a a")
	parttest.Equal(t, "the marks", s.Puzzle().Marks.Filled(), 3)
	v.chooseKind(solver.DigitClue)
	s.Settle()
	parttest.Equal(t, "the givens", s.Press("a").Puzzle().Givens.Filled(), 1)
}
