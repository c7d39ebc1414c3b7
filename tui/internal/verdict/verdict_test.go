package verdict

import (
	"errors"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/jobs"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
)

func start(t *testing.T, puzzle string) (*parttest.Screen, *Verdict) {
	t.Helper()
	return parttest.New(t, puzzle, func(s part.Screen) *Verdict { return New(s, solver.New()) })
}

func TestAConflictLightsAWholeClue(t *testing.T) {
	s, v := start(t, "cage: 3 r1c1 r1c2\ngrid:\n..1.............")
	parttest.Equal(t, "the status", v.Report().Status, solver.None)
	parttest.Equal(t, "the red cells", s.Tells("cannot all hold").Lit(grid.Clash), "r1c1 r1c2 r1c3")
	s.Send(part.SwitchMode{})
	s.Press("a").Tells("Applied")
	parttest.Equal(t, "there being no solution still", v.Report().Status == solver.None, false)
}

func TestWrongEntriesAreCountedBeforeTheyAreShown(t *testing.T) {
	s, v := start(t, ".234341221434321")
	s.Edit("a mark", func(next *history.State) { next.EntryMarks.Set(puzzles.Cell{}, puzzles.Even) })
	parttest.Equal(t, "the red cells at first", s.Press("v").Tells("1 entry is wrong").Lit(grid.Clash), "")
	parttest.Equal(t, "the red cells", s.Press("v").Lit(grid.Clash), "r1c1")
	parttest.Equal(t, "there being something to dismiss", v.Dismiss(), true)
	parttest.Equal(t, "the red cells at last", s.Lit(grid.Clash), "")
}

func TestACrashBecomesTheVerdict(t *testing.T) {
	s, _ := start(t, ".234341221434321")
	s.Send(jobs.CrashMsg{Kind: jobs.Analysing, Err: errors.New("out of range")})
	s.Tells("Out of range.")
}

func TestTheReminderOfANegativeRuleFollowsTheClues(t *testing.T) {
	s, v := start(t, "version: 2\ndifference: r1c1 r1c2\ngrid:\n................")
	s.Send(part.SwitchMode{})
	s.Tells("Are all dots or letters given?")
	s.Edit("the rule", func(next *history.State) { next.Puzzle.Add(puzzles.Clue{Rule: "non-consecutive"}) })
	s.Settle()
	parttest.Equal(t, "a reminder once the rule is on", v.clues.mayLackNegativeRule, false)
}

func TestAConflictNamesItsBareEdge(t *testing.T) {
	s, _ := start(t, "version: 2\nrules: non-consecutive\ngrid:\n......12"+strings.Repeat(".", 28))
	s.Tells("cannot all hold", "no dot between r2c1 and r2c2")
}
