package grid

import (
	"testing"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

func TestLabelsSymbolsAndMargins(t *testing.T) {
	pill := clue(t, "arrow", "r1c1 r1c2 r1c3 r1c4")
	pill.Head = 2
	s := sceneOf(t, 4,
		pill,
		clue(t, "maximum", "r2c4"),
		withDigits(clue(t, "candidates", "r2c1"), 1, 3),
		withDigits(clue(t, "quadruple", "r3c1 r3c2 r4c1 r4c2"), 2, 4),
		withValue(clue(t, "difference", "r4c3 r4c4"), 3),
		withValue(clue(t, "x-sum", "r3c1 r3c2 r3c3 r3c4"), 7),
		withValue(clue(t, "little-killer", "r4c3 r3c4"), 5),
	)
	s.Game.Puzzle.Givens.Set(puzzles.Cell{Col: 3}, 4)
	wantPicture(t, render(s, plainTheme(canvas.Unicode), wide), `
      1     2     3     4
   ┏━━━━━┯━━━━━┳━━━━━┯━━━━━┓
   1  ◎═════◎━━━━━━━━━━►4  ┃
   ┠─────┼─────╂─────┼─────┨
   2 ¹³  │     ┃     │‹   ›┃
   ┣━━━━━┿━━━━━╋━━━━━┿━━━━━┫
(7)3     │     ┃     │     ┃
   ┠────(24)───╂─────┼─────┨
   4     │     ┃     ○³    ┃
   ┗━━━━━┷━━━━━┻━━━━━┷━━━━━┛
           5↗`)
}

// Without colour, each rule's clue shows, lights up, and looks like no other rule's in the same place.
func TestEveryRuleHasItsOwnPicture(t *testing.T) {
	for _, cs := range charsets() {
		plain := plainTheme(cs)
		empty := render(sceneOf(t, 9), plain, wide)
		seen := map[string]puzzles.Rule{}
		for _, rule := range puzzles.Declared() {
			if rule.Shape() == puzzles.OnGrid {
				continue
			}
			if Sign(plain, rule).Text == "" {
				t.Errorf("%s has no sign for the legend, want one", rule)
			}
			s := sceneOf(t, 9, sampleOf(t, rule))
			unlit := render(s, plain, wide)
			if unlit == empty {
				t.Errorf("%s gives an empty grid, want its clue to show", rule)
			}
			picture := ansi.Strip(unlit)
			if other, taken := seen[picture]; taken {
				t.Errorf("%s looks like %s, want a picture of its own:\n%s", rule, other, picture)
			}
			seen[picture] = rule
			s.LitClues = s.Game.Puzzle.Clues
			if len(s.LitClues) > 0 && render(s, plain, wide) == unlit {
				t.Errorf("%s looks the same lit, want it to stand out", rule)
			}
		}
	}
}

func TestAnyPartOfAClueCanBeADraft(t *testing.T) {
	tinted := themeFor(colorprofile.TrueColor, canvas.Unicode)
	s := sceneOf(t, 9)
	s.Margins = true
	for _, l := range Layouts(s) {
		if l.Scale() != tall && l.Scale() != small {
			continue
		}
		empty := renderIn(l, s, tinted)
		for _, rule := range puzzles.Declared() {
			c := sampleOf(t, rule)
			for count := 1; count <= len(c.Cells); count++ {
				drafted := s
				drafted.Draft = puzzles.Clue{Rule: rule, Cells: c.Cells[:count], Head: c.Head}
				// One cell does not say from which side a clue in the margin looks in.
				mustShow := count > 1 || !isInMargin(rule.Shape())
				if renderIn(l, drafted, tinted) == empty && mustShow {
					t.Errorf("at %v: got an empty grid, want %d cells of a %s", l.Scale(), count, rule)
				}
			}
		}
	}
}

func TestCluesThatShareAPlaceAllShow(t *testing.T) {
	s := sceneOf(t, 4,
		withValue(clue(t, "little-killer", "r1c3 r2c4"), 5),
		withValue(clue(t, "little-killer", "r1c1"), 3),
		withValue(clue(t, "difference", "r2c1 r2c2"), 1),
		withValue(clue(t, "xv", "r2c1 r2c2"), 5),
	)
	s.BareEdges = [][2]puzzles.Cell{[2]puzzles.Cell(cells(t, "r2c3 r2c4"))}
	wantPicture(t, firstRows(render(s, plainTheme(canvas.Unicode), wide), 5), `
         ↙3 5↘
  ┏━━━━━┯━━━━━┳━━━━━┯━━━━━┓
1 ┃     │     ┃     │     ┃
  ┠─────┼─────╂─────┼─────┨
2 ┃     ○V    ┃     ∅     ┃`)
}

func TestSymbolsAndNumbersFindRoomInFullCells(t *testing.T) {
	s := sceneOf(t, 4,
		clue(t, "maximum", "r2c1"),
		withValue(clue(t, "difference", "r2c3 r2c4"), 2),
	)
	for _, c := range cells(t, "r2c1 r2c3 r2c4") {
		s.Game.Pencil.Set(c, puzzles.DigitsOf(1, 2, 3))
	}
	wantPicture(t, firstRows(render(s, plainTheme(canvas.Unicode), small), 5), `
    1   2   3   4
  ┏━━━┯━━━┳━━━┯━━━┓
1 ┃   │   ┃   │   ┃
  ┠↑──┼───╂───┼───┨
2 ┃₁₂₃│   ┃₁₂₃²₁₂₃┃`)
}
