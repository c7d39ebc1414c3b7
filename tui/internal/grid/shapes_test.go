package grid

import (
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

var wide = Scale{Width: 5, Height: 1}

func numbered(c puzzles.Clue, value int, digits ...puzzles.Digit) puzzles.Clue {
	c.Value, c.Digits = value, digits
	return c
}

// sampleOf returns a clue for a 9×9 grid, in the same place for all rules of one shape.
func sampleOf(tb testing.TB, rule puzzles.Rule) puzzles.Clue {
	for random := rand.New(rand.NewPCG(1, 2)); ; {
		if c, ok := rule.Sample(sceneOf(tb, 9).Game.Puzzle, 4, random); ok {
			return c
		}
	}
}

func TestSignsCapsAndMargins(t *testing.T) {
	pill := clue(t, "arrow", "r1c1 r1c2 r1c3 r1c4")
	pill.Head = 2
	s := sceneOf(t, 4, pill, clue(t, "maximum", "r2c4"), numbered(clue(t, "candidates", "r2c1"), 0, 1, 3),
		numbered(clue(t, "quadruple", "r3c1 r3c2 r4c1 r4c2"), 0, 2, 4), numbered(clue(t, "difference", "r4c3 r4c4"), 3),
		numbered(clue(t, "x-sum", "r3c1 r3c2 r3c3 r3c4"), 7), numbered(clue(t, "little-killer", "r4c3 r3c4"), 5))
	s.Game.Puzzle.Givens.Set(puzzles.Cell{Col: 3}, 4)
	wantPicture(t, render(s, themeFor(colorprofile.Ascii, canvas.Unicode), wide), `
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
	for _, cs := range []canvas.Charset{canvas.Unicode, canvas.ASCII} {
		plain := themeFor(colorprofile.Ascii, cs)
		seen := map[string]puzzles.Rule{}
		for _, rule := range puzzles.Declared() {
			if rule.Shape() == puzzles.OnGrid {
				continue
			}
			s := sceneOf(t, 9, sampleOf(t, rule))
			unlit := render(s, plain, wide)
			picture := ansi.Strip(unlit)
			if other, taken := seen[picture]; taken || unlit == render(sceneOf(t, 9), plain, wide) || Sign(plain, rule).Text == "" {
				t.Errorf("%s has no sign, or looks like %q:\n%s", rule, other, picture)
			}
			seen[picture] = rule
			s.LitClues = s.Game.Puzzle.Clues
			if len(s.LitClues) > 0 && render(s, plain, wide) == unlit {
				t.Errorf("%s does not light up", rule)
			}
		}
	}
}

func TestAnyPartOfAClueCanBeADraft(t *testing.T) {
	tinted := themeFor(colorprofile.TrueColor, canvas.Unicode)
	for _, rule := range puzzles.Declared() {
		s := sceneOf(t, 9)
		s.Margins = true
		c := sampleOf(t, rule)
		for _, l := range []Layout{Layouts(s)[1], Layouts(s)[4]} {
			draw := func(s Scene) string {
				sheet := canvas.New(l.Width(), l.Height(), canvas.Unicode)
				Draw(sheet, tinted, l, s)
				return sheet.String()
			}
			for cells := range c.Cells {
				drafted := s
				drafted.Draft = puzzles.Clue{Rule: rule, Cells: c.Cells[:cells+1], Head: c.Head}
				if draw(drafted) == draw(s) && (!isInMargin(rule.Shape()) || cells > 0) {
					t.Errorf("%d cells of a %s do not show at %v", cells+1, rule, l.Scale())
				}
			}
		}
	}
}

func TestFourMarginsFitAndTheMouseFindsEveryPlace(t *testing.T) {
	s := sceneOf(t, 9, clue(t, "thermometer", "r1c1 r1c2"))
	s.Margins = true
	for _, l := range Layouts(s) {
		if l.Scale().Height == 1 && !l.Fits(63, 21) {
			t.Errorf("%v takes %d×%d", l.Scale(), l.Width(), l.Height())
		}
		want := func(point image.Point, cells ...puzzles.Cell) {
			if got := l.PlaceAt(point); !slices.Equal(got, cells) {
				t.Fatalf("%v: at %v is %v, not %v", l.Scale(), point, got, cells)
			}
		}
		for i := range 11 * 11 {
			place := puzzles.Cell{Row: i/11 - 1, Col: i%11 - 1}
			want(l.Rect(place).Min, place)
		}
		for _, names := range []string{"r2c2 r2c3", "r8c9 r9c9", "r3c3 r3c4 r4c3 r4c4"} {
			cells := clue(t, "", names).Cells
			want(l.Between(cells...), cells...)
		}
		want(image.Pt(l.Width(), 0))
	}
}

func TestMarksMakeWayForSigns(t *testing.T) {
	s := sceneOf(t, 9, numbered(clue(t, "ratio", "r1c2 r2c2"), 2), numbered(clue(t, "quadruple", "r1c4 r1c5 r2c4 r2c5"), 0, 1, 2, 3, 4))
	for _, c := range clue(t, "", "r2c2 r2c5").Cells {
		s.Game.Pencil.Set(c, puzzles.AllDigits(9))
	}
	got := ansi.Strip(render(s, themeFor(colorprofile.Ascii, canvas.Unicode), wide))
	if !strings.Contains(got, "┼₁₂●₃₄┼─────╂────1234₊₁₂┼") {
		t.Errorf("a dot or a corner's digits are lost among the marks of\n%s", got)
	}
}
