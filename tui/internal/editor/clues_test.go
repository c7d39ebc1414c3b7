package editor

import (
	"testing"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
)

// withTool returns a screen in set-up, with the tool for a rule in hand.
func withTool(t *testing.T, size int, rule puzzles.Rule) (*parttest.Screen, *Editor) {
	t.Helper()
	s, e := inSetUp(t, size)
	e.tools.PickRule(rule)
	return s, e
}

func TestTracingALine(t *testing.T) {
	cluesAfter := map[string]string{
		"space right down enter":                     "thermometer [r1c1 r1c2 r2c2]",
		"down shift+right 9 3 1 enter":               "thermometer [r2c1 r2c2 r1c3 r2c4 r3c3]",
		"space right right backspace down enter":     "thermometer [r1c1 r1c2 r2c2]",
		"space right right left enter":               "thermometer [r1c1 r1c2]",
		"space up left 7 down enter":                 "thermometer [r1c1 r2c1]",
		"space right enter left space right enter":   "thermometer [r1c1 r1c2]",
		"space right enter space down enter delete":  "thermometer [r1c1 r1c2]",
		"space backspace backspace right down enter": "",
		"space enter": "",
	}
	for keys, want := range cluesAfter {
		s, _ := withTool(t, 6, "thermometer")
		s.Press(keys)
		parttest.Equal(t, "the clues after "+keys, clues(s), want)
	}
}

func TestTracingWithTheMouse(t *testing.T) {
	s, e := withTool(t, 6, "thermometer")
	e.Click(on(5, 1))
	e.Click(on(1, 1))
	e.Drag(on(1, 3))
	e.Click(on(6, 6))
	s.Tells("r6c6 does not touch")
	e.Click(on(2, 4))
	parttest.Equal(t, "the lit cells", s.Lit(grid.Selected), "r1c1 r1c2 r1c3 r2c4")
	parttest.Equal(t, "the clues before Enter", clues(s), "")
	s.Press("enter")
	parttest.Equal(t, "the clues", clues(s), "thermometer [r1c1 r1c2 r1c3 r2c4]")
}

func TestTheMouseCarriesTheCopyOfATwin(t *testing.T) {
	s, e := withTool(t, 6, "clone")
	e.Click(on(1, 1))
	e.Drag(on(1, 2))
	s.Press("enter")
	e.Drag(on(3, 1))
	parttest.Equal(t, "the lit cells, with half the copy off the grid", s.Lit(grid.Selected), "r1c1 r1c2 r3c1")
	e.Click(on(4, 5))
	parttest.Equal(t, "the clues after one click", clues(s), "")
	e.Click(on(4, 5))
	parttest.Equal(t, "the clues", clues(s), "clone [r1c1 r1c2 r4c4 r4c5]")
}

func TestADragPutsADotOnTheEdgeThatItCrosses(t *testing.T) {
	s, e := withTool(t, 6, "ratio")
	e.Click(on(2, 2))
	e.Drag(on(2, 3))
	e.Drag(on(4, 3))
	parttest.Equal(t, "the clues", clues(s), "ratio 2 [r2c2 r2c3]")
}

func TestASecondClickInTheMarginTurnsADiagonal(t *testing.T) {
	s, e := withTool(t, 4, "little-killer")
	e.Click(on(0, 2))
	parttest.Equal(t, "the diagonal", s.Lit(grid.Selected), "r1c3 r2c4")
	e.Click(on(0, 2))
	parttest.Equal(t, "the other diagonal", s.Lit(grid.Selected), "r1c1")
}

func TestOneToolMakesGroupsWithAndWithoutANumber(t *testing.T) {
	s, _ := inSetUp(t, 4)
	s.Press("c shift+right").Tells("from 3 to 7")
	s.Press("enter").Tells("no sum yet")
	s.Press("9 enter").Tells("not 9")
	s.Press("5 enter left shift+down 4 enter")
	parttest.Equal(t, "the clues after an overlap", clues(s), "cage 4 [r1c2 r2c2]")
	s.Press("x 5").Tells("takes no number")
	s.Press("shift+down enter")
	parttest.Equal(t, "the clues", clues(s), "house [r1c3 r2c3]; cage 4 [r1c2 r2c2]")
}

func TestEachPenByKeys(t *testing.T) {
	cluesAfter := map[puzzles.Rule]map[string]string{
		"minimum": {
			"space right space space": "minimum [r1c1]",
		},
		"candidates": {
			"1 2 right 3 enter 4 5 enter": "candidates 1 2 [r1c1]; candidates 4 5 [r1c2]",
		},
		"difference": {
			"space enter 3 enter left shift+left enter": "difference 3 [r1c1 r2c1]; difference 1 [r1c8 r1c9]",
		},
		"ratio": {
			"shift+down shift+right delete": "ratio 2 [r1c1 r2c1]",
		},
		"xv": {
			"v x down shift+down v": "xv X [r1c1 r1c2]; xv V [r2c1 r3c1]",
		},
		"quadruple": {
			"1 1 2 enter right 1 2 3 4 5 enter": "quadruple 1 1 2 [r1c1 r1c2 r2c1 r2c2]",
		},
		"clone": {
			"shift+right enter enter left down enter right enter": "clone [r1c1 r1c2 r2c1 r2c2]",
		},
		"whispers": {
			"space right 4 enter 4 enter": "whispers 4 [r1c1 r1c2]",
			"3 space 3 enter":             "whispers 3 [r1c1 r2c2]",
		},
		"thermometer": {
			"space right enter space left enter": "thermometer [r1c2 r1c1]",
			"space right right u down enter":     "thermometer [r1c1 r1c2 r2c2]",
		},
		"arrow": {
			"right space left space down enter":             "arrow [r1c1 r1c2 r2c1]",
			"space right right enter left space down enter": "arrow [r1c1 r1c2 r1c3]; arrow [r1c1 r1c2 r2c2]",
			"space right enter space space down enter":      "arrow [r1c1 r1c2]; arrow [r1c2 r2c2]",
		},
		"sandwich": {
			"5 up 0 left 9 9 enter 7 enter delete": "sandwich 0 [r1c1 r2c1 r3c1 r4c1 r5c1 r6c1 r7c1 r8c1 r9c1]",
		},
		"little-killer": {
			"up right right 9 enter space 5 enter": "little-killer 5 [r1c2 r2c1]",
		},
	}
	for rule, tests := range cluesAfter {
		for keys, want := range tests {
			s, _ := withTool(t, 9, rule)
			s.Press(keys)
			parttest.Equal(t, "the clues after "+keys, clues(s), want)
		}
	}
}

func TestEscDropsTheWorkAndThenTheTool(t *testing.T) {
	s, e := inSetUp(t, 4)
	s.Press("x space")
	for _, want := range []part.Mode{part.Groups, part.SetUp} {
		parttest.Equal(t, "there being something to dismiss", e.Dismiss(), true)
		parttest.Equal(t, "the mode", s.Board().Mode, want)
	}
	parttest.Equal(t, "there being more", e.Dismiss(), false)
}

func TestUnfinishedWorkIsNotLostInSilence(t *testing.T) {
	s, e := withTool(t, 6, "thermometer")
	s.Press("space right q").Tells("not made yet")
	e.tools.PickRule("renban")
	s.Press("enter")
	parttest.Equal(t, "the line after a change of rule", clues(s), "renban [r1c1 r1c2]")
	s.Press("space down c").Tells("unfinished renban line was dropped")
	s.Press("7").Send(part.SwitchMode{})
	s.Tells("unfinished cage was dropped")
}
