package solver

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestEveryStepIsTrueAndFollowsFromItsConstraints(t *testing.T) {
	levels := []Level{Medium, Expert}
	if testing.Short() {
		levels = levels[:1]
	}
	for _, level := range levels {
		forEachRule(t, level, sized[uint64](1, 2), func(t *testing.T, _ Request, p puzzles.Puzzle) {
			s := New()
			game := puzzles.NewGame(p)
			path := must(s.Path(t.Context(), game))
			auditPath(t, p, path)
			if path.Outcome != Solved || !obeys(p, path.Apply(game).WithEntries().Givens) || reveals(path) {
				t.Errorf("the path ends %s, or needs a Reveal", path.Outcome)
			}

			target := path.Steps[len(path.Steps)-1].Place[0]
			toCell := must(s.HintAt(t.Context(), game, target.Cell))
			auditPath(t, p, toCell)
			if last := toCell.Steps[len(toCell.Steps)-1]; !slices.Contains(last.Place, target) {
				t.Errorf("the hint for %s ends with %q", target.Cell, last.Text)
			}
		})
	}
}

func reveals(h Hint) bool {
	return slices.ContainsFunc(h.Steps, func(s Step) bool { return s.Technique == Reveal })
}

func TestHintsSpeakOfParity(t *testing.T) {
	s := New()
	game := puzzles.NewGame(parse(mipWise))
	want := "r5c7 can only be 4. It is even. Its row has 2; its column has 6; its box has 8."
	if got := must(s.HintAt(t.Context(), game, cell("r5c7"))).Steps; len(got) != 1 || got[0].Text != want {
		t.Errorf("the steps are %+v, want one that says %q", got, want)
	}
	steps := must(s.Path(t.Context(), game)).Steps
	i := slices.IndexFunc(steps, func(s Step) bool { return s.Technique == "Even-odd count" })
	if i < 0 {
		t.Fatalf("the steps are %+v, want an even-odd count among them", steps)
	}
	const lacks, mark = "Row 2 lacks four even digits: 2, 4, 6 and 8.", "mark_r2c1_even"
	if step := steps[i]; !strings.HasPrefix(step.Text, lacks) || !slices.Contains(step.Constraints, mark) {
		t.Errorf("the count says %q and cites %v, want %q and %s", step.Text, step.Constraints, lacks, mark)
	}
}

func TestMistakesComeFirst(t *testing.T) {
	s := New()
	game := puzzles.NewGame(parse(mipWise))
	game.Entries.Set(cell("r9c9"), 1)
	game.Entries.Set(cell("r1c1"), 4)
	game.EntryMarks.Set(cell("r1c3"), puzzles.Odd)
	game.Pencil.Set(cell("r1c4"), puzzles.DigitsOf(2, 3))
	for _, want := range []string{
		"The 4 in r1c1 is wrong: row 1 has one already, in r1c6.",
		"The 1 in r9c9 is wrong: no solution has it.",
		"Your odd mark on r1c3 is wrong",
	} {
		hint := must(s.Hint(t.Context(), game))
		if len(hint.Steps) != 1 || hint.Steps[0].Technique != Mistake || !strings.HasPrefix(hint.Steps[0].Text, want) {
			t.Fatalf("got %+v, want %q", hint.Steps, want)
		}
		game = hint.Apply(game)
	}
	want := puzzles.NewGame(game.Puzzle)
	want.Pencil.Set(cell("r1c4"), puzzles.DigitsOf(2, 3))
	if !game.Equal(want) {
		t.Error("something was not taken back, or the pencil marks were changed")
	}
}

func TestSeveralSolutionsGetOnlySoundSteps(t *testing.T) {
	s := New()
	p := parse(mipWise)
	p.Givens.Set(cell("r9c4"), 0)
	p.Givens.Set(cell("r1c6"), 0)
	path := must(s.Path(t.Context(), puzzles.NewGame(p)))
	report := must(s.Check(t.Context(), p))
	if path.Outcome != Ambiguous || len(path.Steps) == 0 || reveals(path) {
		t.Fatalf("the path is %+v, want some steps, no Reveal and an ambiguous end", path)
	}
	for _, step := range path.Steps {
		for _, c := range step.Place {
			if report.Candidates.At(c.Cell) != puzzles.DigitsOf(c.Digit) {
				t.Errorf("%q is a guess", step.Text)
			}
		}
	}
}

func TestOfEntriesThatClashOnlyTogetherTheLaterIsWrong(t *testing.T) {
	game := puzzles.NewGame(must(puzzles.New(4)))
	game.Entries.Set(cell("r1c1"), 1)
	game.Entries.Set(cell("r1c4"), 1)
	steps := must(New().Hint(t.Context(), game)).Steps
	const want = "The 1 in r1c4 is wrong: no solution has it together"
	if len(steps) != 1 || !strings.HasPrefix(steps[0].Text, want) {
		t.Errorf("the steps are %+v, want one that says %q", steps, want)
	}
}

func TestNoSolutionHasNoSteps(t *testing.T) {
	hint := must(New().Path(t.Context(), puzzles.NewGame(parse("11.............."))))
	if hint.Outcome != Unsolvable || hint.Steps != nil {
		t.Errorf("the hint is %+v, want it unsolvable, with no steps", hint)
	}
}
