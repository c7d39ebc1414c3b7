package grid

import (
	"image/color"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

var (
	small = Scale{Width: 3, Height: 1}
	wide  = Scale{Width: 5, Height: 1}
	tall  = Scale{Width: 7, Height: 3}
)

func charsets() []canvas.Charset { return []canvas.Charset{canvas.Unicode, canvas.ASCII} }

func themeFor(profile colorprofile.Profile, cs canvas.Charset) *theme.Theme {
	return theme.New(theme.Terminal{Profile: profile, Background: color.Black, Charset: cs})
}

// plainTheme has no colours, so that everything must show in the characters and their attributes.
func plainTheme(cs canvas.Charset) *theme.Theme { return themeFor(colorprofile.Ascii, cs) }

// cells parses names such as "r1c1 r1c2".
func cells(tb testing.TB, names string) []puzzles.Cell {
	tb.Helper()
	var all []puzzles.Cell
	for name := range strings.FieldsSeq(names) {
		cell, err := puzzles.ParseCell(name)
		if err != nil {
			tb.Fatal(err)
		}
		all = append(all, cell)
	}
	return all
}

func clue(tb testing.TB, rule puzzles.Rule, names string) puzzles.Clue {
	tb.Helper()
	return puzzles.Clue{Rule: rule, Cells: cells(tb, names)}
}

func withValue(c puzzles.Clue, value int) puzzles.Clue {
	c.Value = value
	return c
}

func withDigits(c puzzles.Clue, digits ...puzzles.Digit) puzzles.Clue {
	c.Digits = digits
	return c
}

// sampleOf returns a clue for a 9×9 grid, in the same place for all rules of one shape.
func sampleOf(tb testing.TB, rule puzzles.Rule) puzzles.Clue {
	tb.Helper()
	random := rand.New(rand.NewPCG(1, 2))
	for {
		if c, ok := rule.Sample(sceneOf(tb, 9).Game.Puzzle, 4, random); ok {
			return c
		}
	}
}

func sceneOf(tb testing.TB, size int, clues ...puzzles.Clue) Scene {
	tb.Helper()
	p, err := puzzles.New(size)
	if err != nil {
		tb.Fatal(err)
	}
	p.SetClues(clues)
	return NewScene(puzzles.NewGame(p))
}

// render returns the whole of a scene at a scale, with the escape sequences of its styles.
func render(s Scene, t *theme.Theme, scale Scale) string {
	return renderIn(NewLayout(s.Game.Puzzle, scale), s, t)
}

func renderIn(l Layout, s Scene, t *theme.Theme) string {
	c := canvas.New(l.Width(), l.Height(), t.Charset)
	Draw(c, t, l, s)
	return c.String()
}

// wantPicture compares the characters of a picture with a raw string that starts with a newline.
func wantPicture(t *testing.T, got, want string) {
	t.Helper()
	got = ansi.Strip(got)
	if got != strings.TrimPrefix(want, "\n") {
		t.Errorf("got\n%s\nwant%s", got, want)
	}
}
