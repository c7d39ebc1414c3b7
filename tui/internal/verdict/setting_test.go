package verdict

import (
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
)

func TestRemovingRedundantCluesEndsWithNone(t *testing.T) {
	s, v := start(t, "1234341221434321")
	v.showRedundant()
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

// The 1s and 3s of the four empty cells can change places, and only the dot beside r2c1 decides.
func TestRemovingADotWarnsIfTheSolutionChanges(t *testing.T) {
	text := "version: 2\nrules: non-consecutive\n"
	for dot := range strings.SplitSeq("r1c4 r1c5,r1c5 r2c5,r2c1 r2c2,r2c2 r2c3,r2c6 r3c6,r3c3 r4c3,r3c4 r3c5,"+
		"r3c5 r4c5,r4c2 r4c3,r4c5 r5c5,r5c1 r6c1,r5c2 r6c2,r5c5 r6c5,r5c6 r6c6", ",") {
		text += "difference: " + dot + "\n"
	}
	s, v := start(t, text+"grid:\n.6245..4526.613542254136531624426315")
	v.showRedundant()
	s.Settle()
	before := v.Report().Solution

	s.MoveCursor(puzzles.Cell{Row: 5, Col: 2})
	s.Press("a").Tells("Removed the 6 in r6c3")
	parttest.Equal(t, "a warning after a given went", v.redundancy.solutionChanged(), false)

	s.MoveCursor(puzzles.Cell{Row: 1})
	s.Press("a").Tells("between r2c1 and r2c2", "The solution is another")
	parttest.Equal(t, "the status", v.Report().Status, solver.Unique)
	parttest.Equal(t, "the solution being the same", v.Report().Solution.Equal(before), false)
}

func TestTurningThePageChoosesAnotherRedundantClue(t *testing.T) {
	s, v := start(t, "1234341221434321")
	v.showRedundant()
	s.Settle()
	s.Send(part.Browse{By: 1})
	parttest.Equal(t, "the next clue", s.Tells("the 2 in r1c2").Lit(grid.Target), "r1c2")
	s.Send(part.Browse{By: -1})
	s.Send(part.Browse{By: -1})
	parttest.Equal(t, "the clue before the first", s.Tells("the 1 in r4c4").Lit(grid.Target), "r4c4")
}
