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

var small = Scale{Width: 3, Height: 1}

func themeFor(profile colorprofile.Profile, cs canvas.Charset) *theme.Theme {
	return theme.New(theme.Terminal{Profile: profile, Background: color.Black, Charset: cs})
}

func clue(t testing.TB, rule puzzles.Rule, names string) puzzles.Clue {
	t.Helper()
	c := puzzles.Clue{Rule: rule}
	for name := range strings.FieldsSeq(names) {
		cell, err := puzzles.ParseCell(name)
		if err != nil {
			t.Fatal(err)
		}
		c.Cells = append(c.Cells, cell)
	}
	return c
}

func sceneOf(t testing.TB, size int, clues ...puzzles.Clue) Scene {
	t.Helper()
	p, err := puzzles.New(size)
	if err != nil {
		t.Fatal(err)
	}
	p.SetClues(clues)
	return NewScene(puzzles.NewGame(p))
}

func render(s Scene, t *theme.Theme, scale Scale) string {
	l := NewLayout(s.Game.Puzzle, scale)
	c := canvas.New(l.Width(), l.Height(), t.Charset)
	Draw(c, t, l, s)
	return c.String()
}

func wantPicture(t *testing.T, got, want string) {
	t.Helper()
	got = ansi.Strip(got)
	if got != want[1:] {
		t.Errorf("got\n%s\nwant%s", got, want)
	}
}

func TestALineBesideACageAndParityMarks(t *testing.T) {
	cage := clue(t, "cage", "r2c2")
	cage.Value = 17
	s := sceneOf(t, 4, cage, clue(t, "even", "r2c2"), clue(t, "thermometer", "r1c1 r1c2 r2c2 r3c3 r4c4"), clue(t, "thermometer", "r4c1 r3c1"))
	s.Game.Puzzle.Givens.Set(puzzles.Cell{}, 1)
	wantPicture(t, render(s, themeFor(colorprofile.Ascii, canvas.Unicode), small), `
    1   2   3   4
  ┏━━━┯━━━┳━━━┯━━━┓
1 ┃◉1═══╗ ┃   │   ┃
  ┠───┼17║╂───┼───┨
2 ┃   │[•]┃   │   ┃
  ┣━━━┿━━━╲━━━┿━━━┫
3 ┃ ║ │   ┃ ╲ │   ┃
  ┠─║─┼───╂───╲───┨
4 ┃ ◉ │   ┃   │ ╲ ┃
  ┗━━━┷━━━┻━━━┷━━━┛`)
	wantPicture(t, render(s, themeFor(colorprofile.Ascii, canvas.ASCII), small), `
    1   2   3   4
  +=======+=======+
1 |@1===+ |   :   |
  |---+17H|---+---|
2 |   :[+]|   :   |
  +=======\=======+
3 | H :   | \ :   |
  |-H-+---|---\---|
4 | @ :   |   : \ |
  +=======+=======+`)
}

func TestLettersNameLinesAndSignsStandBetweenCells(t *testing.T) {
	whisper := clue(t, "whispers", "r2c1 r2c2 r2c3")
	dot := clue(t, "ratio", "r4c1 r4c2")
	x := clue(t, "xv", "r3c4 r4c4")
	whisper.Value, dot.Value, x.Value = 3, 2, 10
	s := sceneOf(t, 4, whisper, clue(t, "renban", "r1c2 r2c2 r3c2"), dot, x)
	wantPicture(t, render(s, themeFor(colorprofile.Ascii, canvas.Unicode), small), `
    1   2   3   4
  ┏━━━┯━━━┳━━━┯━━━┓
1 ┃   │ ║ ┃   │   ┃
  ┠w3─┼─║─╂───┼───┨
2 ┃ ════╬════ │   ┃
  ┣━━━┿━r━╋━━━┿━━━┫
3 ┃   │ ║ ┃   │   ┃
  ┠───┼───╂───┼─X─┨
4 ┃   ●   ┃   │   ┃
  ┗━━━┷━━━┻━━━┷━━━┛`)
}

// However full the cells are, each step shows on the edge or corner that it crosses.
func TestEveryStepShowsAndHidesNoDigit(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	figuresOf := func(picture string) string {
		return strings.Map(func(r rune) rune {
			if r >= '0' && r <= '9' || r >= '₀' && r <= '₉' || strings.ContainsRune("[]()", r) {
				return r
			}
			return -1
		}, picture)
	}
	for _, rule := range puzzles.Declared() {
		for trial := 0; trial < 10 && rule.Shape() == puzzles.OnLine; trial++ {
			bare := sceneOf(t, 9)
			for c := range bare.Game.Puzzle.Cells() {
				bare.Game.Puzzle.Givens.Set(c, puzzles.Digit(random.IntN(2)*random.IntN(10)))
				bare.Game.Puzzle.Marks.Set(c, puzzles.Parity(random.IntN(3)))
				bare.Game.Pencil.Set(c, puzzles.Digits(random.Uint32())&puzzles.AllDigits(9))
			}
			line, ok := rule.Sample(bare.Game.Puzzle, 6, random)
			if !ok {
				continue
			}
			lined := bare
			lined.Game.Puzzle.Add(line)
			for _, scale := range Scales(lined.Game.Puzzle) {
				for _, cs := range []canvas.Charset{canvas.Unicode, canvas.ASCII} {
					plain := themeFor(colorprofile.Ascii, cs)
					l := NewLayout(bare.Game.Puzzle, scale)
					before := ansi.Strip(render(bare, plain, scale))
					after := ansi.Strip(render(lined, plain, scale))
					if line.Label(9) == "" && figuresOf(before) != figuresOf(after) {
						t.Fatalf("the line hides something in\n%s", after)
					}
					for i, c := range line.Cells[1:] {
						at := l.Between(line.Cells[i], c)
						near := func(picture string) string { return ansi.Cut(strings.Split(picture, "\n")[at.Y], at.X-2, at.X+3) }
						if near(before) == near(after) {
							t.Fatalf("the step from %s to %s does not show in\n%s", line.Cells[i], c, after)
						}
					}
				}
			}
		}
	}
}

func TestCluesLightUpAndADraftShows(t *testing.T) {
	line := clue(t, "thermometer", "r1c1 r2c2 r2c3")
	cage := clue(t, "cage", "r4c1 r4c2")
	for _, profile := range []colorprofile.Profile{colorprofile.Ascii, colorprofile.ANSI, colorprofile.ANSI256, colorprofile.TrueColor} {
		for _, scale := range Scales(sceneOf(t, 4, line).Game.Puzzle) {
			draw := func(s Scene) string { return render(s, themeFor(profile, canvas.Unicode), scale) }
			for _, c := range []puzzles.Clue{line, cage} {
				unlit, lit, drafted := sceneOf(t, 4, c), sceneOf(t, 4, c), sceneOf(t, 4)
				lit.LitClues = []puzzles.Clue{c}
				drafted.Draft = c
				if draw(lit) == draw(unlit) || draw(drafted) == draw(sceneOf(t, 4)) {
					t.Errorf("%v at %v: %s does not light up, or its draft does not show", profile, scale, c.Name())
				}
				lit.Light(Cursor, c.Cells[1])
				unlit.Light(Cursor, c.Cells[1])
				if draw(lit) != draw(unlit) {
					t.Errorf("%v at %v: the cursor does not light %s", profile, scale, c.Name())
				}
			}
			begun := sceneOf(t, 4)
			begun.Draft = clue(t, "thermometer", "r2c2")
			if draw(begun) == draw(sceneOf(t, 4)) {
				t.Errorf("%v at %v: a draft of one cell does not show", profile, scale)
			}
		}
	}
}

func BenchmarkDrawTwentyLines(b *testing.B) {
	s := sceneOf(b, 9)
	random := rand.New(rand.NewPCG(1, 2))
	t := themeFor(colorprofile.TrueColor, canvas.Unicode)
	s.Game.Puzzle.Rules = puzzles.AntiKnight
	for range 20 {
		if line, ok := puzzles.Rule("thermometer").Sample(s.Game.Puzzle, 6, random); ok {
			s.Game.Puzzle.Add(line)
		}
	}
	for name, scale := range map[string]Scale{"small": small, "largest": Scales(s.Game.Puzzle)[0]} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				render(s, t, scale)
			}
		})
	}
}
