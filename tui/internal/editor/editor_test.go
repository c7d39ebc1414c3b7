package editor

import (
	"fmt"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/part/parttest"
)

func setUp(t *testing.T, size int) (*parttest.Screen, *Editor) {
	t.Helper()
	s, e := parttest.New(t, strings.Repeat(".", size*size), New)
	s.Send(part.SwitchMode{})
	return s, e
}

func clues(s *parttest.Screen) string {
	var all []string
	for _, c := range s.Puzzle().AllClues() {
		all = append(all, fmt.Sprint(c, " ", c.Cells))
	}
	return strings.Join(all, "; ")
}

func TestTypingFollowsReadingOrder(t *testing.T) {
	s, _ := setUp(t, 4)
	s.Press("1 . e 4 2 backspace 3")
	parttest.Equal(t, "the givens", [6]puzzles.Digit(s.Puzzle().Givens.Values()), [6]puzzles.Digit{1, 0, 0, 4, 3, 0})
	parttest.Equal(t, "the clues", clues(s), "even [r1c3]")
}

func TestTracingALine(t *testing.T) {
	for keys, want := range map[string]string{
		"space right down enter":                    "thermometer [r1c1 r1c2 r2c2]",
		"down shift+right 9 3 1 enter":              "thermometer [r2c1 r2c2 r1c3 r2c4 r3c3]",
		"space right right backspace down enter":    "thermometer [r1c1 r1c2 r2c2]",
		"space right right left enter":              "thermometer [r1c1 r1c2]",
		"space up left 7 down enter":                "thermometer [r1c1 r2c1]",
		"space right enter left space right enter":  "thermometer [r1c1 r1c2]",
		"space right enter space down enter delete": "thermometer [r1c1 r1c2]",
		"space enter": "",
		"space backspace backspace right down enter": "",
	} {
		s, e := setUp(t, 6)
		e.tools.PickRule("thermometer")
		parttest.Equal(t, "the clues after "+keys, clues(s.Press(keys)), want)
	}
}

func TestTracingWithTheMouse(t *testing.T) {
	s, e := setUp(t, 6)
	e.tools.PickRule("thermometer")
	e.Click(Place{Cell: puzzles.Cell{Row: 4}})
	e.Click(Place{Cell: puzzles.Cell{}})
	e.Drag(Place{Cell: puzzles.Cell{Col: 2}})
	e.Click(Place{Cell: puzzles.Cell{Row: 5, Col: 5}})
	s.Tells("r6c6 does not touch")
	e.Click(Place{Cell: puzzles.Cell{Row: 1, Col: 3}})
	parttest.Equal(t, "the lit cells", s.Lit(grid.Selected), "r1c1 r1c2 r1c3 r2c4")
	parttest.Equal(t, "the clues before Enter", clues(s), "")
	parttest.Equal(t, "the clues", clues(s.Press("enter")), "thermometer [r1c1 r1c2 r1c3 r2c4]")
}

func TestOneToolMakesGroupsWithAndWithoutANumber(t *testing.T) {
	s, _ := setUp(t, 4)
	s.Press("c shift+right").Tells("from 3 to 7").Press("enter").Tells("no sum yet").Press("9 enter").Tells("not 9")
	s.Press("5 enter left shift+down 4 enter")
	parttest.Equal(t, "the clues after an overlap", clues(s), "cage 4 [r1c2 r2c2]")
	s.Press("x 5").Tells("takes no number").Press("shift+down enter")
	parttest.Equal(t, "the clues", clues(s), "house [r1c3 r2c3]; cage 4 [r1c2 r2c2]")
}

func TestEscDropsTheWorkAndThenTheTool(t *testing.T) {
	s, e := setUp(t, 4)
	s.Press("x space")
	for _, want := range []part.Mode{part.Groups, part.SetUp} {
		parttest.Equal(t, "there being something to dismiss", e.Dismiss(), true)
		parttest.Equal(t, "the mode", s.Board().Mode, want)
	}
	parttest.Equal(t, "there being more", e.Dismiss(), false)
}

func TestEachPenByKeys(t *testing.T) {
	for _, c := range []struct {
		rule       puzzles.Rule
		keys, want string
	}{
		{"minimum", "space right space space", "minimum [r1c1]"},
		{"candidates", "1 2 right 3 enter 4 5 enter", "candidates 1 2 [r1c1]; candidates 4 5 [r1c2]"},
		{"difference", "space enter 3 enter left shift+left enter", "difference 3 [r1c1 r2c1]; difference 1 [r1c8 r1c9]"},
		{"ratio", "shift+down shift+right delete", "ratio 2 [r1c1 r2c1]"},
		{"xv", "v x down shift+down v", "xv X [r1c1 r1c2]; xv V [r2c1 r3c1]"},
		{"quadruple", "1 1 2 enter right 1 2 3 4 5 enter", "quadruple 1 1 2 [r1c1 r1c2 r2c1 r2c2]"},
		{"clone", "shift+right enter enter left down enter right enter", "clone [r1c1 r1c2 r2c1 r2c2]"},
		{"whispers", "space right 4 enter 4 enter", "whispers 4 [r1c1 r1c2]"},
		{"whispers", "3 space 3 enter", "whispers 3 [r1c1 r2c2]"},
		{"thermometer", "space right enter space left enter", "thermometer [r1c2 r1c1]"},
		{"thermometer", "space right right u down enter", "thermometer [r1c1 r1c2 r2c2]"},
		{"arrow", "right space left space down enter", "arrow [r1c1 r1c2 r2c1]"},
		{"arrow", "space right right enter left space down enter", "arrow [r1c1 r1c2 r1c3]; arrow [r1c1 r1c2 r2c2]"},
		{"arrow", "space right enter space space down enter", "arrow [r1c1 r1c2]; arrow [r1c2 r2c2]"},
		{"sandwich", "5 up 0 left 9 9 enter 7 enter delete", "sandwich 0 [r1c1 r2c1 r3c1 r4c1 r5c1 r6c1 r7c1 r8c1 r9c1]"},
		{"little-killer", "up right right 9 enter space 5 enter", "little-killer 5 [r1c2 r2c1]"},
	} {
		s, e := setUp(t, 9)
		e.tools.PickRule(c.rule)
		parttest.Equal(t, "the clues after "+c.keys, clues(s.Press(c.keys)), c.want)
	}
}

func TestUnfinishedWorkIsNotLostInSilence(t *testing.T) {
	s, e := setUp(t, 6)
	e.tools.PickRule("thermometer")
	s.Press("space right q").Tells("not made yet")
	e.tools.PickRule("renban")
	parttest.Equal(t, "the line after a change of rule", clues(s.Press("enter")), "renban [r1c1 r1c2]")
	s.Press("space down c").Tells("unfinished renban line was dropped")
	s.Press("7").Send(part.SwitchMode{})
	s.Tells("unfinished cage was dropped")
}
