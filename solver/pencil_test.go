package solver

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
)

func builtIn(t *testing.T, name string) puzzles.Game {
	t.Helper()
	entry, found := collection.Find(name)
	if !found {
		t.Fatalf("there is no built-in puzzle %s", name)
	}
	return puzzles.NewGame(entry.Puzzle)
}

func textOf(h Hint) string {
	var texts []string
	for _, step := range h.Steps {
		texts = append(texts, step.Text)
	}
	return strings.Join(texts, "\n")
}

func TestAFewPencilMarksDoNotChangeTheHint(t *testing.T) {
	s := New()
	bare := builtIn(t, "classic-medium")
	want := textOf(must(s.Hint(t.Context(), bare)))
	random := rand.New(rand.NewPCG(4, 0))
	for range 200 {
		game := bare.Clone()
		for range 1 + random.IntN(12) {
			some := puzzles.DigitsOf(puzzles.Digit(1+random.IntN(9)), puzzles.Digit(1+random.IntN(9)))
			game.Pencil.Values()[random.IntN(81)] = some
		}
		if got := textOf(must(s.Hint(t.Context(), game))); got != want {
			t.Fatalf("with the marks %v the hint is %q, want %q", game.Pencil, got, want)
		}
	}
}

func TestMarksWithoutTheirDigitAreNoMistake(t *testing.T) {
	game := puzzles.NewGame(parse(mipWise))
	solution := parse(mipWiseSolution).Givens
	game.FillPencil()
	for c, marks := range game.Pencil.All() {
		if marks.Len() > 2 {
			game.Pencil.Set(c, marks&^puzzles.DigitsOf(solution.At(c)))
		}
	}
	path := must(New().Path(t.Context(), game))
	if slices.ContainsFunc(path.Steps, func(s Step) bool { return s.Technique == Mistake }) {
		t.Errorf("the path has a mistake: %s", textOf(path))
	}
	if got := line(path.Apply(game).WithEntries().Givens); got != mipWiseSolution {
		t.Errorf("the path leads to %s, want the solution", got)
	}
}

// pencilStep makes a step as a player does who pencils only the cells that it changes.
func pencilStep(g puzzles.Game, step Step) puzzles.Game {
	open := g.Clone()
	open.FillPencil()
	for _, out := range step.Eliminate {
		if g.Pencil.At(out.Cell) == 0 {
			g.Pencil.Set(out.Cell, open.Pencil.At(out.Cell))
		}
	}
	return Hint{Steps: []Step{step}}.Apply(g)
}

func TestAStepThatTheMarksShowIsNotHintedAgain(t *testing.T) {
	for _, name := range []string{"classic-medium", "classic-expert", "even-odd-hard", "killer-medium"} {
		s := New()
		game := builtIn(t, name)
		eliminations := 0
		for game.WithEntries().Givens.Filled() < 81 {
			step := must(s.Hint(t.Context(), game)).Steps[0]
			next := pencilStep(game.Clone(), step)
			if next.Equal(game) || step.Technique == Reveal {
				t.Fatalf("%s: the hint makes no headway by reason: %s", name, step.Text)
			}
			game = next
			eliminations += len(step.Eliminate)
		}
		if eliminations == 0 {
			t.Errorf("%s has no step that only pencil marks could show", name)
		}
	}
}

func TestMarksAreSpokenOfWhenAWrongEntryWasBuiltOnThem(t *testing.T) {
	// Row 1 of the solution is 352874619.
	for name, test := range map[string]struct {
		marks map[string]puzzles.Digits
		want  string
	}{
		"its own marks lack the right digit": {
			map[string]puzzles.Digits{"r1c1": puzzles.DigitsOf(2, 7)},
			"It came from your pencil marks in r1c1",
		},
		"its true place lacks the digit": {
			map[string]puzzles.Digits{"r1c3": puzzles.DigitsOf(1, 3), "r1c5": puzzles.DigitsOf(2, 3)},
			"no other place in row 1, but those in r1c5 lack",
		},
		"its own marks have the right digit": {map[string]puzzles.Digits{"r1c1": puzzles.DigitsOf(3, 7)}, ""},
		"the marks leave it another place":   {map[string]puzzles.Digits{"r1c5": puzzles.DigitsOf(2, 3)}, ""},
	} {
		game := puzzles.NewGame(parse(mipWise))
		game.Entries.Set(cell("r1c1"), 7)
		if test.want != "" {
			game.Entries.Set(cell("r1c2"), 5)
		}
		for at, marks := range test.marks {
			game.Pencil.Set(cell(at), marks)
		}
		got := textOf(must(New().Hint(t.Context(), game)))
		blamesMarks := strings.Contains(got, "pencil")
		saysWhatIsWanted := strings.HasPrefix(got, "The 7 in r1c1 is wrong") && strings.Contains(got, test.want)
		if !saysWhatIsWanted || blamesMarks != (test.want != "") {
			t.Errorf("%s: got %q, want it to say %q of the marks", name, got, test.want)
		}
	}
}
