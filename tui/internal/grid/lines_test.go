package grid

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/colorprofile"
	"github.com/charmbracelet/x/ansi"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

func TestALineBesideACageAndParityMarks(t *testing.T) {
	s := sceneOf(t, 4,
		withValue(clue(t, "cage", "r2c2"), 17),
		clue(t, "even", "r2c2"),
		clue(t, "thermometer", "r1c1 r1c2 r2c2 r3c3 r4c4"),
		clue(t, "thermometer", "r4c1 r3c1"),
	)
	s.Game.Puzzle.Givens.Set(puzzles.Cell{}, 1)
	wantPicture(t, render(s, plainTheme(canvas.Unicode), small), `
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
	wantPicture(t, render(s, plainTheme(canvas.ASCII), small), `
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

func TestLettersNameLinesAndLabelsStandBetweenCells(t *testing.T) {
	s := sceneOf(t, 4,
		withValue(clue(t, "whispers", "r2c1 r2c2 r2c3"), 3),
		clue(t, "renban", "r1c2 r2c2 r3c2"),
		withValue(clue(t, "ratio", "r4c1 r4c2"), 2),
		withValue(clue(t, "xv", "r3c4 r4c4"), 10),
	)
	wantPicture(t, render(s, plainTheme(canvas.Unicode), small), `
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
	for _, rule := range puzzles.Declared() {
		if rule.Shape() != puzzles.OnLine {
			continue
		}
		for range 10 {
			bare := crowdedScene(t, random)
			line, ok := rule.Sample(bare.Game.Puzzle, 6, random)
			if !ok {
				continue
			}
			lined := bare
			lined.Game.Puzzle.Add(line)
			for _, scale := range Scales(lined.Game.Puzzle) {
				l := NewLayout(lined.Game.Puzzle, scale)
				for _, cs := range charsets() {
					before := ansi.Strip(renderIn(l, bare, plainTheme(cs)))
					after := ansi.Strip(renderIn(l, lined, plainTheme(cs)))
					wantLineAdded(t, l, line, before, after)
				}
			}
		}
	}
}

// crowdedScene is a 9×9 grid with random givens, parity marks and pencil marks.
func crowdedScene(t *testing.T, random *rand.Rand) Scene {
	t.Helper()
	s := sceneOf(t, 9)
	for c := range s.Game.Puzzle.Cells() {
		s.Game.Puzzle.Givens.Set(c, puzzles.Digit(random.IntN(2)*random.IntN(10)))
		s.Game.Puzzle.Marks.Set(c, puzzles.Parity(random.IntN(3)))
		s.Game.Pencil.Set(c, puzzles.Digits(random.Uint32())&puzzles.AllDigits(9))
	}
	return s
}

// wantLineAdded compares the pictures of a grid without a line and with it.
func wantLineAdded(t *testing.T, l Layout, line puzzles.Clue, before, after string) {
	t.Helper()
	if line.Label(9) == "" && digitsAndBrackets(before) != digitsAndBrackets(after) {
		t.Fatalf("got\n%s\nwant all the digits and brackets of\n%s", after, before)
	}
	for i := 1; i < len(line.Cells); i++ {
		from, to := line.Cells[i-1], line.Cells[i]
		crossing := l.Between(from, to)
		near := func(picture string) string {
			return ansi.Cut(strings.Split(picture, "\n")[crossing.Y], crossing.X-2, crossing.X+3)
		}
		if near(before) == near(after) {
			t.Fatalf("got\n%s\nwant the step from %s to %s to show", after, from, to)
		}
	}
}

func digitsAndBrackets(picture string) string {
	keep := func(r rune) rune {
		if strings.ContainsRune("0123456789₀₁₂₃₄₅₆₇₈₉[]()", r) {
			return r
		}
		return -1
	}
	return strings.Map(keep, picture)
}

func TestCluesLightUpAndADraftShows(t *testing.T) {
	line := clue(t, "thermometer", "r1c1 r2c2 r2c3")
	cage := clue(t, "cage", "r4c1 r4c2")
	profiles := []colorprofile.Profile{
		colorprofile.Ascii, colorprofile.ANSI, colorprofile.ANSI256, colorprofile.TrueColor,
	}
	for _, profile := range profiles {
		for _, scale := range Scales(sceneOf(t, 4, line).Game.Puzzle) {
			draw := func(s Scene) string { return render(s, themeFor(profile, canvas.Unicode), scale) }
			empty := draw(sceneOf(t, 4))
			for _, c := range []puzzles.Clue{line, cage} {
				unlit, lit := sceneOf(t, 4, c), sceneOf(t, 4, c)
				lit.LitClues = []puzzles.Clue{c}
				if draw(lit) == draw(unlit) {
					t.Errorf("%v at %v: %s looks the same lit, want it to stand out", profile, scale, c.Name())
				}
				lit.Light(Cursor, c.Cells[1])
				unlit.Light(Cursor, c.Cells[1])
				if draw(lit) != draw(unlit) {
					t.Errorf("%v at %v: %s is not lit under the cursor, want it lit", profile, scale, c.Name())
				}
			}
			for _, draft := range []puzzles.Clue{line, cage, clue(t, "thermometer", "r2c2")} {
				drafted := sceneOf(t, 4)
				drafted.Draft = draft
				if draw(drafted) == empty {
					t.Errorf("%v at %v: got an empty grid, want a draft on %v", profile, scale, draft.Cells)
				}
			}
		}
	}
}

func TestHollowCapsGoAroundTheDigitsOfTallCells(t *testing.T) {
	pill := clue(t, "arrow", "r1c1 r1c2 r1c3 r1c4")
	pill.Head = 2
	s := sceneOf(t, 4, pill, withValue(clue(t, "lockout", "r2c1 r2c2 r2c3"), 3))
	wantPicture(t, firstRows(render(s, plainTheme(canvas.Unicode), tall), 9), `
      1       2       3       4
  ┏━━━━━━━┯━━━━━━━┳━━━━━━━┯━━━━━━━┓
  ┃╭─────────────╮┃       │       ┃
1 ┃│             │━━━━━━━━━━━━►   ┃
  ┃╰─────────────╯┃       │       ┃
  ┠l3─────┼───────╂───────┼───────┨
  ┃╱‾‾‾‾‾╲│       ┃╱‾‾‾‾‾╲│       ┃
2 ┃‹     ›━━━━━━━━━‹     ›│       ┃
  ┃╲_____╱│       ┃╲_____╱│       ┃`)
}

func TestBroadLinesThatMeetOrCrossDifferInColour(t *testing.T) {
	tinted := themeFor(colorprofile.TrueColor, canvas.Unicode)
	first := clue(t, "thermometer", "r1c1 r2c2 r2c3")
	differs := map[string]bool{
		"r3c3 r2c3": true,  // It meets the first.
		"r1c2 r2c1": true,  // It crosses the first at a corner.
		"r1c1 r2c1": false, // It branches from the same bulb.
		"r4c1 r4c2": false,
	}
	for names, want := range differs {
		s := sceneOf(t, 4, first, clue(t, "thermometer", names))
		d := &drawing{theme: tinted, layout: NewLayout(s.Game.Puzzle, tall), scale: tall, scene: s}
		lines := makePlan(d).traced
		if got := lines[0].pen.Band != lines[1].pen.Band; got != want {
			t.Errorf("the line on %s has another colour: got %t, want %t", names, got, want)
		}
	}
}

func firstRows(picture string, rows int) string {
	return strings.Join(strings.Split(picture, "\n")[:rows], "\n")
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
	scales := map[string]Scale{"small": small, "largest": Scales(s.Game.Puzzle)[0]}
	for name, scale := range scales {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				render(s, t, scale)
			}
		})
	}
}
