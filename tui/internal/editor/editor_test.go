package editor

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/tui/internal/dialog"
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
		e.pickFor("thermometer")
		parttest.Equal(t, "the clues after "+keys, clues(s.Press(keys)), want)
	}
}

func TestTracingWithTheMouse(t *testing.T) {
	s, e := setUp(t, 6)
	e.pickFor("thermometer")
	e.Click(puzzles.Cell{Row: 4})
	e.Click(puzzles.Cell{})
	e.Drag(puzzles.Cell{Col: 2})
	e.Click(puzzles.Cell{Row: 5, Col: 5})
	s.Tells("r6c6 does not touch")
	e.Click(puzzles.Cell{Row: 1, Col: 3})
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

func TestTheRulesFormHasEveryRuleThatIsNotTypedInACell(t *testing.T) {
	s, _ := setUp(t, 9)
	options := s.Press("r").Dialog.(*dialog.Form).Options
	for _, rule := range puzzles.Declared() {
		listed := slices.ContainsFunc(options, func(o *dialog.Option) bool { return strings.HasPrefix(o.Label, rule.Title()) })
		parttest.Equal(t, string(rule)+" being listed", listed, rule.Shape() != puzzles.OnCell)
	}
}
